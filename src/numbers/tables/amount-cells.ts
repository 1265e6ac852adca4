import { Decimal } from '../../engine/basics/decimal';
import { readMoney } from '../read-money';
import { scaleIn, type Side, sidesIn } from './headings';
import { columnsAs, type Layout, type Placed } from './layout';
import { columnName, type Table } from './table';

export const AMOUNT_ROLES = ['amount', 'receive', 'pay', 'owe'] as const;

/** Signed, with a minus for what is paid. Text is an x, or a cell that could not be read. */
export interface Amount {
  size: Decimal | string;
  isOwed: boolean;
}

const ANY = { min: '-1e15', max: '1e15' };

/** Empty, or an accountant's dash for nothing: "$ -". */
export const isNothing = (cell: string): boolean =>
  /^[\s\p{Sc}]*([\p{Pd}−]{0,2}|nil)[\s\p{Sc}]*$/iu.test(cell);

export function valueIn(cell: string): Decimal | string {
  if (isNothing(cell)) return new Decimal(0);
  const money = readMoney(cell, ANY);
  return money.ok ? money.value : cell.replace(/^\((.*x.*)\)$/i, '-$1');
}

const MINUS = /^[-−–]/;

export const isNegative = (size: Decimal | string): boolean =>
  typeof size === 'string' ? MINUS.test(size) : size.lt(0);

export const isPositive = (size: Decimal | string): boolean =>
  typeof size === 'string' ? !MINUS.test(size) : size.gt(0);

const turned = (size: Decimal | string): Decimal | string =>
  typeof size !== 'string' ? size.neg() : MINUS.test(size) ? size.slice(1) : `-${size}`;

/** The one side that a cell names. */
export function sideIn(cell: string): Side | undefined {
  const [side, other] = sidesIn(cell);
  return other ? undefined : side;
}

const scaleOf = ({ titles, footers }: Table, { heading }: Placed): ReturnType<typeof scaleIn> =>
  [heading, ...titles, ...footers].map(scaleIn).find(Boolean);

/** A statement marks money out with Dr, and money in with Cr. With no Dr beside it, "700.00 Cr" may be crores, so it is refused. */
function signedByMarks(cells: string[]): string[] {
  const debit = /^([^-−(]*\d) ?dr\.?$/i;
  return cells.some((cell) => debit.test(cell))
    ? cells.map((cell) => cell.replace(debit, '-$1').replace(/(\d) ?cr\.?$/i, '$1'))
    : cells.map((cell) => cell.replace(/(\d{3}\.\d\d|\.00) ?cr\.?$/i, '$&?'));
}

function amountsIn(
  table: Table,
  column: Placed & { role: 'amount' | Side },
  directions?: string[],
): Amount[] {
  const scale = scaleOf(table, column)?.size ?? 1;
  const sizes = signedByMarks(column.cells).map((cell) => {
    // "1.250" is a plain decimal in a column of thousands.
    const size = scale > 1 && /^-?\d+\.\d+$/.test(cell) ? new Decimal(cell) : valueIn(cell);
    return typeof size === 'string' ? size : size.times(scale);
  });
  // Some sheets write what is paid or owed with a minus, and some without.
  const isWrittenNegative = !sizes.some(isPositive);
  return sizes.map((size, row): Amount => {
    if (column.role !== 'amount' || !directions) {
      const isTurned =
        column.role === 'pay' ? !isWrittenNegative : column.role === 'owe' && isWrittenNegative;
      return { size: isTurned ? turned(size) : size, isOwed: column.role === 'owe' };
    }
    const side = sideIn(directions[row] ?? '');
    if (!isPositive(size) && !isNegative(size)) return { size, isOwed: false };
    if (side === 'pay') return { size: isNegative(size) ? size : turned(size), isOwed: false };
    if (side && isPositive(size)) return { size, isOwed: side === 'owe' };
    // No side, or one that the sign gainsays: the row is to be refused.
    return { size: `${directions[row] ?? ''}? ${column.cells[row]}`, isOwed: false };
  });
}

/** Adds up a row's figures, but keeps debts and text apart. What comes to nothing is dropped. */
function netted(amounts: Amount[]): Amount[] {
  const sums = [true, false].map((isOwed) => ({
    isOwed,
    size: Decimal.sum(
      0,
      ...amounts.flatMap((each) =>
        each.isOwed === isOwed && typeof each.size !== 'string' ? each.size : [],
      ),
    ),
  }));
  return [
    ...sums.filter(({ size }) => !size.isZero()),
    ...amounts.filter(({ size }) => typeof size === 'string'),
  ];
}

/** Each row's amounts: none, one, or more where they cannot be added up. */
export function readAmounts(table: Table, layout: Layout): { amounts: Amount[][]; says: string } | undefined {
  const columns = columnsAs(table, layout, AMOUNT_ROLES);
  const [direction] = columnsAs(table, layout, ['direction']);
  const [first] = columns;
  if (!first) return undefined;
  const each = columns.map((column) => amountsIn(table, column, direction?.cells));
  const amounts = first.cells.map((_, row) => netted(each.flatMap((column) => column[row] ?? [])));

  const names = (...roles: string[]): string =>
    columns
      .filter(({ role }) => roles.includes(role))
      .map(({ index }) => columnName(table, index))
      .join(' plus ');
  const [coming, paid, owed] = [names('amount', 'receive'), names('pay'), names('owe')];
  const scale = scaleOf(table, first);
  const parts = [
    coming && paid
      ? `${coming} less ${paid}`
      : coming
        ? `amounts from ${coming}`
        : paid && `payments from ${paid}`,
    owed && `debts from ${owed}`,
    direction && `which way from ${columnName(table, direction.index)}`,
    scale && `in ${scale.name}`,
  ];
  return { amounts, says: parts.filter(Boolean).join(', ') };
}
