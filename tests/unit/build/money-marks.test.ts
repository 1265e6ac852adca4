import { expect, test } from 'vitest';
import { markMoney } from '../../../src/build/plugins/money-marks';
import { currencyCoded } from '../../../src/numbers/currencies';
import { inCurrency } from '../../../src/numbers/currency';
import { fromDollars } from '../../../src/numbers/dollar-text';

test('marks amounts and words in prose, and leaves the rest of the page byte for byte', () => {
  expect(markMoney('<!doctype html><p title="$5">A &amp; B pay $1,450.50, to the cent.<br></p>')).toBe(
    '<!doctype html><p title="$5">A &amp; B pay <span data-money>$1,450.50</span>, to the <span data-money>cent</span>.<br></p>',
  );
});

test.each([
  '<p><span data-part="Result">$5</span></p>',
  '<div data-practice="loans"><p>$5</p></div>',
  '<div data-fixed><p>$5</p></div>',
  '<div data-keeps-dollars><p>$5</p></div>',
  '<p>$5</p><section data-example="i-bond" data-keeps-dollars></section>',
  '<head><title>One dollar</title></head><script>const cents = 1;</script>',
  '<p>A recent percent in $B$2, for a century</p>',
])('marks nothing in %s', (html) => expect(markMoney(html)).toBe(html));

test.each([
  ['INR', 'Dollars: $380,000, or $1,017.80 to the cent.', 'Rupees: ₹3,80,000, or ₹1,017.80 to the paisa.'],
  ['GBP', 'a few cents on each dollar', 'a few pence on each pound'],
  ['PLN', '$15,000 or $1 trillion', '15\u00a0000\u00a0zł or 1 trillion\u00a0zł'],
  ['XXX', '−$5.00', '−5.00'],
])('in %s, rewrites "%s"', (code, text, expected) =>
  expect(inCurrency(currencyCoded(code), () => fromDollars(text))).toBe(expected),
);
