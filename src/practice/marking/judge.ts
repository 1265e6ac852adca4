import { type Decimal, roundHalfUp, trim } from '../../engine/basics/decimal';
import { formatMoney } from '../../numbers/format';
import { answerText, asAsked, asTyped, lastPlace, precisionName } from '../../kit/questions/precision';
import type { Markable, PlacedSlip } from '../../kit/questions/question';
import { isRival } from '../../kit/questions/rivals';
import { currency } from '../../numbers/currency';

export interface Mark {
  /** `rounding` is right but for rounding. `unreadable` is no attempt, and is never counted. */
  outcome: 'unreadable' | 'right' | 'rounding' | 'wrong';
  message: string;
  slip?: PlacedSlip;
  /** How text in another style than the site's was understood, or what arithmetic came to. */
  note?: string | undefined;
  /** It fits the answer, and is refused only because it has too few places to tell from another figure. */
  mayBeRight?: boolean;
}

/** Within this share of the answer, a miss is called close. */
const CLOSE = '0.001';

/** A slip made with a six-place factor, or on a ledger, is still that slip. */
const SLIP_CENTS = '0.25';

/** The ways that a typed figure can stand to a value. */
interface Fit {
  /** It stops before the places asked for. */
  isShort: boolean;
  distance(value: Decimal): Decimal;
  /** At the places asked for. */
  equals(value: Decimal): boolean;
  /** At the places that would be asked for, were no rival near. */
  usuallyEquals(value: Decimal): boolean;
  /** Within these cents, or one in the usual last place. */
  isBeside(value: Decimal, cents: string): boolean;
  /** It is the value, rounded to the places typed. */
  shortens(value: Decimal): boolean;
  /** It is short, and no further off than the value is in whole dollars, or one place early. */
  isRoughly(value: Decimal): boolean;
}

function fitOf({ precision, usualPlaces = precision.places }: Markable, given: Decimal, typed: number): Fit {
  const isMoney = precision.kind === 'money';
  const fewest = isMoney ? 0 : Math.max(usualPlaces - 1, 0);
  const isShort = typed < precision.places;
  const inUnits = (value: Decimal): Decimal => trim(asTyped(value, precision));
  const distance = (value: Decimal): Decimal => inUnits(value).minus(given).abs();
  const equalsAt = (value: Decimal, places: number): boolean =>
    roundHalfUp(inUnits(value), places).eq(places ? roundHalfUp(given, places) : given);
  return {
    isShort,
    distance,
    equals: (value) => equalsAt(value, precision.places),
    usuallyEquals: (value) => equalsAt(value, usualPlaces),
    // Money arrives already rounded, so its neighbors are a whole cent away.
    isBeside: (value, cents) =>
      isMoney
        ? distance(value).lte(cents)
        : usualPlaces > 0 && distance(value).lt(lastPlace({ ...precision, places: usualPlaces })),
    shortens: (value) => isShort && roundHalfUp(inUnits(value), Math.max(typed, fewest)).eq(given),
    isRoughly: (value) =>
      isShort && distance(value).lte(roundHalfUp(inUnits(value), fewest).minus(inUnits(value)).abs()),
  };
}

function otherRounding({ answer, precision }: Markable, value: Decimal, cause: string): Mark {
  const gap = answer.minus(value);
  const size = precision.kind === 'money' ? `, ${formatMoney(gap.abs())} ${gap.gt(0) ? 'more' : 'less'}` : '';
  return {
    outcome: 'rounding',
    message: `${answerText(value, precision)} comes from ${cause}. The worked solution gets ${answerText(answer, precision)}${size}. Both are right.`,
  };
}

