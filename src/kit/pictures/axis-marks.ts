import type { Decimal } from '../../engine/basics/decimal';
import { formatNumber } from '../../numbers/format';
import type { AxisMark } from './ink';

export const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

const ROUND_YEARS = [0.25, 0.5, 1, 2, 5, 10, 25];

/** Round numbers of years from 0, and the end of the term. `perYear` is how many units of the axis make a year. */
export function yearMarks(years: Decimal, perYear = 1): AxisMark[] {
  const end = years.toNumber();
  const step = ROUND_YEARS.find((size) => end <= size * 5) ?? 50;
  return [
    ...upTo(Math.ceil(end / step)).map((index) => ({
      at: index * step * perYear,
      text: String(index * step),
    })),
    { at: end * perYear, text: formatNumber(years, 2) },
  ];
}

/** The same under columns, `perYear` to a year, of which the first is the start. */
export function columnMarks(years: Decimal, perYear: number): AxisMark[] {
  return yearMarks(years, perYear).map(({ at, text }) => ({ at: Number(at) + 0.5, text }));
}
