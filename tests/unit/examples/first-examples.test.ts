import { describe, expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { evaluate, fieldTexts } from '../../../src/kit/example/evaluate';
import { figureValue } from '../../../src/kit/example/figure';
import { outcomeOf } from '../../support/outcomes';

// Worked out with Python's decimal module; the bonds by reinvesting one coupon at a time.
test.each([
  ['apy', 'frequency=continuous', { apy: '6.1837', gap: '0.1837' }],
  ['nominal-rate', 'frequency=12', { rate: '5.9263' }],
  ['nominal-rate', 'frequency=continuous', { rate: '5.9118' }],
  ['bond', 'reinvest=0', { balance: '15000.00', 'reinvestment-gain': '0.00' }],
  ['bond', 'reinvest=2', { 'cash-total': '15000.00', balance: '15504.75' }],
  ['bond', 'years=30', { 'cash-total': '25000.00', balance: '43997.90' }],
  [
    'bond',
    'face=1000&coupon=4.125&years=2.5&reinvest=8',
    { 'coupon-payment': '20.63', 'cash-total': '1103.15', balance: '1111.74' },
  ],
  ['loan', '', { 'simple-interest': '2160.00', 'interest-on-interest': '258.08' }],
])('%s ?%s gives the separately computed figures', (id, query, figures) => {
  const { results } = outcomeOf(id, query);
  for (const [name, expected] of Object.entries(figures))
    expect(figureValue(results[name]), name).toBe(expected);
});

describe('frequency', () => {
  const { charts } = outcomeOf('frequency');

  test('charts what each step up adds', () => {
    const gains = charts.gains.bars.map(({ figure }) => figureValue(figure));
    expect(gains).toEqual(['152.63', '79.07', '53.79', '26.32', '0.90']);
  });

  test('charts the gain from annual to monthly, under the continuous ceiling', () => {
    const [ceiling, gains] = charts.main.series.map(({ values }) => values.map((value) => value.toFixed(2)));
    expect(new Set(ceiling)).toEqual(new Set(['312.71']));
    expect([gains[0], gains.at(-1)]).toEqual(['0.00', '285.49']);
  });
});

describe('offers', () => {
  test.each([
    ['', 'Offer A wins, by $4.08 after 5 years.'],
    ['rate-b=4.56', 'Offer B wins, by $2.18 after 5 years, although its nominal rate is lower.'],
    ['rate-a=6&rate-b=6.09&frequency-b=1', 'The APYs are equal, so neither offer wins.'],
    ['principal=10', 'Offer A has the higher APY, but here the two balances agree to the cent.'],
  ])('?%s says "%s"', (query, verdict) => {
    expect(outcomeOf('offers', query).words.verdict).toBe(verdict);
  });

  test('charts the lead of whichever offer wins', () => {
    const [lead] = outcomeOf('offers', 'rate-b=4.56').charts.main.series;
    expect([lead.label, lead.values.at(-1).toFixed(2)]).toEqual(['Lead', '2.18']);
  });
});

describe('bond', () => {
  test.each([
    ['7.3', '7 years or 7.5 years'],
    ['7 months', '0.5 years or 1 year'],
    ['0.2', '0.5 years'],
  ])('refuses a term of %s, and suggests %s', (years, nearest) => {
    const { readings, worked } = evaluate(definitions.bond, fieldTexts(definitions.bond, { years }));
    expect(worked).toBeUndefined();
    expect(readings.years.message).toBe(
      `Coupons come every six months, so use whole half-years, such as ${nearest}.`,
    );
  });

  test('takes whole half-years typed as months', () => {
    expect(figureValue(outcomeOf('bond', 'years=18 months').results['cash-total'])).toBe('10750.00');
  });

  test('calls a loss on the coupons a loss', () => {
    expect(outcomeOf('bond', 'reinvest=-1').words.comparison).toMatch(/^That is \$230\.52 less/);
  });
});

test('a loan inside its first half-year does not claim that compounding adds to it', () => {
  expect(outcomeOf('loan', 'years=0.25').words.effect).toMatch(/^which is \$1\.98 more/);
});

test('simple interest explains a balance below zero', () => {
  expect(outcomeOf('simple-interest', 'rate=-20').convention).toContain('past zero');
  expect(outcomeOf('simple-interest').convention).not.toContain('past zero');
});