/** Why a figure that no method gives is near enough, if it is. */
function allowance({ answer, precision, exact, roundings }: Markable, fit: Fit): string | undefined {
  const shown = answerText(answer, precision);
  const isUsual = [{ value: answer }, ...roundings].some(({ value }) => fit.usuallyEquals(value));
  const isBeside = !exact && fit.isBeside(answer, '0.01');
  if (fit.isShort && (isUsual || isBeside || fit.isRoughly(answer)))
    return `You rounded further than asked. The answer ${precisionName(precision)} is ${shown}.`;
  const gap = precision.kind === 'money' ? `a ${currency.cent} away` : 'a little off at the end';
  return isUsual || isBeside
    ? `The answer is ${shown}, and you are ${gap}. That comes from rounding along the way, or from cutting digits off at the end.`
    : undefined;
}

const slipped = (slip: PlacedSlip): Mark => ({ outcome: 'wrong', message: slip.advice, slip });

/** Stops a figure that is near enough, but that a slip gives too, or that the question holds. */
function objection(question: Markable, given: Decimal, fit: Fit, slips: PlacedSlip[]): Mark | undefined {
  const { answer, precision, givens } = question;
  const isCopied = givens.some((value) => asTyped(value, precision).eq(given.abs()));
  const rivals = slips.filter(isRival);
  const slip = rivals.find(({ value }) => fit.equals(value));
  if (!isCopied && !slip && !rivals.some(({ value }) => fit.shortens(value))) return undefined;

  const mayBeRight = fit.usuallyEquals(answer) || !(isCopied || (slip && !slip.optional));
  if (slip && (!fit.isShort || (isCopied && !mayBeRight))) return slipped(slip);
  if (!fit.isShort)
    return { outcome: 'wrong', message: 'That is a figure from the question, not its answer.' };
  const other = isCopied ? 'a figure in the question' : 'a common slip';
  return {
    outcome: 'unreadable',
    message: `That is rounded too far to tell from ${other}. Give it ${precisionName(precision)}.`,
    mayBeRight,
  };
}

function miss({ answer, precision, exact }: Markable, given: Decimal, fit: Fit): string {
  if (fit.equals(answer.neg())) return 'The size is right, but the sign is not.';
  const wanted = asTyped(answer, precision);
  return !exact && fit.distance(answer).lte(wanted.abs().times(CLOSE))
    ? 'That is close, but further off than rounding to six places explains. Check the rate and the periods, and round only at the end.'
    : `That is too ${given.gt(wanted) ? 'high' : 'low'}, and it matches none of the usual slips.`;
}

/** `given` is in the units typed, and `typed` is its decimal places. Arithmetic has them all. */
export function judge(question: Markable, given: Decimal, typed = Infinity): Mark {
  const { answer, precision } = question;
  const fit = fitOf(question, given, typed);
  // 6.5549 to three places is 6.555, which would round again to another figure than the answer's.
  const isFiner =
    typed > precision.places && typed < Infinity && roundHalfUp(asTyped(answer, precision), typed).eq(given);
  if (fit.equals(answer) || isFiner)
    return { outcome: 'right', message: `The answer is ${answerText(answer, precision)}.` };
  const rounding = question.roundings.find(({ value }) => fit.equals(value));
  if (rounding) return otherRounding(question, rounding.value, rounding.cause);

  // With a reader's own numbers, such as a zero rate, a slip can give the right answer. Then it explains nothing.
  const differs = ({ value }: PlacedSlip): boolean =>
    !asAsked(value, precision).eq(asAsked(answer, precision));
  const apart = question.slips.filter(differs);
  const slips = [...apart, ...(question.closeSlips ?? []).filter(differs)];

  const message = allowance(question, fit);
  if (message) return objection(question, given, fit, slips) ?? { outcome: 'rounding', message };
  const slip =
    slips.find(({ value }) => fit.equals(value)) ??
    apart.find(({ value }) => fit.isBeside(value, SLIP_CENTS) || fit.shortens(value)) ??
    slips.find(({ value }) => fit.shortens(value));
  return slip ? slipped(slip) : { outcome: 'wrong', message: miss(question, given, fit) };
}
