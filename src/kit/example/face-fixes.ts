import { Decimal, toCents } from '../../engine/basics/decimal';
import { formatAmount, formatNumber, formatPercent, formatUnsigned } from '../../numbers/format';
import type { Range } from '../../numbers/range';
import { readMoney } from '../../numbers/read-money';
import { readPrice } from '../../numbers/read-price';
import type { Reading, Refusal } from '../../numbers/reading';
import type { Texts } from '../inputs/input';
import type { Definition } from './definition';
import { type Fix, valueIn } from './fix';

const AMOUNTS: Range = { min: '0.01', max: '1000000000000' };

/** The prices per 100 that are worth offering. */
const QUOTES: Range = { min: '1', max: '200' };

const PLACES = 10;

const NO_WORDS: Partial<Refusal> = {};

type Offer = [label: string, text: string];

/** "78.25%", "78-08" or "par", where the whole bond's price belongs. */
function wholePrice(typed: string, face: Decimal): Offer[] {
  const quote = readPrice(typed, QUOTES);
  if (!quote.ok) return [];
  const price = toCents(face.times(quote.value).div(100));
  const share = formatPercent(quote.value.div(100), PLACES);
  return [[`Use ${formatAmount(price)}, which is ${share} of ${formatAmount(face)}`, formatUnsigned(price)]];
}

/** "$9,950", where a price per 100 belongs. */
function pricePer100(typed: string, face: Decimal): Offer[] {
  const paid = readMoney(typed, AMOUNTS);
  if (!paid.ok) return [];
  const quote = paid.value.times(100).div(face).toDecimalPlaces(PLACES);
  if (quote.lt(20) || quote.gt(QUOTES.max)) return [];
  const label = `Use ${formatNumber(quote, 6)}: ${formatAmount(paid.value)} for ${formatAmount(face)} of face value`;
  return [[label, quote.toFixed()]];
}

/** "$30 every six months" or "3% every six months", where a yearly rate belongs. */
function couponRate(typed: string, face: Decimal, reading: Reading<unknown>): Offer[] {
  const offer = (percent: Decimal, why: string): Offer => [
    `Use ${formatPercent(percent.div(100))} a year${why}`,
    percent.toDecimalPlaces(PLACES).toFixed(),
  ];
  const { figure, perYear, cause } = reading.ok ? NO_WORDS : reading;
  const rates =
    !figure || perYear !== 2
      ? []
      : [
          ...(cause === 'per-period' ? [] : [offer(figure, ', in two coupons')]),
          ...(cause === 'compounded'
            ? []
            : [offer(figure.times(2), `: ${figure.toFixed()}% every six months`)]),
        ];

  const paid = readMoney(typed.replace(/\b(coupons?|pays)\b/gi, ''), AMOUNTS, 4);
  const amount = paid.ok ? paid.value : paid.figure;
  // A quarterly coupon would be another bond, not this one at another rate.
  const counts = [2, 1].filter((count) => paid.ok || paid.perYear === count);
  const amounts = !amount
    ? []
    : counts.map((count) => {
        const often = count === 2 ? 'every six months' : 'a year';
        const each = formatAmount(amount, 4);
        return offer(amount.times(count * 100).div(face), `: ${each} ${often} on ${formatAmount(face)}`);
      });
  return [...rates, ...amounts];
}

/** Turns dollars into a share of the face value, or a share into dollars, whichever the field takes. */
export function faceFixes(
  definition: Definition,
  texts: Texts,
  name: string,
  reading: Reading<unknown>,
): Fix[] {
  const { kind, shareOf } = definition.inputs[name] ?? {};
  const face = valueIn(definition, texts, shareOf);
  if (!(face instanceof Decimal) || face.isZero()) return [];
  const restate = kind === 'money' ? wholePrice : kind === 'price' ? pricePer100 : couponRate;
  return restate(texts[name] ?? '', face, reading).map(([label, text]) => ({
    label,
    changes: { [name]: text },
  }));
}
