import { count } from '../../../kit/example/figure';
import { FREQUENCIES } from './gaps';
import type { Schedule } from '../../../kit/sheets/sheet';
import { rounded } from '../../../kit/sheets/sheet-formulas';

/** The gap between two rates as they are printed. */
export const gapFormula = (nominal: string, apy: string): string =>
  `${rounded(apy, 6)}-${rounded(nominal, 6)}`;

/** The table of `rateGapViews`. The two formulas may read the row's `[frequency]`. */
export function rateGapSchedule(nominal: string, apy: string): Schedule<never> {
  const frequencies = FREQUENCIES.map((each) => (each === 'continuous' ? each : count(each)));
  return {
    columns: {
      name: {},
      nominal,
      apy,
      gap: gapFormula('[nominal]', '[apy]'),
      frequency: { label: 'Times a year', value: (index) => frequencies[index] },
    },
  };
}
