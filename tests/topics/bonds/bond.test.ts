import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { evaluate, fieldTexts } from '../../../src/kit/example/evaluate';
import { figureValue } from '../../../src/kit/example/figure';
import { outcomeOf, resultsOf } from '../../support/outcomes';
import { taught } from '../../support/taught';

// Worked out with Python's decimal module, reinvesting one coupon at a time.
test.each([
  ['reinvest=0', { balance: '15000.00', 'reinvestment-gain': '0.00' }],
  ['reinvest=2', { 'cash-total': '15000.00', balance: '15504.75' }],
  ['years=30', { 'cash-total': '25000.00', balance: '43997.90' }],
  [
    'face=1000&coupon=4.125&years=2.5&reinvest=8',
    { 'coupon-payment': '20.63', 'cash-total': '1103.15', balance: '1111.74' },
  ],
])('?%s gives the separately computed figures', (query, figures) => {
  expect(resultsOf('bond', query)).toMatchObject(figures);
});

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

test.each([
  ['half-the-rate', { years: '1' }],
  ['half-the-rate', { reinvest: '0' }],
  ['half-the-rate', { reinvest: '-2' }],
  ['drawer', { reinvest: '0' }],
  ['three-times-as-long', { reinvest: '-2' }],
])('does not offer %s at %j, where its prompt would be untrue', (variation, given) => {
  expect(taught('bond', given).scene.changes(variation)).toBeUndefined();
});

test('does not fault compounding the face value where the two rates are the same', () => {
  const ids = taught('bond')
    .marks('balance')
    .slips.map(({ id }) => id);
  expect(ids).toContain('face-left-out');
  expect(ids).not.toContain('face-compounded');
});
