import type { Decimal } from '../../engine/decimal';
import { readMoney } from '../../numbers/read-money';
import { readNumber } from '../../numbers/read-number';
import { readPercent } from '../../numbers/read-percent';
import { readPrice } from '../../numbers/read-price';
import { readYears } from '../../numbers/read-years';
import type { Reading } from '../../numbers/reading';
import { MAX_TYPED_LENGTH } from '../../numbers/typed-text';
import { LARGEST_ANSWER } from '../generate/pose';
import type { Precision } from './precision';

const ANY_SIZE = { min: `-${LARGEST_ANSWER}`, max: LARGEST_ANSWER };

/** Tried first for rates, terms and prices, so that "4,125" is 4.125. */
const UNDER_A_THOUSAND = { min: '-999', max: '999' };

/** What a student writes before the number: "A =", "APY ≈", "about". */
const LEAD_IN = /^\s*(?:[\p{L} ]{0,20}[=≈~:]|about|approx(?:imately|\.)?|roughly)\s*(?=\S)/iu;

function readDollars(text: string): Reading<Decimal> {
  const reading = readMoney(text, ANY_SIZE);
  // A field refuses parts of a cent, but an answer copied whole from a calculator has them.
  return !reading.ok && reading.message.includes('decimal places') ? readMoney(text, ANY_SIZE, 30) : reading;
}

const READERS = {
  percent: readPercent,
  years: readYears,
  price: readPrice,
  factor: readNumber,
  count: readNumber,
};

/** By the grammar of the fields. The value is in the units typed. */
export function readAnswer(typed: string, { kind }: Precision): Reading<Decimal> {
  // Refused whole, or dropping a lead-in could bring it under the limit.
  if (typed.length > MAX_TYPED_LENGTH) return readNumber(typed, ANY_SIZE);
  const bare = typed.replace(LEAD_IN, '');
  // A field must not take an APY for a nominal rate, but here the question has said which it wants.
  const text = kind === 'percent' ? bare.replace(/(?<=[\d%]) ?(?:apy|ear)\s*$/i, '') : bare;
  if (kind === 'money') return readDollars(text);
  const small = READERS[kind](text, UNDER_A_THOUSAND);
  return small.ok && kind !== 'count' ? small : READERS[kind](text, ANY_SIZE);
}
