import { Decimal, ONE } from '../../../engine/basics/decimal';
import { settled } from '../../../engine/time-value/rate-path';
import { type Flow, lastPaymentTime } from '../../../engine/time-value/timeline';
import { formatAmount, formatCount, formatNumber, formatUnsigned } from '../../../numbers/format';
import { readMoney } from '../../../numbers/read-money';
import { readNumber } from '../../../numbers/read-number';
import type { Reading } from '../../../numbers/reading';
import { refuse } from '../../../numbers/typed-text';
import { choiceInput } from '../../../kit/inputs/choice';
import type { Cells } from '../../../kit/inputs/rows/row-text';
import { fault, fromCells, type RowReading, rowsInput } from '../../../kit/inputs/rows/rows-input';
import { onceEach } from './once-each';
import { atTime, exactText, MOST_YEARS, readTime, spanInWords, timeText, yearAfter } from './times';

// A flow's cells are when:amount, or when:amount:length:per-year for a series. The amount has a minus
// if it is paid, and starts with "owe" if it is a debt.

const MOST_PAYMENTS = 5200;
const MONEY = { min: '-1000000000000', max: '1000000000000' };
const MULTIPLE = { min: '0.0001', max: '1000000' };

/** Ends a series' length that is given as a time, not as a number of payments. */
export const IN_YEARS = ' years';

export const INTERVALS: [perYear: number, words: string][] = [
  [1, 'every year'],
  [2, 'every half-year'],
  [4, 'every quarter'],
  [12, 'every month'],
  [24, 'twice a month'],
  [26, 'every two weeks'],
  [52, 'every week'],
  [365, 'every day'],
];

const interval = choiceInput({ label: 'How often', initial: '12' }, INTERVALS);

export const OWE = 'owe ';

type Amount = Pick<Flow, 'amount' | 'unknown' | 'owed'>;

function readAmount(text: string): Reading<Amount> {
  if (!text.startsWith(OWE)) return readSigned(text);
  const size = readSigned(text.slice(OWE.length));
  if (!size.ok) return size;
  if (size.value.amount.lt(0)) return refuse('Enter a debt with no minus, or choose Pay.');
  return { ...size, value: { ...size.value, owed: true } };
}

function readSigned(text: string): Reading<Amount> {
  if (/^[-−\s]*$/.test(text)) return refuse('Enter an amount, or x if it is the unknown.', true);
  // Only an x that is no part of a word: "MXN 500" is money.
  const [, sign, times = '', over] =
    /^([-−–+]?)\p{Sc}?([\d.,/]{0,60})[*×]?x(?:\/([1-9]\d{0,5}))?$/iu.exec(
      text.replace(/ ?([-−–+*×x/]) ?/gi, '$1').trim(),
    ) ?? [];
  if (sign === undefined) {
    const money = readMoney(text, MONEY);
    return money.ok ? { ...money, value: { amount: money.value, unknown: false } } : money;
  }
  const multiple = readNumber(times || '1', MULTIPLE);
  if (!multiple.ok) return multiple;
  const size = multiple.value.div(over ?? 1);
  if (size.lt(MULTIPLE.min)) return refuse(`Use at least ${MULTIPLE.min} times x.`);
  return { ...multiple, value: { amount: sign && sign !== '+' ? size.neg() : size, unknown: true } };
}

function readLength(text: string, perYear: number): Reading<number> {
  const typed = text.endsWith(IN_YEARS)
    ? text.slice(0, -IN_YEARS.length)
    : text.replace(/ ?(payments?|times)$/, '');
  if (!typed.trim()) return refuse('Enter how long the payments go on.', true);
  if (text.endsWith(IN_YEARS) || /[a-z]/i.test(typed)) {
    const years = readTime(typed);
    if (!years.ok) return years;
    const count = settled(years.value.times(perYear));
    if (count.isInteger() && count.gte(1)) return { ok: true, value: count.toNumber() };
    return refuse(
      `That makes ${formatCount(count, 'payment')}. A series needs a whole number of them, from 1.`,
      true,
    );
  }
  const count = readNumber(typed, { min: '1', max: String(MOST_PAYMENTS) });
  if (!count.ok) return count;
  if (!count.value.isInteger()) return refuse('Enter a whole number of payments.');
  if (count.value.gt(perYear * MOST_YEARS)) return refuse(`A series can last at most ${MOST_YEARS} years.`);
  return { ok: true, value: count.value.toNumber() };
}

