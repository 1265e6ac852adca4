import { Decimal } from '../../engine/basics/decimal';
import type { Frequency } from '../../engine/growth/growth';
import { PER_YEAR, takePeriod } from '../periods';
import { AMOUNT_ROLES, isNegative, isNothing, isPositive, sideIn, valueIn } from './amount-cells';
import { type Meaning, meaningOf, plainWords } from './headings';
import {
  choosing,
  columnsAs,
  type Doubt,
  type Guess,
  type Layout,
  type Placed,
  placed,
  sure,
  together,
  unsure,
} from './layout';
import { columnName, isFigure, mostly, type Table } from './table';
import { UNIT_ROLES } from './time-cells';

/** Columns of figures that are not taken yet. A column that is headed as money counts though it is empty. */
export function figureColumns(table: Table, taken: Layout): Placed[] {
  return placed(table).filter((column) => {
    const meaning = meaningOf(column.heading) ?? '';
    const isMoney = /amount|receive|pay$|owe|net|extra/.test(meaning);
    const hasFigure = (cell: string): boolean =>
      /\d/.test(cell) && (isMoney || typeof valueIn(cell) !== 'string');
    const isEmpty = column.cells.every(isNothing);
    return (
      !taken[column.index] &&
      !/year|quarter|month|week|day|time|period|number|age/.test(meaning) &&
      (isEmpty ? isMoney : mostly(column, (cell) => isFigure(cell) || isNothing(cell) || hasFigure(cell)))
    );
  });
}

export const headed = (columns: Placed[], ...meanings: (Meaning | undefined)[]): Placed[] =>
  columns.filter(({ heading }) => meanings.includes(meaningOf(heading)));

const allAs = (columns: Placed[], role: (column: Placed) => Layout[number]): Layout =>
  Object.fromEntries(columns.map((column) => [column.index, role(column)]));

/** Asks which of these columns holds the amounts. */
export function whichColumn(table: Table, columns: Placed[], ...more: Doubt['answers']): Guess {
  const [only, other] = columns;
  if (only && !other)
    return unsure(`Does ${columnName(table, only.index)} hold the amounts themselves?`, [
      ['Yes, use it', { [only.index]: 'amount' }],
    ]);
  const each = columns.map(({ index }): Doubt['answers'][number] => [
    columnName(table, index),
    choosing(columns, { [index]: 'amount' }),
  ]);
  return unsure('Which column holds the amounts?', [...each, ...more]);
}

const hasBothSigns = ({ cells }: Placed): boolean =>
  cells.map(valueIn).some(isNegative) && cells.map(valueIn).some(isPositive);

function sideOf({ heading }: Placed): Layout[number] {
  const meaning = meaningOf(heading);
  if (meaning === 'net') return sideIn(heading) ?? 'amount';
  if (meaning === 'payment') return 'pay';
  return meaning === 'receive' || meaning === 'pay' || meaning === 'owe' ? meaning : 'amount';
}

function bySides(table: Table, sides: Placed[]): Guess {
  const mixed = sides.filter((column) => sideOf(column) === 'pay' && hasBothSigns(column));
  const doubts = mixed.map(({ index }) =>
    unsure(`What is a minus in ${columnName(table, index)}?`, [
      ['Money that you receive', { [index]: 'pay' }],
      ['Money that you pay', { [index]: 'amount' }],
    ]),
  );
  return together(sure(allAs(sides, sideOf)), ...doubts);
}

/** Whether `total` is, on every line, what the parts come to, less those that are paid. */
function isSumOf(total: Placed, parts: Placed[]): boolean {
  const sizeIn = (column: Placed, row: number): Decimal => {
    const size = valueIn(column.cells[row] ?? '');
    if (typeof size === 'string') return new Decimal(NaN);
    return sideOf(column) === 'pay' ? size.abs().neg() : size;
  };
  return total.cells.every((_, row) =>
    Decimal.sum(...parts.map((part) => sizeIn(part, row))).eq(sizeIn(total, row)),
  );
}

/** The column that already sums up the others. "Net income" may be only one part of the cash. */
function netColumn(columns: Placed[]): Placed | undefined {
  const nets = headed(columns, 'net').filter(
    ({ heading }) => !sideIn(heading) && !/profit|earning/i.test(heading),
  );
  if (nets.length === 1) return nets[0];
  const [last, parts] = [columns.at(-1), columns.slice(0, -1)];
  const mayBeNet = last && /\b(net|total|cash ?flows?)\b/i.test(last.heading) && sideOf(last) !== 'pay';
  return mayBeNet && parts.length > 1 && isSumOf(last, parts) ? last : undefined;
}

