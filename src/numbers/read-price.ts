import { Decimal } from '../engine/basics/decimal';
import { currency } from './currency';
import { formatAmount, formatNumber } from './format';
import type { Range } from './range';
import { type Quantity, readQuantity } from './read-quantity';
import type { Reading } from './reading';
import { readTidied, refuse } from './typed-text';
import { dropWords } from './words';

const HARMLESS = 'price clean quote quoted';

const PRICE: Quantity = {
  name: 'a price',
  example: 99.5,
  words: HARMLESS,
  prepare: (text) =>
    text.replace(/^(at )?par( value)?$/, '100').replace(/ (of (par|face)( value)?|per \D{0,4}100)$/, ''),
  places: 10,
  show: (price) => formatNumber(price, 10),
  convert: (value, units) =>
    /^(\$?#|#%)$/.test(units) || units.replace('#', '') === currency.sign.join('').trim().toLowerCase()
      ? value
      : undefined,
};

/** Points, 32nds, then part of a 32nd: a plus for a half, a digit for eighths, or a fraction. */
const QUOTE = /^(\d{1,4}) ?[-:'] ?(\d\d)(?: ?(\+)|(\d)| ([1-7])\/([248]))?$/;
const HALF_TYPED_QUOTE = /^\d{1,4} ?[-:'] ?\d?$/;
const HALF_TYPED_PART = /[-:'] ?\d\d \d\/?$/;

/** From here up, a price is likelier the dollars paid for a $1,000 bond. */
const MAYBE_PER_THOUSAND = 500;

function withScaleHint(reading: Reading<Decimal>): Reading<Decimal> {
  if (!reading.ok || reading.value.lt(MAYBE_PER_THOUSAND)) return reading;
  const [read, meant] = [reading.value, reading.value.div(10)].map(PRICE.show);
  return {
    ...reading,
    note: `Read as ${read} per 100. For ${formatAmount(reading.value, PRICE.places)} per ${formatAmount(new Decimal(1000))}, type ${meant}.`,
    instead: reading.value.lt(MAYBE_PER_THOUSAND * 10) ? [reading.value.div(10).toFixed()] : [],
  };
}

/** A price per 100 of face value, as a decimal or in 32nds: "99-16+" is 99 + 16.5/32. */
export function readPrice(typed: string, range: Range): Reading<Decimal> {
  return readTidied(
    typed,
    (text) => {
      text = dropWords(text, HARMLESS);
      if (HALF_TYPED_QUOTE.test(text)) return refuse('Write the 32nds as two digits, like 99-08.', true);
      if (HALF_TYPED_PART.test(text)) return refuse('Finish the fraction, like 99-16 1/2.', true);
      const [, points, ticks, plus, digit = 0, top, bottom] = QUOTE.exec(text) ?? [];
      if (!points) return withScaleHint(readQuantity(typed, range, PRICE));

      const eighths = plus ? 4 : top ? (Number(top) * 8) / Number(bottom) : Number(digit);
      if (Number(ticks) > 31) return refuse('The 32nds run from 00 to 31, like 99-16.');
      if (eighths > 7) return refuse('After the 32nds come eighths of a 32nd, from 0 to 7, like 99-162.');
      const price = new Decimal(Number(ticks) * 8 + eighths).div(256).plus(points);
      const reading = readQuantity(price.toFixed(), range, PRICE);
      return reading.ok ? { ...reading, note: `Read as ${PRICE.show(price)}.` } : reading;
    },
    '99.5',
  );
}
