import type { Decimal } from '../../engine/basics/decimal';
import { formatMoney, formatNumber } from '../../numbers/format';
import { withUnits } from '../../kit/questions/precision';
import type { Choice, Markable } from '../../kit/questions/question';
import { judge, type Mark } from './judge';
import { MAX_ANSWER_LENGTH, readAnswer, withoutLeadIn } from './read-answer';
import { inCurrencyOf } from '../../kit/example/book';

export type { Mark };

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

/** The decimal places that a numeral claims, counting its zeros: two for "12925.00", and none for "12,000". */
function placesIn(numeral: string, value: Decimal): number {
  const [, before = '', decimals = ''] = /^(.*)[.,](\d+)\D*$/.exec(numeral) ?? [];
  const isPoint = value
    .abs()
    .trunc()
    .eq(`0${before.replace(/\D/g, '')}`);
  return Math.max(value.decimalPlaces(), isPoint ? decimals.length : 0);
}

/** For a figure that is right but for the way it is written: a rate as a decimal, or a comma for the point. */
function misreading(question: Markable, numeral: string, value: Decimal): string | undefined {
  const { kind } = question.precision;
  const isDecimal = kind === 'percent' && !numeral.includes('%');
  if (!isDecimal && !(kind === 'money' && /^\D*\d{1,3},\d{3}\D*$/.test(numeral))) return undefined;
  const meant = isDecimal ? value.times(100) : value.div(1000);
  if (!isAccepted(judge(question, meant))) return undefined;
  const [read, other] = [value, meant].map((each) =>
    isDecimal ? formatNumber(each, 10) : formatMoney(each, 10, 0),
  );
  return isDecimal
    ? `This box takes a percent, so that reads as ${read}%. For ${other}%, type ${other}.`
    : `That reads as ${read}. For ${other}, type a point in place of the comma.`;
}

/** Arithmetic for a rate may come to a fraction or to a percent. If neither is recognized, under 1 is a fraction. */
function markArithmetic(question: Markable, value: Decimal): Mark {
  const { precision } = question;
  const percent = value.times(100);
  const isKnown = (given: Decimal): boolean => {
    const result = judge(question, given);
    return isAccepted(result) || !!result.slip;
  };
  const isFraction =
    precision.kind === 'percent' && (isKnown(percent) || (!isKnown(value) && value.abs().lt(1)));
  const given = isFraction ? percent : value;
  const result = judge(question, given);
  const places = precision.kind === 'money' ? 2 : precision.places + 2;
  return {
    ...result,
    note: `That comes to ${withUnits(given, precision, places, precision.places)}.`,
  };
}

function markNumber(question: Markable, text: string): Mark {
  const reading = readAnswer(text, question.precision, question.answer);
  if (!reading.ok) return { outcome: 'unreadable', message: reading.message };

  const { value, note, numeral } = reading;
  if (numeral === undefined) return markArithmetic(question, value);
  const result = judge(question, value, placesIn(numeral, value));

  const message = result.outcome === 'wrong' && !result.slip && misreading(question, numeral, value);
  return message ? { outcome: 'unreadable', message } : { ...result, note };
}

/** `text` is a number, arithmetic, or the letter of a choice. */
export function mark(question: Markable, text: string): Mark {
  const { precision, choices } = question;
  return choices
    ? markChoice(question, choices, text)
    : inCurrencyOf(precision, () => markNumber(question, text));
}
