import { Decimal } from '../../../engine/basics/decimal';
import { paymentIn } from '../../../kit/inputs/rows/payment-sentence';
import { type RowEntry, timedRows } from '../../../kit/inputs/rows/row-entry';
import type { Cells } from '../../../kit/inputs/rows/row-text';
import { MOST_ROWS } from '../../../kit/inputs/rows/rows-input';
import type { Reading } from '../../../numbers/reading';
import { isPositive, readAmounts, valueIn } from '../../../numbers/tables/amount-cells';
import { figureColumns, headed, repeats, whichColumn } from '../../../numbers/tables/guess-amounts';
import { columnsAs, type Guess, type Layout, sure, together, unsure } from '../../../numbers/tables/layout';
import { columnName, type Table } from '../../../numbers/tables/table';
import { CALENDAR_ROLES, readTimes, termIn, UNIT_ROLES } from '../../../numbers/tables/time-cells';
import { refuse } from '../../../numbers/typed-text';
import { paymentAt } from './lump-rows';

const NUMBERED = /^(?:(?:pay|add|prepay) )?(.+?) (?:with|at|on) (?:payment |number |no\. ?|#)+(\S+)$/;

function lumpsIn(sentence: string, perYear: number): Reading<Cells[]> | undefined {
  const words = sentence
    .replace(/\b(an? )?(extra|additional|lump sum of|lump sum|more) /g, '')
    .replace(/(?:the |my )?(\d+)(?:st|nd|rd|th) payment$/, 'payment $1');
  const [, amount, number] = NUMBERED.exec(words) ?? [];
  if (amount && number) return { ok: true, value: [[number, amount]] };

  const payment = paymentIn(words.replace(/ for the (first|next) /, ' for '));
  if (!payment || (payment.side ?? 'pay') !== 'pay') return undefined;
  const { start, series } = payment;
  const first = start === undefined ? undefined : termIn(start, 'year')?.years;
  if (start !== undefined && !first) return refuse(`Can’t read “${start}” as a time.`);
  const lump = (years: Decimal): Cells => [`${paymentAt(years, perYear)}`, payment.amount];
  if (!series || series.perYear === 'continuous') return first && { ok: true, value: [lump(first)] };

  const [, times] = /^(\d+)(?: times| payments)?$/.exec(series.length) ?? [];
  const count = Number(times ?? termIn(series.length, 'year')?.years.times(series.perYear).toFixed(6));
  if (!Number.isInteger(count) || count < 1)
    return refuse('Say how long they go on, like “for three years”. That must make a whole number of them.');
  if (count > MOST_ROWS)
    return refuse(`That makes ${count} lump sums, and the most is ${MOST_ROWS}. Raise the payment instead.`);
  const gap = new Decimal(1).div(series.perYear);
  const from = first ?? gap.times(series.isDue ? 0 : 1);
  return { ok: true, value: Array.from({ length: count }, (_, index) => lump(from.plus(gap.times(index)))) };
}

/** In a whole schedule, the lump sums are the column of extras. */
function lumpColumn(table: Table, taken: Layout): Guess {
  const figures = figureColumns(table, taken);
  const extras = headed(figures, 'extra');
  const likely = extras.length
    ? extras
    : figures.filter((column) => !headed([column], 'derived', 'rate').length);
  const [only, other] = likely;
  const isRegular =
    !extras.length && /regular|scheduled|monthly|weekly|interest|principal/i.test(only?.heading ?? '');
  if (only && !other && !isRegular) return sure({ [only.index]: 'amount' });
  return figures.length ? whichColumn(table, only ? likely : figures) : sure({});
}

/** The plan has no dates, so only the reader knows where a calendar's fall in it. */
function originOf(table: Table, { layout }: Guess): Guess {
  const [column] = columnsAs(table, layout, CALENDAR_ROLES);
  if (!column) return sure({});
  return unsure(`This plan has no dates. When is the earliest in ${columnName(table, column.index)}?`, [
    ['A year in', { origin: 1 }],
    ['With the first payment', { origin: 0 }],
  ]);
}

/** A cell among payment numbers may name a time instead: "Year 2". */
function numberOrTime(cell: string): Decimal | string {
  const number = cell.replace(/^(payment|pmt|no)?[ .#]*(?=\d)/i, '');
  return (/\p{L}/u.test(number) && termIn(cell, 'year')?.years) || number;
}

/** For a plan of `perYear` payments a year. */
export const lumpEntry = (perYear: number): RowEntry => ({
  fromSentence: (sentence) => lumpsIn(sentence, perYear),
  help: 'Write it like “pay $5,000 with payment 24” or “10,000 each year for three years”, or paste two columns: payment numbers, then amounts.',
  roles: ['payment-number', ...UNIT_ROLES, 'year-start', ...CALENDAR_ROLES, 'amount'],
  clock: { bare: 'payment-number', period: 'payment-number', units: ['payment-number', 'month', 'year'] },
  guess(table, time) {
    const lumps = lumpColumn(table, time.layout);
    return together(time, originOf(table, time), lumps, repeats(table, time.layout, lumps.layout));
  },
  fromTable(table, layout) {
    const [numbers] = columnsAs(table, layout, ['payment-number']);
    const when = numbers
      ? {
          times: numbers.cells.map(numberOrTime),
          says: `Payment numbers from ${columnName(table, numbers.index)}`,
        }
      : readTimes(table, layout);
    // A sheet may write all that is paid with a minus.
    const isNegated = !columnsAs(table, layout, ['amount']).some(({ cells }) =>
      cells.map(valueIn).some(isPositive),
    );
    const nearest = numbers ? '' : `, each as the nearest of ${perYear} payments a year`;
    return timedRows(
      when && { ...when, says: when.says + nearest },
      readAmounts(table, layout),
      (time) => (typeof time === 'string' ? time : `${paymentAt(time, perYear)}`),
      ({ size }) => (typeof size === 'string' ? size : size.times(isNegated ? -1 : 1).toFixed()),
    );
  },
});