function readFlow([when = '', amount = '', length, often = '']: Cells): RowReading<Flow> {
  const [time, size] = [readTime(when), readAmount(amount)];
  if (length === undefined) return fromCells([time, size], (when, amount) => ({ when, ...amount }));
  const perYear = interval.read(often);
  if (!perYear.ok) return fault(3, 'Choose how often it is paid.');
  return fromCells([time, size, readLength(length, perYear.value)], (when, amount, count) => ({
    when,
    ...amount,
    series: { count, perYear: perYear.value },
  }));
}

/** "x", "2x", "x/3". */
function multipleText(size: Decimal): string {
  const [top = '', bottom] = exactText(size).split('/');
  return `${top === '1' ? '' : top}x${bottom ? `/${bottom}` : ''}`;
}

/** "$250", "2x": without its sign. */
export function sizeInWords({ amount, unknown }: Flow): string {
  return unknown ? multipleText(amount.abs()) : formatAmount(amount.abs());
}

function amountCell({ amount, unknown, owed }: Flow, money: (size: Decimal) => string): string {
  return (amount.lt(0) ? '-' : owed ? OWE : '') + (unknown ? multipleText : money)(amount.abs());
}

/** A series' length in years, where that is a round number. */
function roundYears({ count, perYear }: NonNullable<Flow['series']>): Decimal | undefined {
  return count >= perYear && (count * 2) % perYear === 0 ? new Decimal(count).div(perYear) : undefined;
}

export const flowInWords = onceEach((flow: Flow): string => {
  const { series, when } = flow;
  const what = `${flow.amount.lt(0) ? 'Pay' : flow.owed ? 'Owe' : 'Receive'} ${sizeInWords(flow)}`;
  if (!series) return `${what} ${atTime(when)}`;
  const years = roundYears(series);
  const length = years ? spanInWords(years) : formatCount(ONE.times(series.count), 'payment');
  const often = INTERVALS.find(([perYear]) => perYear === series.perYear)?.[1];
  return `${what} ${often} for ${length}, starting ${atTime(when)}`;
});

export const paymentCount = (flows: Flow[]): number =>
  flows.reduce((total, { series }) => total + (series?.count ?? 1), 0);

export const nextFlow = (flows: Flow[]): Cells => [yearAfter(flows.map(lastPaymentTime)), '1,000'];

export const flowsInput = rowsInput<Flow>(
  { label: 'Amounts', initial: '2:4000;5:6000;3:-x' },
  {
    width: 4,
    read: readFlow,
    write: (flow) => [
      exactText(flow.when),
      amountCell(flow, (size) => size.toFixed()),
      ...(flow.series ? [flow.series.count, flow.series.perYear].map(String) : []),
    ],
    show(flow) {
      const { series } = flow;
      const cells = [timeText(flow.when), amountCell(flow, formatUnsigned)];
      if (!series) return cells;
      const years = roundYears(series);
      return [...cells, years ? `${years}${IN_YEARS}` : String(series.count), String(series.perYear)];
    },
    inWords: flowInWords,
    clash(flow, earlier) {
      const payments = paymentCount([...earlier, flow]);
      if (payments <= MOST_PAYMENTS) return undefined;
      const [made, most] = [payments, MOST_PAYMENTS].map((count) => formatNumber(new Decimal(count), 0));
      return fault(flow.series ? 2 : 1, `That makes ${made} payments in all, and the most is ${most}.`);
    },
    whenEmpty: 'Add at least one amount.',
  },
);
