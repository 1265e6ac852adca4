import { type Decimal, roundHalfUp, trim } from '../../engine/decimal';
import { formatMoney, formatNumber } from '../../numbers/format';
import { answerText, asAsked, asTyped, lastPlace, precisionName } from './precision';
import type { Markable, PlacedSlip } from '../question';
import { readAnswer } from './read-answer';

export interface Mark {
  /** `rounding` is right but for rounding. `unreadable` is no attempt, and is never counted. */
  outcome: 'unreadable' | 'right' | 'rounding' | 'wrong';
  message: string;
  slip?: PlacedSlip;
  /** How text in another style than the site's was understood. */
  note?: string | undefined;
}

/** Within this share of the answer, early rounding is a likelier cause than a wrong method. */
const CLOSE = '0.001';

/** A slip made with a six-place factor, or on a ledger, is still that slip. */
const SLIP_CENTS = '0.25';

function otherRounding({ answer, precision }: Markable, value: Decimal, cause: string): Mark {
  const gap = answer.minus(value);
  const size = precision.kind === 'money' ? `, ${formatMoney(gap.abs())} ${gap.gt(0) ? 'more' : 'less'}` : '';
  return {
    outcome: 'rounding',
    message: `${answerText(value, precision)} comes from ${cause}. The worked solution gets ${answerText(answer, precision)}${size}. Both are right.`,
  };
}

/** `given` is in the units typed. `isShort` says that it stops at whole dollars, or one place early. */
function judge(question: Markable, given: Decimal, isShort: boolean): Mark {
  const { answer, precision, roundings, slips, exact } = question;
  const isMoney = precision.kind === 'money';
  const shown = answerText(answer, precision);
  const distance = (value: Decimal): Decimal => trim(asTyped(value, precision)).minus(given).abs();
  const equals = (value: Decimal): boolean =>
    asAsked(value, precision).eq(precision.places ? roundHalfUp(given, precision.places) : given);
  // Money arrives already rounded, so its neighbors are a whole cent away.
  const isBeside = (value: Decimal, cents: string): boolean =>
    isMoney ? distance(value).lte(cents) : precision.places > 0 && distance(value).lt(lastPlace(precision));
  const shortens = (value: Decimal): boolean =>
    isShort && roundHalfUp(asTyped(value, precision), isMoney ? 0 : precision.places - 1).eq(given);

  if (equals(answer)) return { outcome: 'right', message: `The answer is ${shown}.` };
  const rounding = roundings.find(({ value }) => equals(value));
  if (rounding) return otherRounding(question, rounding.value, rounding.cause);
  if (!exact && isBeside(answer, '0.01')) {
    const gap = isMoney ? 'a cent away' : 'off by one in the last place';
    return {
      outcome: 'rounding',
      message: `The answer is ${shown}, and you are ${gap}. That comes from rounding along the way, or from cutting digits off at the end.`,
    };
  }

  const exactSlip = slips.find(({ value }) => equals(value));
  const slip = exactSlip ?? slips.find(({ value }) => isBeside(value, SLIP_CENTS) || shortens(value));
  if (!exactSlip && shortens(answer)) {
    const wanted = precisionName(precision);
    return slip
      ? { outcome: 'unreadable', message: `That is rounded too far to mark. Give it ${wanted}.` }
      : { outcome: 'rounding', message: `You rounded further than asked. The answer ${wanted} is ${shown}.` };
  }
  if (slip) return { outcome: 'wrong', message: slip.advice, slip };

  if (equals(answer.neg())) return { outcome: 'wrong', message: 'The size is right, but the sign is not.' };
  const size = asTyped(answer, precision).abs();
  return {
    outcome: 'wrong',
    message:
      !exact && distance(answer).lte(size.times(CLOSE))
        ? 'That is close, so your method may be sound. Keep every digit in your calculator, and round only at the end.'
        : `That is too ${given.gt(asTyped(answer, precision)) ? 'high' : 'low'}, and it matches none of the usual slips. Check each step, or take a hint.`,
  };
}

export function mark(question: Markable, text: string): Mark {
  const { precision } = question;
  const reading = readAnswer(text, precision);
  if (!reading.ok) return { outcome: 'unreadable', message: reading.message };

  const { value, note } = reading;
  // "6.10" claims two places, though its value needs only one.
  const isShort =
    precision.kind === 'money'
      ? value.isInteger()
      : value.decimalPlaces() < precision.places && !/[.,]\d*0\D*$/.test(text);
  const result = judge(question, value, isShort);

  const isMiss = result.outcome === 'wrong' && !result.slip;
  if (isMiss && precision.kind === 'percent' && !text.includes('%')) {
    const meant = value.times(100);
    if (['right', 'rounding'].includes(judge(question, meant, false).outcome)) {
      const [typed, percent] = [value, meant].map((each) => formatNumber(each, 10));
      return {
        outcome: 'unreadable',
        message: `This box takes a percent, so that reads as ${typed}%. For ${percent}%, type ${percent}.`,
      };
    }
  }
  return { ...result, note };
}
