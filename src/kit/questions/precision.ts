import { Decimal, roundHalfUp } from '../../engine/basics/decimal';
import { inCurrencyOf } from '../example/book';
import type { FigureKind } from '../example/figure';
import { type Currency, currency } from '../../numbers/currency';
import { formatMoney, formatNumber, plain } from '../../numbers/format';

/** The form in which a question wants its answer. */
export interface Precision {
  kind: FigureKind;
  /** Decimal places as typed: 2 for 6.09%. */
  places: number;
  /** The answer is a choice. Its value counts from 0, and is written as a letter. */
  lettered?: boolean;
  /** The question is about a product of one country, and is written in dollars on any page. */
  keepsDollars?: true;
}

export const currencyOf = (precision: Precision): Currency => inCurrencyOf(precision, () => currency);

export const LETTERED: Precision = { kind: 'count', places: 0, lettered: true };

/** No one types a larger answer, so a slip that goes past it is left out. */
export const LARGEST_ANSWER = '1000000000000000';

export function letterOf(index: number): string {
  return String.fromCharCode(65 + index);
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

export const MOST_PLACES = PLACE_NAMES.length - 1;

/** "to the nearest cent" */
export function precisionName(precision: Precision): string {
  const { kind, places } = precision;
  if (kind === 'money') return `to the nearest ${currencyOf(precision).cent}`;
  return places ? `to ${PLACE_NAMES[places]} decimal place${places === 1 ? '' : 's'}` : 'as a whole number';
}

export function instruction(precision: Precision): string {
  if (precision.lettered) return 'Choose one.';
  const units: Partial<Record<FigureKind, string>> = {
    money: `in ${currencyOf(precision).units}, `,
    percent: 'as a percent, ',
    years: 'in years, ',
    price: 'per 100 of face value, ',
  };
  return `Answer ${units[precision.kind] ?? ''}${precisionName(precision)}.`;
}

export function withUnits(value: Decimal, precision: Precision, most: number, least = 0): string {
  if (precision.kind === 'money') return inCurrencyOf(precision, () => formatMoney(value, most, least));
  return formatNumber(value, most, least) + unitsOf(precision)[1];
}

/** What stands before and after a figure. */
export function unitsOf(precision: Precision): [before: string, after: string] {
  const { kind } = precision;
  if (kind === 'money') return currencyOf(precision).sign;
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
  if (precision.lettered) return letterOf(value.toNumber());
  return withUnits(asAsked(value, precision), precision, precision.places, precision.places);
}

/** "1030.23", "6.09" */
export function answerValue(value: Decimal, precision: Precision): string {
  if (precision.lettered) return letterOf(value.toNumber());
  return plain(asAsked(value, precision), precision.places);
}
