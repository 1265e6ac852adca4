import { Decimal } from '../../../engine/basics/decimal';
import type { Lump } from '../../../engine/loans/loan-ledger';
import { formatAmount, formatCount } from '../../../numbers/format';
import { refuse } from '../../../numbers/typed-text';
import { moneyInput } from '../../../kit/inputs/amounts';
import { numberInput } from '../../../kit/inputs/numbers';
import type { Cells } from '../../../kit/inputs/rows/row-text';
import { fromCells, rowsInput } from '../../../kit/inputs/rows/rows-input';

// A lump's cells are payment number:amount.

/** More than 100 years of weekly payments. */
export const LAST_NUMBER = '5300';

const numberCell = numberInput({
  label: 'Payment number',
  initial: '12',
  min: '1',
  max: LAST_NUMBER,
  whole: true,
});
export const amountCell = moneyInput({ label: 'Lump sum', initial: '10000' });

const readPaymentNumber: typeof numberCell.read = (text) =>
  /year/i.test(text)
    ? refuse('Enter the payment’s number, not a year. Paying monthly, year 2 ends with payment 24.')
    : numberCell.read(text);

export const lumpsInput = rowsInput<Lump>(
  { label: 'Lump sums', initial: '' },
  {
    width: 2,
    read: ([number = '', amount = '']) =>
      fromCells([readPaymentNumber(number), amountCell.read(amount)], (number, amount) => ({
        number: number.toNumber(),
        amount,
      })),
    write: ({ number, amount }) => [String(number), amountCell.write(amount)],
    show: ({ number, amount }) => [String(number), amountCell.show(amount)],
    inWords: ({ number, amount }) => `Pay an extra ${formatAmount(amount)} with payment ${number}`,
  },
);

/** The payment that falls nearest to a time. */
export const paymentAt = (years: Decimal, perYear: number): number =>
  Math.max(1, years.times(perYear).round().toNumber());

/** "after 1 year", "after about 5 months". */
export function whenPaid(number: number, perYear: number): string {
  const count = (size: number, unit: string): string[] =>
    size ? [formatCount(new Decimal(size), unit)] : [];
  if (perYear > 24 && number * 6 < perYear) return `after ${count((number * 52) / perYear, 'week')}`;
  const exact = (number * 12) / perYear;
  const months = Math.max(1, Math.round(exact));
  const span = [...count(Math.floor(months / 12), 'year'), ...count(months % 12, 'month')].join(' ');
  return `after ${months === exact ? '' : 'about '}${span}`;
}

/** The same lumps at the same times, when the payments a year change. */
export const keepingTimes = (lumps: Lump[], from: number, to: number): Lump[] =>
  lumps.map((lump) => ({ ...lump, number: paymentAt(new Decimal(lump.number).div(from), to) }));

/** The last lump again, a year later. */
export function nextLump(lumps: Lump[], perYear: number): Cells {
  const last = lumps.at(-1);
  const number = Math.min((last?.number ?? 0) + perYear, Number(LAST_NUMBER));
  return [String(number), last ? amountCell.show(last.amount) : '10,000'];
}
