import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { fieldTexts, withChanges } from '../../../src/kit/example/evaluate';
import { fixesFor } from '../../../src/kit/example/fixes';
import { linkBeside, outcomeOf, refusalsOf, resultsOf, rowsOf } from '../../support/outcomes';

const definition = definitions['bank-cd'];
const { term, forfeit, rate } = definition.inputs;

test.each([
  ['100 days', '100d'],
  ['15-month CD', '15m'],
  ['1.5 years', '18m'],
  ['2', '24m'],
  ['26 weeks', '182d'],
  ['1 year 10 days', '12m10d'],
  ['12m10d', '12m10d'],
])('a term of "%s" is %s', (typed, linked) => expect(term.write(term.read(typed).value)).toBe(linked));

test('a term that is not whole, or has no unit, is offered the near ones', () => {
  expect(term.read('2.3 years').instead).toEqual(['28 months', '840 days']);
  expect(forfeit.read('90').instead).toEqual(['90 days', '90 months']);
  expect(refusalsOf('bank-cd', 'term=0d')).toEqual({ term: 'A CD runs for at least 1 day.' });
});

test('an arrow key steps a term in its own unit, and stays in range', () => {
  const up = (text, steps) => term.nudge(term.read(text).value, steps);
  expect([up('100d', 1), up('18m', -1), up('1d', -1)]).toEqual(['101 days', '17 months', '1 day']);
});

test.each([
  ['4.4% APY', 'rate', { quoted: 'apy', frequency: '2' }],
  ['4.4% APR', 'apy', { quoted: 'rate', frequency: '2' }],
  ['4.4% APY, compounded daily', 'rate', { quoted: 'apy', frequency: '365' }],
  ['4.4% compounded monthly', 'apy', { quoted: 'rate', frequency: '12' }],
  ['4.4', 'rate', { quoted: 'rate', frequency: '2' }],
])('typing "%s" while it is quoted as %s sets %j', (typed, quoted, sets) => {
  expect(withChanges(definition, fieldTexts(definition, { quoted }), { rate: typed })).toMatchObject(sets);
  expect(rate.read(typed).value.toNumber()).toBe(0.044);
});

test('a rate for a month is restated as a rate, never as an APY', () => {
  const [{ changes }] = fixesFor(definition, fieldTexts(definition), 'rate', rate.read('0.4% per month'));
  expect(changes).toEqual({ rate: '4.8', frequency: '12', quoted: 'rate' });
});

test('the textbook CD’s refusal of an APY leads here with the reader’s numbers', () => {
  const { example, inputs } = linkBeside('cd', 'rate', { principal: '8000', rate: '5% APY', years: '1' });
  expect(resultsOf(example, inputs)).toMatchObject({ days: '365', balance: '8400.00' });
  expect(linkBeside('cd', 'rate', 'rate=five-ish')).toBeUndefined();
});

test('the deposit is safe from the day after the last one that pays less', async () => {
  const check = (given) => {
    const { tables, results } = outcomeOf('bank-cd', { ...given, term: '13m', opened: '2026-03-15' });
    const lastShort = rowsOf(tables.schedule).findLast(([, , , cash]) => Number(cash) < 10_000);
    const safeFrom = Number(lastShort[0]) + 1;
    expect(results['safe-from']?.value.toNumber()).toBe(
      safeFrom < tables.schedule.length ? safeFrom : undefined,
    );
  };
  // The value dips on day 184, when a half-year's interest replaces 183 days'.
  check({ quoted: 'rate', forfeit: '183d' });
  const offers = fc.record({
    quoted: fc.constantFrom('apy', 'rate'),
    frequency: fc.constantFrom('1', '2', '4', '12', '365'),
    forfeit: fc.integer({ min: 5, max: 450 }).map((days) => `${days}d`),
  });
  await fc.assert(fc.property(offers, check), { numRuns: 15 });
});

test('a new CD at the break-even APY ends level with this one', () => {
  const broken = resultsOf('bank-cd');
  const renewed = {
    principal: broken['cash-out'],
    rate: broken['break-even'],
    opened: '2026-07-15',
    term: '12m',
  };
  expect(resultsOf('bank-cd', renewed).balance).toBe('10680.61');
});

test.each([
  ['held=18m', { penalty: undefined, 'cash-out': undefined, 'break-even': undefined }],
  ['held=545d', { penalty: '109.74', 'break-even': undefined }],
  ['rate=-1', { penalty: '0.00' }],
  ['rate=50&quoted=rate&forfeit=60m', { penalty: '25000.00', 'cash-out': '0.00', 'break-even': undefined }],
])('at ?%s leaving gives %j', (query, results) => expect(resultsOf('bank-cd', query)).toMatchObject(results));

test('a penalty is said to be past making up only when there is one', () => {
  const isOutOfReach = (query) => outcomeOf('bank-cd', query).flags['out-of-reach'];
  expect(['held=545d', 'principal=0', ''].map(isOutOfReach)).toEqual([true, false, false]);
});
