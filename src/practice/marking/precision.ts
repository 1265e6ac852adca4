import { Decimal, roundHalfUp } from '../../engine/decimal';
import type { FigureKind } from '../../examples/model/figure';
import { formatNumber, plain } from '../../numbers/format';

/** The form in which a question wants its answer. */
export interface Precision {
  kind: FigureKind;
  /** Decimal places as typed: 2 for 6.09%. */
  places: number;
}

export const USUAL_PLACES: Record<FigureKind, number> = {
  money: 2,
  percent: 2,
  count: 0,
  years: 2,
  factor: 6,
  price: 3,
};

const PLACE_NAMES = ['', 'one', 'two', 'three', 'four', 'five', 'six'];

/** "to the nearest cent" */
export function precisionName({ kind, places }: Precision): string {
  if (kind === 'money') return 'to the nearest cent';
  return places ? `to ${PLACE_NAMES[places]} decimal place${places === 1 ? '' : 's'}` : 'as a whole number';
}

export function instruction(precision: Precision): string {
  const units: Partial<Record<FigureKind, string>> = {
    money: 'in dollars, ',
    percent: 'as a percent, ',
    years: 'in years, ',
    price: 'per 100 of face value, ',
  };
  return `Answer ${units[precision.kind] ?? ''}${precisionName(precision)}.`;
}

/** What stands before and after a figure. */
export function unitsOf({ kind }: Precision): [before: string, after: string] {
  if (kind === 'money') return ['$', ''];
  return ['', kind === 'percent' ? '%' : kind === 'years' ? ' years' : ''];
}

/** A value in the units typed: a rate is a fraction everywhere else. */
export function asTyped(value: Decimal, { kind }: Precision): Decimal {
  return kind === 'percent' ? value.times(100) : value;
}

/** In the units typed, and rounded as asked. */
export function asAsked(value: Decimal, precision: Precision): Decimal {
  return roundHalfUp(asTyped(value, precision), precision.places);
}

/** One in the last place asked for. */
export function lastPlace({ places }: Precision): Decimal {
  return new Decimal(`1e-${places}`);
}

/** "$1,030.23", "6.09%" */
export function answerText(value: Decimal, precision: Precision): string {
  const [before, after] = unitsOf(precision);
  return formatNumber(asAsked(value, precision), precision.places, precision.places, before) + after;
}

/** "1030.23", "6.09" */
export function answerValue(value: Decimal, precision: Precision): string {
  return plain(asAsked(value, precision), precision.places);
}
