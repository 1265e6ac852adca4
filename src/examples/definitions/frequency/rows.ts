import type { Decimal } from '../../../engine/decimal';
import { compoundBalance, type Frequency, periodCount, simpleBalance } from '../../../engine/growth';
import { formatCount, formatMoney, formatPercent } from '../../../numbers/format';
import { periodName } from '../../inputs/frequency';
import type { FormulaUse, Step } from '../../model/outcome';
import { capitalize, working } from '../../shared/wording';

/** The rows of the table, by the name of their result. */
export const FREQUENCIES = {
  simple: 0,
  annual: 1,
  semiannual: 2,
  quarterly: 4,
  monthly: 12,
  daily: 365,
  continuous: 'continuous',
} satisfies Record<string, Frequency>;

export type RowName = keyof typeof FREQUENCIES;

export interface Row {
  name: RowName;
  label: string;
  balance: Decimal;
  /** The formula in symbols alone, which is short enough for a table on a phone. */
  formula: FormulaUse;
  step: Step;
}

function stepText(frequency: Frequency, rate: Decimal, years: Decimal): string {
  if (!frequency) return 'Interest is figured on the principal alone, so nothing compounds.';
  if (frequency === 'continuous')
    return 'There are no periods to count, so raise e, about 2.71828, to the rate times the years.';
  const periods = formatCount(periodCount(years, frequency), periodName(frequency));
  return `That is ${periods} at ${formatPercent(rate.div(frequency))} a ${periodName(frequency)}.`;
}

export function workRow(name: RowName, principal: Decimal, rate: Decimal, years: Decimal): Row {
  const frequency = FREQUENCIES[name];
  const balance = frequency
    ? compoundBalance(principal, rate, frequency, years)
    : simpleBalance(principal, rate, years);
  const label = capitalize(name);
  const isDivided = frequency !== 'continuous' && frequency > 1;
  const form = isDivided ? 'periodic' : name;
  const values = {
    balance: formatMoney(balance),
    ...(isDivided && { n: String(frequency), periods: working(periodCount(years, frequency), 6) }),
  };
  return {
    name,
    label,
    balance,
    formula: { formula: `${form}-row`, values },
    step: {
      title: `${label} ${frequency ? 'compounding' : 'interest'}`,
      text: stepText(frequency, rate, years),
      formula: form,
      values,
    },
  };
}
