import { type Decimal, roundHalfUp, trim } from '../../engine/basics/decimal';
import { formatMoney, formatNumber } from '../../numbers/format';
import {
  answerText,
  asAsked,
  asTyped,
  lastPlace,
  type Precision,
  precisionName,
  unitsOf,
} from '../../kit/questions/precision';
import type { Choice, Markable, PlacedSlip } from '../../kit/questions/question';
import { MAX_ANSWER_LENGTH, readAnswer, withoutLeadIn } from './read-answer';

export interface Mark {
  /** `rounding` is right but for rounding. `unreadable` is no attempt, and is never counted. */
  outcome: 'unreadable' | 'right' | 'rounding' | 'wrong';
  message: string;
  slip?: PlacedSlip;
  /** How text in another style than the site's was understood, or what arithmetic came to. */
  note?: string | undefined;
}

/** Within this share of the answer, a miss is called close. */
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
  const { answer, precision, exact } = question;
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
  const rounding = question.roundings.find(({ value }) => equals(value));
  if (rounding) return otherRounding(question, rounding.value, rounding.cause);
  if (!exact && isBeside(answer, '0.01')) {
    const gap = isMoney ? 'a cent away' : 'off by one in the last place';
    return {
      outcome: 'rounding',
      message: `The answer is ${shown}, and you are ${gap}. That comes from rounding along the way, or from cutting digits off at the end.`,
    };
  }

  // With a reader's own numbers, such as a zero rate, a slip can give the right answer. Then it explains nothing.
  // The answer rounded a little too far is likelier than an optional slip that happens to give the same.
  const slips = question.slips.filter(
    ({ value, optional }) =>
      !asAsked(value, precision).eq(asAsked(answer, precision)) && !(optional && shortens(answer)),
  );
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
        ? 'That is close, but further off than rounding to six places explains. Check the rate and the periods, and round only at the end.'
        : `That is too ${given.gt(asTyped(answer, precision)) ? 'high' : 'low'}, and it matches none of the usual slips.`,
  };
}

function markChoice({ answer, slips }: Markable, choices: Choice[], text: string): Mark {
  const [, letter] = /^\(?([a-z])[).]?$/i.exec(withoutLeadIn(text.slice(0, MAX_ANSWER_LENGTH))) ?? [];
  const index = choices.findIndex(({ key }) => key === letter?.toUpperCase());
  const message = choices[index]?.reply;
  if (!message) return { outcome: 'unreadable', message: `Choose one, from A to ${choices.at(-1)?.key}.` };
  if (answer.eq(index)) return { outcome: 'right', message };
  const slip = slips.find(({ value }) => value.eq(index));
  return { outcome: 'wrong', message, ...(slip && { slip }) };
}

export function isAccepted(result: Pick<Mark, 'outcome'> | undefined): boolean {
  return result?.outcome === 'right' || result?.outcome === 'rounding';
}

/** Whether a numeral stops at whole dollars, or before the places asked. "12925.00" and "6.10" claim their zeros. */
function isShort(numeral: string, value: Decimal, { kind, places }: Precision): boolean {
  return kind === 'money'
    ? value.isInteger() && !/[.,](?:00?|0{4,})\D*$|\d{4}\.000|,\d{3}\.000/.test(numeral)
    : value.decimalPlaces() < places && !/[.,]\d*0\D*$/.test(numeral);
}

/** Arithmetic for a rate may come to a fraction or to a percent. If neither is recognized, under 1 is a fraction. */
function markArithmetic(question: Markable, value: Decimal): Mark {
  const { precision } = question;
  const percent = value.times(100);
  const isKnown = (given: Decimal): boolean => {
    const result = judge(question, given, false);
    return isAccepted(result) || !!result.slip;
  };
  const isFraction =
    precision.kind === 'percent' && (isKnown(percent) || (!isKnown(value) && value.abs().lt(1)));
  const given = isFraction ? percent : value;
  const result = judge(question, given, false);
  const [before, after] = unitsOf(precision);
  const places = precision.kind === 'money' ? 2 : precision.places + 2;
  return {
    ...result,
    note: `That comes to ${formatNumber(given, places, precision.places, before)}${after}.`,
  };
}

/** `text` is a number, arithmetic, or the letter of a choice. */
export function mark(question: Markable, text: string): Mark {
  const { precision, choices } = question;
  if (choices) return markChoice(question, choices, text);
  const reading = readAnswer(text, precision);
  if (!reading.ok) return { outcome: 'unreadable', message: reading.message };

  const { value, note, numeral } = reading;
  if (numeral === undefined) return markArithmetic(question, value);
  const result = judge(question, value, isShort(numeral, value, precision));

  const isMiss = result.outcome === 'wrong' && !result.slip;
  if (isMiss && precision.kind === 'percent' && !numeral.includes('%')) {
    const meant = value.times(100);
    if (isAccepted(judge(question, meant, false))) {
      const [typed, percent] = [value, meant].map((each) => formatNumber(each, 10));
      return {
        outcome: 'unreadable',
        message: `This box takes a percent, so that reads as ${typed}%. For ${percent}%, type ${percent}.`,
      };
    }
  }
  return { ...result, note };
}
