import type { Decimal } from '../../engine/basics/decimal';
import { formatGrouped } from '../../numbers/format';
import { readMoney } from '../../numbers/read-money';
import { readNumber } from '../../numbers/read-number';
import { readPercent } from '../../numbers/read-percent';
import { readPrice } from '../../numbers/read-price';
import { readYears } from '../../numbers/read-years';
import type { Accepted, Reading, Refusal } from '../../numbers/reading';
import { refuse } from '../../numbers/typed-text';
import { calculate } from '../../numbers/arithmetic/calculate';
import { BadArithmetic } from '../../numbers/arithmetic/tokens';
import { LARGEST_ANSWER, type Precision } from '../../kit/questions/precision';
import { withoutLabels } from './labels';
import { inCurrencyOf } from '../../kit/example/book';
import { plainSum } from './plain-sum';

/** Room for a mortgage payment in one line. It also bounds the depth and the work of the arithmetic. */
export const MAX_ANSWER_LENGTH = 160;

export interface Answer extends Accepted<Decimal> {
  /** The number as typed, without the words around it. Absent for arithmetic. */
  numeral?: string;
}

const ANY_SIZE = { min: `-${LARGEST_ANSWER}`, max: LARGEST_ANSWER };

/** Tried first for rates, terms and prices, so that "4,125" is 4.125. */
const UNDER_A_THOUSAND = { min: '-999', max: '999' };

/** What a student writes before the number: "The answer is", "I got", "It’s about". */
const LEAD_IN =
  /^(?:[\p{L}\s,’'-]{0,60}(?:\b(?:is|are|be|equals|get|got|gives|owes?|earns?|have|has|worth|(?:comes?|grows?) to|it[’']?s|answer|about|around|roughly|approx(?:imately|\.)?)\b\.?|:)\s*)+/iu;

/** A sign between two things, a function, or a raised exponent. */
const ARITHMETIC = /[\d)%]\s*[-−–+*×x·/÷^([]\s*\S|[*×/÷^+]\s*$|[a-z]\s*[(^]|\S[⁰¹²³⁴-⁹]/i;

/** Drops the word that may follow arithmetic, as it may a number. */
function withoutUnit(text: string, { kind }: Precision): string {
  if (kind === 'years') return text.replace(/ years?$/i, '');
  return text.replace(/ \p{L}{3,}$/u, (word) => {
    const one = kind === 'money' && readMoney(`1${word}`, ANY_SIZE);
    return one && one.ok && one.value.eq(1) ? '' : word;
  });
}

/** The last part of "A = 500 × 1.1 = 550." is the answer. */
export function withoutLeadIn(typed: string): string {
  const last =
    typed
      .split(/[=≈~]/)
      .filter((part) => part.trim())
      .at(-1) ?? '';
  return last
    .trim()
    .replace(LEAD_IN, '')
    .replace(/([\d%)]|\p{L}{4})[.!]$/u, '$1');
}

/** An answer this many times a figure is nearer to a thousand times it. */
const NEARER_THOUSANDS = 30;

/** A field refuses parts of a cent, but an answer copied whole from a calculator has them. */
function readAmount(text: string, answer?: Decimal): Reading<Decimal> {
  const reading = readMoney(text, ANY_SIZE);
  if (reading.ok) return reading;
  const fine = readMoney(text, ANY_SIZE, 30);
  // "25.625" is 25,625 in much of Europe, which is worth asking only if the answer is of that size.
  const isPlain = fine.ok && answer?.abs().lt(fine.value.abs().times(NEARER_THOUSANDS));
  return isPlain || reading.cause === 'places' ? fine : reading;
}

const READERS = {
  percent: readPercent,
  years: readYears,
  price: readPrice,
  factor: readNumber,
  count: readNumber,
};

function readNumeral(text: string, { kind }: Precision, answer?: Decimal): Reading<Decimal> {
  if (kind === 'money') return readAmount(text, answer);
  const small = READERS[kind](text, UNDER_A_THOUSAND);
  return small.ok && kind !== 'count' ? small : READERS[kind](text, ANY_SIZE);
}

function readArithmetic(text: string): Reading<Decimal> {
  try {
    const value = calculate(text);
    return value.abs().lte(LARGEST_ANSWER)
      ? { ok: true, value }
      : refuse('That comes to more than any answer here.');
  } catch (error) {
    if (error instanceof BadArithmetic) return refuse(error.message);
    throw error;
  }
}

function readFigure(text: string, precision: Precision, answer?: Decimal): Answer | Refusal {
  const reading = readNumeral(text, precision, answer);
  // "0.05/2" is a division, even where the fields would take it for a fraction.
  const isDivision = /^[\d.]+\s*\/\s*[\d.]+$/.test(text);
  if (reading.ok && !isDivision) return { ...reading, numeral: text };
  const sum = plainSum(text);
  return ARITHMETIC.test(sum) ? readArithmetic(withoutUnit(sum, precision)) : reading;
}

/** A number by the grammar of the fields, in the units typed, or else arithmetic. `answer` settles a doubt of size. */
export function readAnswer(typed: string, precision: Precision, answer?: Decimal): Answer | Refusal {
  if (typed.length > MAX_ANSWER_LENGTH) return refuse(`Use at most ${MAX_ANSWER_LENGTH} characters.`);
  const text = withoutLeadIn(typed);
  const reading = readFigure(text, precision, answer);
  return reading.ok ? reading : readFigure(withoutLabels(text, precision.kind), precision, answer);
}

/** What arithmetic comes to, to show while it is typed. Nothing for a plain number, or for a sum that is unfinished. */
export function workedOut(typed: string, precision: Precision): string {
  const reading = readAnswer(typed, precision);
  return reading.ok && reading.numeral === undefined
    ? inCurrencyOf(precision, () => formatGrouped(reading.value, 8))
    : '';
}
