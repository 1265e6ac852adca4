import { Decimal } from '../engine/basics/decimal';
import type { ValuesOf } from '../kit/example/definition';
import type spreadsheet from '../topics/spreadsheets/spreadsheet/definition';
import { type FormulaStyle, localizeFormula } from './formula-locale';

// The small sheet of the spreadsheet lesson: labels in column A, inputs and two formulas in column B.

export type BlockValues = ValuesOf<typeof spreadsheet.inputs>;

export interface BlockOptions {
  /** Shows row 7 even while the deposit is zero. */
  withDeposit?: boolean;
  /** Leaves out the minus before the principal, as learners do. */
  flipped?: boolean;
}

export interface BlockRow {
  label: string;
  /** The input that the row holds, or the result that its formula gives. */
  name: keyof BlockValues | 'balance' | 'apy';
  /** A number or a formula, written with commas and decimal points. */
  content: string;
}

/** A number as a cell holds it: no grouping, no exponent, and the 15 digits that a spreadsheet keeps. */
export function cellNumber(value: Decimal | number): string {
  return new Decimal(value).toSignificantDigits(15).toFixed();
}

export function blockRows(values: BlockValues, { withDeposit, flipped }: BlockOptions = {}): BlockRow[] {
  const hasDeposit = withDeposit || !values.deposit.isZero();
  const input = (label: string, name: keyof BlockValues): BlockRow => ({
    label,
    name,
    content: cellNumber(values[name]),
  });
  return [
    input('Principal', 'principal'),
    input('Yearly rate', 'rate'),
    input('Years', 'years'),
    input('Periods a year', 'frequency'),
    {
      label: 'Balance',
      name: 'balance',
      content: `=FV(B2/B4, B3*B4, ${hasDeposit ? '-B7' : '0'}, ${flipped ? '' : '-'}B1)`,
    },
    // Excel's EFFECT gives #NUM! at a rate of zero or below.
    { label: 'APY', name: 'apy', content: values.rate.gt(0) ? '=EFFECT(B2, B4)' : '=(1+B2/B4)^B4-1' },
    ...(hasDeposit ? [input('Deposit', 'deposit')] : []),
  ];
}

/** Tab-separated text that, pasted at A1, gives working formulas. It is built from values, never from typed text. */
export function sheetBlock(values: BlockValues, style: FormulaStyle, withDeposit = false): string {
  return blockRows(values, { withDeposit })
    .map(({ label, content }) => `${label}\t${localizeFormula(content, style)}`)
    .join('\n');
}
