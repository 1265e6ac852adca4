import type { Sheet } from '../kit/sheets/sheet';
import { columnLetter, columnWidth, gridCell, HEADING, type Tab } from './grid';

/** Rows left inside each name's range, so that a reader can add later facts. */
const SPARE_ROWS = 100;

/** A tab of constants, and the range that each column's name stands for. */
export function lookupTab({ title, columns }: NonNullable<Sheet['lookup']>): [Tab, Map<string, string>] {
  const lists = Object.values(columns);
  const length = Math.max(...lists.map(([, values]) => values.length));
  const rows = Array.from({ length }, (_, index) => lists.map(([, values]) => gridCell(values[index] ?? '')));
  const ranges = Object.keys(columns).map((name, index): [string, string] => {
    const letter = columnLetter(index);
    return [name, `'${title}'!$${letter}$2:$${letter}$${length + 1 + SPARE_ROWS}`];
  });
  const tab = {
    name: title,
    frozen: true,
    widths: lists.map(([label, values]) => columnWidth([label, ...values])),
    rows: [lists.map(([label]) => gridCell(label, undefined, { ...HEADING, align: 'right' })), ...rows],
  };
  return [tab, new Map(ranges)];
}
