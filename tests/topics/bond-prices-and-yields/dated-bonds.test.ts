import { describe, expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { fieldTexts } from '../../../src/kit/example/evaluate';
import { figureValue } from '../../../src/kit/example/figure';
import { linkQuery } from '../../../src/kit/example/link';
import { outcomeOf, refusalsOf, resultsOf, rowsOf } from '../../support/outcomes';

// Worked out with Python's decimal module: prices payment by payment, modified duration as a central
// difference of the price, and yields by bisection.
test.each([
  ['bond-price', '', { full: '105.233467', cost: '10523.35', 'accrued-cost': '71.79' }],
  ['bond-price', '', { 'macaulay-duration': '8.1657', 'modified-duration': '8.0243' }],
  ['bond-price', '', { 'estimated-move': '844.42', fall: '805.61', rise: '886.00' }],
  ['bond-price', 'convention=street', { clean: '104.519322', 'modified-duration': '8.0223' }],
  ['bond-price', 'maturity=2052-11-15', { 'modified-duration': '17.6023', fall: '1732.44', rise: '2209.58' }],
  [
    'bond-price',
    'maturity=2023-05-15&convention=street',
    { cost: '10088.68', 'modified-duration': '0.3222' },
  ],
  ['bond-price', 'yield=4.125&settlement=2023-05-15', { clean: '100.000000', accrued: '0.000000' }],
  ['bond-yield', 'price=99-16', { yield: '4.1864', 'current-yield': '4.1457' }],
  ['bond-yield', 'price=99-16%2B', { yield: '4.1844', clean: '99.515625' }],
  ['bond-yield', 'price=150', { yield: '-0.7649' }],
  // 99 + 16.125/32 is 99.50390625, and a large purchase shows its last two places.
  ['bond-yield', 'price=99-161&face=100000000', { yield: '4.1859', 'clean-cost': '99503906.25' }],
  ['municipal', 'tax=37', { 'equivalent-rate': '5.5556' }],
])('%s ?%s gives %o', (id, query, figures) => {
  expect(resultsOf(id, query)).toMatchObject(figures);
});

test.each([
  ['bond-price', 'settlement=2023-02-29', 'settlement', 'Feb 2023 has days 1 to 28.'],
  ['bond-price', 'settlement=2032-11-15', 'settlement', 'must come before maturity, Nov 15, 2032'],
  ['bond-yield', 'maturity=2020-01-01', 'settlement', 'must come before maturity, Jan 1, 2020'],
  ['bond-price', 'maturity=2123-01-18', 'maturity', 'at most 100 years after settlement'],
  ['bond-yield', 'price=1', 'price', 'a yield above 100%'],
  ['bond-yield', 'price=1045&maturity=2024-11-15', 'price', 'a yield below −50%'],
  ['bond-yield', 'settlement=2024-08-30&maturity=2024-08-31&basis=30-360', 'settlement', 'no days are left'],
])('%s ?%s is refused at %s: %s', (id, query, input, message) => {
  expect(refusalsOf(id, query)).toEqual({ [input]: expect.stringContaining(message) });
});

test.each([
  ['', /^Treasury.*simple interest\. Days follow the calendar/],
  ['convention=street&basis=30-360', /^Street.*compound interest\. Every month counts as 30/],
  ['convention=street&maturity=2023-05-15', /^Street.*simple interest/],
])('?%s names the convention in use', (query, words) => {
  expect(outcomeOf('bond-price', query).convention).toMatch(words);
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
    const { xs, marker, series } = charts.main;
    const prices = series[0].values;
    expect(xs[marker].times(100).toFixed()).toBe(rate);
    for (const { values } of series) expect(values[marker].toFixed(6)).toBe(figureValue(results.clean));
    expect(prices.slice(1).every((price, index) => price.lt(prices[index]))).toBe(true);
  },
);

test('the search table starts from the whole range and ends on the answer', () => {
  const rows = rowsOf(outcomeOf('bond-yield', 'price=99-16').tables.search);
  expect(rows[0]).toEqual(['−50% to 100%', '0.0000', '140.532113']);
  expect(rows.findIndex(([, tried]) => tried === '4.1864')).toBe(rows.length - 1);
});

describe('fields', () => {
  const definition = definitions['bond-yield'];

  test('a link carries ISO dates and a decimal price, however they were typed', () => {
    const texts = fieldTexts(definition, { price: '99-16+', maturity: '15 May 2040' });
    expect(linkQuery(definition, texts)).toBe('?price=99.515625&maturity=2040-05-15');
  });

  test.each([
    ['settlement', '2024-02-28', 1, 'Feb 29, 2024'],
    ['settlement', '2023-01-05', -10, 'Dec 26, 2022'],
    ['settlement', '1970-01-01', -1, 'Jan 1, 1970'],
    ['price', '99-16', 1, '99.75'],
    ['price', '0.1', -1, '0.01'],
  ])('the arrow keys move %s from %s by %i to %s', (name, text, steps, moved) => {
    const input = definition.inputs[name];
    expect(input.nudge(input.read(text).value, steps)).toBe(moved);
  });
});

test('the columns of the payments chart are the rows of the table', () => {
  const { charts, tables } = outcomeOf('bond-price');
  const drawn = (label) =>
    charts.payments.series
      .find((series) => series.label === label)
      .values.slice(1)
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
