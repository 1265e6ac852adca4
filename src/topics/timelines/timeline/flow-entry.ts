import { paymentIn } from '../../../kit/inputs/rows/payment-sentence';
import { type RowEntry, timedRows } from '../../../kit/inputs/rows/row-entry';
import type { Cells } from '../../../kit/inputs/rows/row-text';
import { amountText } from '../../../kit/example/wording';
import { type Amount, AMOUNT_ROLES, readAmounts } from '../../../numbers/tables/amount-cells';
import { guessAmounts } from '../../../numbers/tables/guess-amounts';
import { together } from '../../../numbers/tables/layout';
import { CALENDAR_ROLES, readTimes, UNIT_ROLES } from '../../../numbers/tables/time-cells';
import { OWE } from './flow-rows';
import { timeCell } from './times';

/** A series starts after one period unless told. */
function flowIn(sentence: string): Cells | undefined {
  const payment = paymentIn(sentence);
  if (!payment) return undefined;
  const { side, start, series } = payment;
  const amount =
    side === 'pay' ? `-${payment.amount.replace(/^[-−]/, '')}` : (side === 'owe' ? OWE : '') + payment.amount;
  if (!series) return [start ?? '', amount];
  return [start ?? (series.isDue ? '0' : `1/${series.perYear}`), amount, series.length, `${series.perYear}`];
}

const amountCell = ({ size, isOwed }: Amount): string =>
  (isOwed ? OWE : '') + (typeof size === 'string' ? size : size.toFixed());

export const flowEntry: RowEntry = {
  fromSentence(sentence) {
    const cells = flowIn(sentence);
    return cells && { ok: true, value: [cells] };
  },
  get help() {
    return `Write it like “pay x at 3 years” or “get ${amountText(250)} monthly for 30 years”, or paste two columns: years, then amounts.`;
  },
  roles: [...UNIT_ROLES, 'year-start', ...CALENDAR_ROLES, ...AMOUNT_ROLES, 'direction'],
  clock: { bare: 'year', units: ['year', 'half-year', 'quarter', 'month'] },
  guess: (table, time) => together(time, guessAmounts(table, time.layout)),
  fromTable: (table, layout) =>
    timedRows(readTimes(table, layout), readAmounts(table, layout), timeCell, amountCell),
};
