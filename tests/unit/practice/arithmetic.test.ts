import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { calculate } from '../../../src/numbers/arithmetic/calculate';
import { topics } from '../../../src/catalog/all-topics';
import { questionAt } from '../../../src/practice/drawing/generate';
import { mark } from '../../../src/practice/marking/mark';
import { workedOut } from '../../../src/practice/marking/read-answer';

// $8,500 at 3.25% for 13 years is $12,925.09.
const question = questionAt(topics['the-formula'], { edition: 1, number: 42 }, 1);

test.each([
  '8500*1.01625^26',
  '$8,500 × (1 + 0.0325 ÷ 2)^(2 × 13)',
  '8500(1+3.25%/2)²⁶',
  '8500 x 1,01625**26',
  'The answer is 8500*1.01625^26.',
  '=FV(0.0325/2, 26, 0, -8500)',
  '=fv(3,25%/2; 26; 0; -8500)',
  '=-FV(0.01625,26,,8500)',
])('%s is worked out, shown and right', (text) => {
  expect(mark(question, text)).toMatchObject({ outcome: 'right', note: 'That comes to $12,925.09.' });
});

test('arithmetic that makes a slip is told which', () => {
  expect(mark(question, '8500*1.0325^26').slip.id).toBe('rate-not-halved');
});

test.each([
  ['2+3*4', 14],
  ['2^3^2', 512],
  ['-2^2', -4],
  ['2^-2', 0.25],
  ['8/4/2', 1],
  ['10-4-3', 3],
  ['e^0.5', Math.exp(0.5)],
  ['ln(2)/ln(1.03)', Math.LN2 / Math.log(1.03)],
  ['FV(0.02, 10, -100, -1000, 1)', 1000 * 1.02 ** 10 + (100 * 1.02 * (1.02 ** 10 - 1)) / 0.02],
  ['FV(0, 10, -100, -1000)', 2000],
  ['PV(0.02, 10, 0, -1000)', 1000 / 1.02 ** 10],
  ['PMT(0.01, 12, -1000)', 10 / (1 - 1.01 ** -12)],
  ['PV(0, 10, -100, -1000, 1)', 2000],
  ['PMT(0, 10, -1000, -500, 1)', 150],
  // Two periods, followed by hand: 1,000 halves and gains 100, twice.
  ['FV(-0.5, 2, -100, -1000)', 400],
  ['PV(-0.5, 2, -100, 400)', -1000],
  ['PMT(-0.5, 2, -1000, 400)', -100],
  // 1,000 gains 100 and then halves, twice.
  ['FV(-0.5, 2, -100, -1000, 1)', 325],
  ['PV(-0.5, 2, -100, 325, 1)', -1000],
  ['PMT(-0.5, 2, -1000, 325, 1)', -100],
  ['PV(0.25, 2, -100, 0, 1)', 100 + 80],
  ['PMT(0.25, 2, 180, 0, 1)', -100],
  // The payments are the interest, so the debt stays, however long it runs.
  ['FV(0.05, 2000, -50, 1000)', -1000],
  ['EFFECT(0.06, 4)', 1.015 ** 4 - 1],
])('%s is %d', (text, value) => expect(calculate(text).toNumber()).toBeCloseTo(value, 8));

test.each([
  ['9^9^9', /too large/],
  ['1e999*2', /too large/],
  ['1/0', /division by zero/],
  ['PMT(0.01, 0, -1000)', /has no value/],
  ['FV(-2, 0.5, 200, 100)', /has no value/],
  ['PV(0.5, 5000, -100)', /power in that is too large/],
  ['PMT(0.01, 12, -1000, 0, 2)', /must be 0 or 1/],
  ['(1+2', /never closed/],
  ['8500*', /stops short/],
  ['=FV(B2/B4, 26, 0, -B1)', /number that B2 holds/],
  ['=FV(0.01625, 26, 0, -8,500)', /thousands commas/],
  ['alert(1)', /Can’t read “alert”/],
  ['constructor(1)', /Can’t read “constructor”/],
  [`${'1+'.repeat(80)}1`, /at most 160/],
])('%s is not marked, and the cause is named', (text, message) => {
  expect(mark(question, text)).toEqual({ outcome: 'unreadable', message: expect.stringMatching(message) });
});

test('a sum is shown as it is typed, and a plain or unfinished one is not', () => {
  const shown = ['0.0325/2', '12925.09', '8500*(1+'].map((text) => workedOut(text, question.precision));
  expect(shown).toEqual(['0.01625', '', '']);
});

test('any run of signs, numbers and functions gets a verdict', async () => {
  const parts =
    '0 1 9 0.5 1e9 1e-99 - + * / ^ ( ) , % e ln( sqrt( exp( FV( PMT( EFFECT( NOMINAL( ROUND('.split(' ');
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 14 }), (tokens) => {
      expect(mark(question, tokens.join('')).message).toMatch(/^(?!.*(NaN|Infinity|undefined)).+\.$/);
    }),
  );
});
