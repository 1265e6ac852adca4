import { expect, test } from 'vitest';
import { figureValue } from '../../../src/kit/example/figure';
import { drawerOf } from '../../support/formula-drawer';
import { taught } from '../../support/taught';
import { outcomeOf, refusalsOf, resultsOf, rowsOf } from '../../support/outcomes';
import { heightsNamed, heightsOf } from '../../support/charts';

// Worked out with Python's decimal module: prices payment by payment, and modified duration as a central
// difference of the price.
test.each([
  ['', { full: '105.233467', cost: '10523.35', 'accrued-cost': '71.79' }],
  ['', { 'macaulay-duration': '8.1657', 'modified-duration': '8.0243' }],
  ['', { 'estimated-move': '844.42', fall: '805.61', rise: '886.00' }],
  ['convention=street', { clean: '104.519322', 'modified-duration': '8.0223' }],
  ['maturity=2052-11-15', { 'modified-duration': '17.6023', fall: '1732.44', rise: '2209.58' }],
  ['maturity=2023-05-15&convention=street', { cost: '10088.68', 'modified-duration': '0.3222' }],
  ['yield=4.125&settlement=2023-05-15', { clean: '100.000000', accrued: '0.000000' }],
])('?%s gives %o', (query, figures) => {
  expect(resultsOf('bond-price', query)).toMatchObject(figures);
});

test.each([
  ['settlement=2023-02-29', 'settlement', 'Feb 2023 has days 1 to 28.'],
  ['settlement=2032-11-15', 'settlement', 'must come before maturity, Nov 15, 2032'],
  ['maturity=2123-01-18', 'maturity', 'at most 100 years after settlement'],
])('?%s is refused at %s: %s', (query, input, message) => {
  expect(refusalsOf('bond-price', query)).toEqual({ [input]: expect.stringContaining(message) });
});

test('the schedule runs from the next coupon to maturity, each payment with its present value', () => {
  const rows = rowsOf(outcomeOf('bond-price').tables.schedule);
  expect(rows).toHaveLength(20);
  expect(rows[0]).toEqual(['May 15, 2023', '206.25', '0.988481', '203.87']);
  expect(rows[19]).toEqual(['Nov 15, 2032', '10206.25', '0.705950', '7205.10']);
});

test.each(['-50', '-0.2', '0', '3.575', '10', '17', '100'])(
  'the curve falls through the reader’s own point at a yield of %s%%',
  (rate) => {
    const { charts, results } = outcomeOf('bond-price', `yield=${rate}`);
    const { marker, series } = charts.main;
    const prices = heightsOf(series[0]);
    expect(series[0].points[marker][0].times(100).toFixed()).toBe(rate);
    for (const values of series.map(heightsOf))
      expect(values[marker].toFixed(6)).toBe(figureValue(results.clean));
    expect(prices.slice(1).every((price, index) => price.lt(prices[index]))).toBe(true);
  },
);

test('the columns of the payments chart are the rows of the table', () => {
  const { charts, tables } = outcomeOf('bond-price');
  const drawn = (label) =>
    heightsNamed(charts.payments, label)
      .slice(1)
      .map((value) => value.toFixed(2));
  const rows = rowsOf(tables.schedule);
  expect(drawn('Payment')).toEqual(rows.map((row) => row[1]));
  expect(drawn('Worth')).toEqual(rows.map((row) => row[3]));
});

test('MDURATION’s figure is given where the Treasury’s rule moves the modified duration', () => {
  expect(resultsOf('bond-price')).toMatchObject({
    'modified-duration': '8.0243',
    'textbook-duration': '8.0223',
  });
  expect(outcomeOf('bond-price').flags['durations-differ']).toBe(true);
  expect(resultsOf('bond-price', 'convention=street')['modified-duration']).toBe('8.0223');
  expect(outcomeOf('bond-price', 'convention=street').flags['durations-differ']).toBe(false);
});

test('the sawtooth stops before maturity', () => {
  const { says } = taught('bond-price', { settlement: '2025-03-10', maturity: '2025-07-10' }).frame(
    'sawtooth',
    'last',
  );
  expect(says).toContain('Jun 10, 2025');
});

test('the pin stands at the average wait', () => {
  // 8.1657 years is 16.33 half-years, and the first payment is 118/181 of one away.
  const [{ pin }] = taught('bond-price').frame('average-wait').pictures;
  expect(pin).toEqual({ column: 16, text: 'Average wait: 8.17 yr' });
});

test('at ?convention=street it offers a spreadsheet formula', async () => {
  expect((await drawerOf('bond-price', { convention: 'street' })).formulas[0]).toBe(
    '=PRICE(DATE(2023, 1, 17), DATE(2032, 11, 15), 0.04125, 0.03575, 100, 2, 1)',
  );
});

// LibreOffice accepts some of these, so recalculating there would not notice.
test('at ?yield=-1&convention=street it avoids the functions that Excel refuses there', async () => {
  expect((await drawerOf('bond-price', { yield: '-1', convention: 'street' })).formulas.join()).not.toMatch(
    /EFFECT|NOMINAL|PRICE|YIELD/,
  );
});

test('at the defaults it says that no built-in function follows its convention', async () => {
  expect((await drawerOf('bond-price')).note).toContain('No built-in function');
});
