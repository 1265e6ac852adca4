import type { Decimal } from '../../../engine/basics/decimal';
import {
  compoundBalance,
  type Frequency,
  type PartRule,
  periodCount,
  simpleBalance,
} from '../../../engine/growth/growth';
import { formatCount, formatMoney, formatPercent } from '../../../numbers/format';
import { periodName } from '../../../kit/inputs/frequency';
import type { FormulaUse, Step } from '../../../kit/example/outcome';
import { hasSimplePart, simplePartWorking } from '../../../kit/subjects/growth/part-period';
import { amountText, capitalize, working } from '../../../kit/example/wording';

/** The rows that compound, each a step up from the one before. */
export const LADDER = ['annual', 'semiannual', 'quarterly', 'monthly', 'daily', 'continuous'] as const;

/** The rows of the table, by the name of their result. */
export const ROW_NAMES = ['simple', ...LADDER] as const;

export type RowName = (typeof ROW_NAMES)[number];

export type Periodic = Exclude<RowName, 'simple' | 'continuous'>;

export const FREQUENCIES = {
  simple: 0,
  annual: 1,
  semiannual: 2,
  quarterly: 4,
  monthly: 12,
  daily: 365,
  continuous: 'continuous',
} satisfies Record<RowName, Frequency>;

/** Each row has one step, and several share a formula, so a step goes by its number. */
export const stepOf = (name: RowName): number => ROW_NAMES.indexOf(name) + 1;

export interface Row {
  name: RowName;
  label: string;
  balance: Decimal;
  /** Present when the row ends in a part period at simple interest. */
  split?: Pick<Step, 'text' | 'values'>;
}

function stepText(frequency: Frequency, rate: Decimal, years: Decimal): string {
  if (!frequency) return 'Interest is figured on the principal alone, so nothing compounds.';
  if (frequency === 'continuous')
    return `There are no periods to count, so use e, about 2.71828: what ${amountText(1)} becomes in a year at 100% compounded without pause. Raise it to the rate times the years.`;
  const periods = formatCount(periodCount(years, frequency), periodName(frequency));
  return `That is ${periods} at ${formatPercent(rate.div(frequency))} a ${periodName(frequency)}.`;
}

export function workRow(
  name: RowName,
  principal: Decimal,
  rate: Decimal,
  years: Decimal,
  part: PartRule,
): Row {
  const frequency = FREQUENCIES[name];
  const balance = frequency
    ? compoundBalance(principal, rate, frequency, years, part)
    : simpleBalance(principal, rate, years);
  const row = { name, label: capitalize(name), balance };
  if (frequency === 'continuous' || !hasSimplePart(part, years, frequency)) return row;
  const { text, values } = simplePartWorking(years, frequency);
  return {
    ...row,
    split: { text, values: { ...values, n: String(frequency), balance: formatMoney(balance) } },
  };
}

export function rowStep({ name, label, balance, split }: Row, rate: Decimal, years: Decimal): Step<RowName> {
  if (split) return { title: `${label} compounding`, formula: 'split', reaches: name, ...split };
  const frequency = FREQUENCIES[name];
  const isDivided = frequency !== 'continuous' && frequency > 1;
  return {
    title: `${label} ${frequency ? 'compounding' : 'interest'}`,
    text: stepText(frequency, rate, years),
    formula: isDivided ? 'periodic' : name,
    reaches: name,
    values: {
      balance: formatMoney(balance),
      ...(isDivided && { n: String(frequency), periods: working(periodCount(years, frequency), 6) }),
    },
  };
}

/** The formula in symbols alone, which is short enough for a table on a phone. */
export function rowFormula({ name, split }: Row): FormulaUse {
  if (split) return { ...split, formula: 'split-row' };
  const frequency = FREQUENCIES[name];
  return frequency !== 'continuous' && frequency > 1
    ? { formula: 'periodic-row', values: { n: String(frequency) } }
    : { formula: `${name}-row` };
}
