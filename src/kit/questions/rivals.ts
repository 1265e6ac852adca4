import { Decimal } from '../../engine/basics/decimal';
import type { FigureKind } from '../example/figure';
import { asAsked, lastPlace, MOST_PLACES, type Precision } from './precision';
import type { Markable, PlacedSlip } from './question';
import { DOLLAR } from '../../numbers/currency';

// The figures that must never pass for the answer: a slip's, and those in the question itself.

const ROUNDING_SLIPS = ['rounded-early', 'rate-rounded', 'factor-rounded'];

/** A slip that is itself only rounding does no harm where it lands beside the answer. */
export const isRival = ({ id, optional }: PlacedSlip): boolean => !(optional && ROUNDING_SLIPS.includes(id));

/** The sizes of the figures in a question's words that are in the units of this kind of answer. Give it `originalWords`. */
export function givensIn(text: string, kind: FigureKind): Decimal[] {
  const sign = kind === 'money' ? DOLLAR.sign[0] : kind === 'percent' ? '%' : '';
  return [...text.matchAll(/(\$?)(\d+(?:,\d{3})*(?:\.\d+)?)(%?)/g)]
    .filter(([, before, , after]) => `${before}${after}` === sign)
    .map(([, , digits = '']) => new Decimal(digits.replaceAll(',', '')).div(sign === '%' ? 100 : 1));
}

/** For numbers that no one has chosen to keep apart: asks for up to two more places, if a rival needs them. */
export function withEnoughPlaces<Asked extends Markable>(question: Asked): Asked {
  const { answer, precision, slips, closeSlips = [], givens } = question;
  if (precision.kind === 'money' || !precision.places) return question;
  const rivals = [...[...slips, ...closeSlips].filter(isRival).map(({ value }) => value), ...givens];
  const apartAt = (finer: Precision): number =>
    rivals.filter((rival) => asAsked(rival, finer).minus(asAsked(answer, finer)).abs().gt(lastPlace(finer)))
      .length;
  const best = [1, 2]
    .map((more) => ({ ...precision, places: Math.min(precision.places + more, MOST_PLACES) }))
    .reduce((chosen, finer) => (apartAt(finer) > apartAt(chosen) ? finer : chosen), precision);
  return { ...question, precision: best, usualPlaces: precision.places };
}
