import { describe, expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { bookOf, linkedChoice, storedChoice } from '../../../src/islands/book/choice';
import { workingMoney } from '../../../src/kit/example/wording';
import { CURRENCIES, currencyCoded } from '../../../src/numbers/currencies';
import { inCurrency } from '../../../src/numbers/currency';
import { formatMoney, formatShort, formatUnsigned } from '../../../src/numbers/format';
import { readMoney } from '../../../src/numbers/read-money';

const written = (code, write, amount) =>
  inCurrency(currencyCoded(code), () => write(new Decimal(amount))).replaceAll('\u00a0', ' ');

test.each([
  ['INR', '149932.86', '₹1,49,932.86'],
  ['INR', '-1234567890', '−₹1,23,45,67,890.00'],
  ['INR', '999', '₹999.00'],
  ['GBP', '1234567.5', '£1,234,567.50'],
  ['ZAR', '7500', 'R7 500.00'],
  ['CHF', '7500', 'CHF 7’500.00'],
  ['SEK', '-7500', '−7 500.00 kr'],
  ['none', '7500', '7,500.00'],
])('in %s, %s is %s', (code, amount, text) => expect(written(code, formatMoney, amount)).toBe(text));

test.each([
  ['INR', '25000', '₹25k'],
  ['INR', '250000', '₹2.5L'],
  ['INR', '120000000000', '₹12,000Cr'],
  ['INR', '2e20', '₹2e20'],
  ['PLN', '2500000', '2.5M zł'],
])('on an axis in %s, %s is %s', (code, amount, text) =>
  expect(written(code, (value) => formatShort(value, true), amount)).toBe(text),
);

test('an ellipsis follows the digits, and not the sign', () =>
  expect(written('SEK', workingMoney, '1.234567')).toBe('1.2346… kr'));

test.each(CURRENCIES)('the fields read back what is written in $code', (each) => {
  for (const amount of ['5', '1500', '-149932.86', '123456789012'])
    for (const write of [formatMoney, formatUnsigned]) {
      const text = inCurrency(each, () => write(new Decimal(amount)));
      const reading = inCurrency(each, () => readMoney(text, { min: '-1e12', max: '1e12' }));
      expect(reading.value?.toFixed(), text).toBe(amount);
    }
});

describe('the choice of a book', () => {
  const linked = (query) => linkedChoice(new URLSearchParams(query));

  test('opens version 1 of the stored form', () =>
    expect(storedChoice('{"currency":"INR","notation":"school"}')).toEqual({
      currency: 'INR',
      notation: 'school',
    }));

  test.each([null, '', 'null', '[', '7', '{"currency":7,"notation":"klingon"}'])(
    'takes %j as no choice',
    (text) => expect(storedChoice(text)).toEqual({}),
  );

  test('lets a link win, even for the site’s own way', () => {
    const own = { currency: 'INR', notation: 'school' };
    expect(bookOf(own, linked('currency=gbp').choice)).toEqual({ currency: 'GBP', notation: 'school' });
    expect(bookOf(own, linked('currency=USD&notation=standard').choice)).toEqual({ currency: 'USD' });
  });

  test('names what it does not know, and keeps the rest', () => {
    const { choice, ignored } = linked('currency=JPY&notation=business');
    expect(choice).toEqual({ notation: 'business' });
    expect(ignored).toEqual([expect.stringContaining('currency “JPY”')]);
  });
});