function moneyColumns(table: Table, figures: Placed[]): Guess {
  const likely = figures.filter((column) => !headed([column], 'derived', 'rate').length);
  const net = netColumn(likely);
  if (net) return sure({ [net.index]: 'amount' });
  const [only, other] = likely;
  if (!only) return figures.length ? whichColumn(table, figures) : sure({});
  if (!other && (sideOf(only) === 'amount' || headed([only], 'payment').length))
    return sure({ [only.index]: 'amount' });
  if (!other || headed(likely, 'receive', 'pay', 'owe', 'payment').length === likely.length)
    return bySides(table, likely);
  const sided = allAs(likely, sideOf);
  const hasPaid = Object.values(sided).includes('pay');
  const pair: Doubt['answers'] =
    likely.length === 2 && !hasPaid
      ? [
          [
            `${columnName(table, only.index)} less ${columnName(table, other.index)}`,
            allAs(likely, (column) => (column === only ? 'receive' : 'pay')),
          ],
        ]
      : [];
  return whichColumn(table, likely, ...pair, [
    hasPaid ? 'All of them, less what is paid' : 'Add them together',
    sided,
  ]);
}

/** A column of words that says which way each amount goes. */
function direction(table: Table, texts: Placed[], amounts: Placed): Guess {
  const column =
    texts.find((each) => mostly(each, sideIn)) ??
    texts.find(({ heading, cells }) => cells.some(sideIn) || /direction|\bsign|\bside|\bway/i.test(heading));
  if (!column) return sure({});
  const sizes = amounts.cells.map(valueIn);
  const rows = sizes.flatMap((size, row) =>
    isNegative(size) || isPositive(size) ? { size, side: sideIn(column.cells[row] ?? '') } : [],
  );
  const isSigned = sizes.some(isNegative);
  const agrees = rows.every(({ size, side }) => !side || !isSigned || (side === 'pay') === isNegative(size));
  if (agrees && rows.every(({ side }) => side)) return sure({ [column.index]: 'direction' });
  if (agrees && isSigned) return sure({});
  return unsure(`Does ${columnName(table, column.index)} say which way each amount goes?`, [
    ['Yes', { [column.index]: 'direction' }],
    ['No, a minus marks what is paid', { [column.index]: 'unused' }],
  ]);
}

/** Words that say how often would make each row a series, which a table's row is not. */
export function repeats(table: Table, time: Layout, money: Layout): Guess {
  const oftenIn = (text: string): Frequency | undefined =>
    takePeriod(plainWords(text.slice(0, 60)))[1]?.perYear;
  const [clock] = columnsAs(table, time, UNIT_ROLES);
  // "Monthly payment" is one amount a line beside months, but twelve beside years.
  const outrunsClock = ({ heading }: Placed): boolean =>
    !!clock && Number(oftenIn(heading)) > PER_YEAR[clock.role];
  const column =
    placed(table).find(({ index, cells }) => !time[index] && cells.some(oftenIn)) ??
    columnsAs(table, money, AMOUNT_ROLES).find(outrunsClock);
  if (!column) return sure({});
  return unsure(
    `${columnName(table, column.index).replace(/^t/, 'T')} speaks of amounts that repeat, but each line is read as one amount. Go on?`,
    [['Yes, once each', {}]],
  );
}

/** The columns of money that goes both ways, among those that `taken` leaves. */
export function guessAmounts(table: Table, taken: Layout): Guess {
  const figures = figureColumns(table, taken);
  const texts = placed(table).filter(
    ({ index }) => !taken[index] && !figures.some((each) => each.index === index),
  );
  const money = moneyColumns(table, figures.length || texts.length > 1 ? figures : texts);
  const amounts = figures.find(({ index }) => money.layout[index] === 'amount');
  const chosen = figures.filter(({ index }) => money.layout[index]);
  // Beside a direction, "Payment amount" is only a size.
  const sized =
    amounts ?? (chosen.length === 1 && texts.some((each) => mostly(each, sideIn)) ? chosen[0] : undefined);
  const way = sized ? together(sure({ [sized.index]: 'amount' }), direction(table, texts, sized)) : sure({});
  return together(money, way, repeats(table, taken, money.layout));
}
