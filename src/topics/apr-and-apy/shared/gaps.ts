import { type Decimal, roundHalfUp } from '../../../engine/basics/decimal';
import type { Frequency } from '../../../engine/growth/growth';
import { formatPercent } from '../../../numbers/format';
import { percent } from '../../../kit/example/figure';
import { frequencyName } from '../../../kit/inputs/frequency';
import { listTable } from '../../../kit/tables/list-table';
import type { Computed } from '../../../kit/example/outcome';
import { capitalize } from '../../../kit/example/wording';

export const FREQUENCIES: Frequency[] = [1, 2, 4, 12, 52, 365, 'continuous'];

/** A percent is printed to four places, which is six places of the fraction. */
const printed = (rate: Decimal): Decimal => roundHalfUp(rate, 6);

/** How far the APY stands above the nominal rate, as the two are printed. */
export function rateGap(nominal: Decimal, apy: Decimal): Decimal {
  return printed(apy).minus(printed(nominal));
}

interface GapRow {
  label: string;
  nominal: Decimal;
  apy: Decimal;
  gap: Decimal;
}

/**
 * A nominal rate beside its APY at every frequency. The bars show only the gap between the two, because bars
 * of the whole rates would all look the same length.
 */
export function rateGapViews(
  title: string,
  chosen: Frequency,
  ratesAt: (frequency: Frequency) => [nominal: Decimal, apy: Decimal],
): Pick<Computed, 'charts' | 'tables'> {
  const rows = (): GapRow[] =>
    FREQUENCIES.map((frequency) => {
      const [nominal, apy] = ratesAt(frequency);
      return { label: capitalize(frequencyName(frequency)), nominal, apy, gap: rateGap(nominal, apy) };
    });
  const marker = FREQUENCIES.indexOf(chosen);
  return {
    charts: () => ({
      main: {
        kind: 'bars',
        title,
        marker,
        bars: rows().map(({ label, nominal, apy, gap }, index) => ({
          label,
          tone: index === marker ? 'interest' : 'compare',
          figure: percent(gap),
          detail: `${formatPercent(nominal)} nominal is ${formatPercent(apy)} APY`,
        })),
      },
    }),
    tables: () => ({
      schedule: listTable(
        'At every frequency',
        ['Compounded', 'Nominal', 'APY', 'Gap'],
        rows().map(({ label, nominal, apy, gap }) => [label, ...[nominal, apy, gap].map(percent)]),
      ),
    }),
  };
}
