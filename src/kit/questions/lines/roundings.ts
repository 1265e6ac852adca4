import { Decimal, roundHalfUp, toCents } from '../../../engine/basics/decimal';
import { calculate, type Letters } from '../../../numbers/arithmetic/calculate';
import { BadArithmetic } from '../../../numbers/arithmetic/tokens';
import type { PlacedSlip, WorkingLine } from '../question';
import type { Rounding } from '../../slips/slip';
import { workLines } from './line';
import { currency } from '../../../numbers/currency';

// What the working gives when its lines are rounded: rightly, to six places or more, or too soon.

const ENOUGH_PLACES = [6, 7, 8];
const TOO_FEW_PLACES = [5, 4, 3, 2];

/** As the lessons print it. */
const PRINTED_E: Letters = new Map([['e', new Decimal('2.71828')]]);

/** A rate that rounds to zero can leave a later line with no value. */
function attempt(sum: string, letters: Letters): Decimal | undefined {
  try {
    return calculate(sum, letters);
  } catch (error) {
    if (error instanceof BadArithmetic) return undefined;
    throw error;
  }
}

/** The answers that follow when each line but the last is carried on in each of the ways that `keep` lists. */
function endings(
  [first, ...rest]: WorkingLine[],
  letters: Letters,
  keep: (value: Decimal, line: WorkingLine) => Decimal[],
): Decimal[] {
  if (!first) return [];
  const value = attempt(first.sum, letters);
  if (!value) return [];
  if (!rest.length) return [value];
  return keep(value, first)
    .filter((kept, index, all) => all.findIndex((other) => other.eq(kept)) === index)
    .flatMap((kept) => endings(rest, new Map(letters).set(first.symbol, kept), keep));
}

const usesE = (lines: WorkingLine[]): boolean => lines.some(({ sum }) => /\be\^/.test(sum));

/** Any of the lines may be rounded or kept whole. */
export function lineRoundings(lines: WorkingLine[]): Rounding[] {
  const from = (letters: Letters, cause: (places: number) => string): Rounding[] =>
    ENOUGH_PLACES.flatMap((places) =>
      endings(lines, letters, (value, { kind }) => [
        value,
        kind === 'money' ? toCents(value) : roundHalfUp(value, places),
      ]).map((value) => ({ value, cause: cause(places), optional: true })),
    );
  return [
    ...from(
      new Map(),
      (places) => `rounding along the way, to ${places} decimal places or to the ${currency.cent}`,
    ),
    ...(usesE(lines)
      ? from(PRINTED_E, () => 'taking e as 2.71828, where a calculator keeps more digits')
      : []),
    ...workLines(lines)
      .slice(-1)
      .map(({ value }) => ({ value, cause: 'rounding along the way', optional: true })),
  ];
}

/** One line, or e, is rounded to fewer than six places. */
export function earlyRoundings(lines: WorkingLine[], step: number): PlacedSlip[] {
  const slip =
    (what: string, places: number) =>
    (value: Decimal): PlacedSlip => ({
      id: 'rounded-early',
      name: 'Rounded too early',
      advice: `That comes from rounding ${what} to ${places} decimal places. Keep at least six, and round only at the end.`,
      value,
      step,
      optional: true,
    });
  const roundable = lines.slice(0, -1).filter(({ kind }) => kind !== 'money' && kind !== 'count');
  return TOO_FEW_PLACES.flatMap((places) => [
    ...roundable.flatMap((rounded) =>
      endings(lines, new Map(), (value, each) => [each === rounded ? roundHalfUp(value, places) : value]).map(
        slip(`the line “${rounded.title}”`, places),
      ),
    ),
    ...(usesE(lines)
      ? endings(lines, new Map([['e', roundHalfUp(calculate('e'), places)]]), (value) => [value]).map(
          slip('e', places),
        )
      : []),
  ]);
}
