import { Decimal } from '../engine/basics/decimal';
import { formatCount, formatTerm } from './format';
import { PER_YEAR, type TermUnit, UNIT_NAMES } from './periods';
import type { Range } from './range';
import { readQuantity } from './read-quantity';
import type { Reading } from './reading';
import { refuse } from './typed-text';

export interface Term {
  /** The whole, unrounded, at 365 days or 52 weeks a year. */
  years: Decimal;
  /** As typed, largest unit first. Only the first count can have a fraction. */
  parts: [count: Decimal, unit: TermUnit][];
}

const UNITS = Object.keys(PER_YEAR) as TermUnit[];

const HARMLESS = 'term time long fixed in over cd gic loan mortgage bond t bill amortization tenure';

/** Each unit at most once and in order, with # for the first count. */
const PARTS = new RegExp(
  `^${UNITS.map((unit) => `(?:(#|\\d+)(?:${UNIT_NAMES[unit]})[.,]?(?:and|et|&)? ?)?`).join('')}$`,
);

function prepare(text: string): string {
  return (
    text
      // "1 period" is not a year, but a "5-year period" is five.
      .replace(/([a-z]) period$/, '$1')
      .replace(/([a-z]) ?\+ ?(?=\d)/g, '$1 ')
      // Nobody means 36.6 days by "36,600 days".
      .replace(/^([1-9]\d?),(?=\d{3} ?[dwm])/, '$1')
  );
}

export const isCalendarYear = (text: string): boolean => /^\s*(19|20)\d\d\s*$/.test(text);

/** A term and its parts. The range is in years, and a number with no unit counts `bare`. */
export function readTerm(typed: string, range: Range, bare: TermUnit = 'year'): Reading<Term> {
  const terms: Term[] = [];
  const reading = readQuantity(typed, range, {
    name: 'a term',
    example: 1.5,
    // Room for every digit the engine gives a twelfth.
    places: 50,
    words: HARMLESS,
    several: /[a-z]\D*\d+[.,/]\d/i.test(typed)
      ? 'Only the first number can have a fraction.'
      : 'Each number needs its own unit, largest first.',
    show: formatTerm,
    prepare,
    convert(value, units) {
      const counts = PARTS.exec(units === '#' ? `#${bare}` : units);
      if (!counts) return undefined;
      const parts = UNITS.flatMap((unit, index): Term['parts'] => {
        const count = counts[index + 1];
        return count ? [[count === '#' ? value : new Decimal(count), unit]] : [];
      });
      const years = Decimal.sum(...parts.map(([count, unit]) => count.div(PER_YEAR[unit])));
      terms.push({ years, parts });
      return years;
    },
  });
  // Unfinished, because "2000" may be on its way to "2000 days".
  if (!reading.ok)
    return isCalendarYear(typed)
      ? refuse('That looks like a calendar year. Enter how long, like 5 years.', true)
      : reading;
  // A numeral such as "1,200" has two meanings, and the range chose one.
  const parts = terms.find(({ years }) => years.eq(reading.value.abs()))?.parts ?? [[reading.value, 'year']];
  const last = parts.at(-1)?.[1] ?? bare;
  // Not everyone counts 365 days or 52 weeks to a year.
  const rule = PER_YEAR[last] > 12 ? `, at ${PER_YEAR[last]} ${last}s a year` : '';
  const note = (rule || reading.note) && `Read as ${formatCount(reading.value, 'year')}${rule}.`;
  return { ok: true, value: { years: reading.value, parts }, ...(note && { note }) };
}
