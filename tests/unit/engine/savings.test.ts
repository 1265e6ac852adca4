import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Decimal } from '../../../src/engine/basics/decimal';
import { futureValue, type SavingsPlan } from '../../../src/engine/savings/savings';
import type { Timing } from '../../../src/engine/time-value/time-value';
import {
  doublingTime,
  solveDeposit,
  solvePrincipal,
  solveRate,
  solveYears,
} from '../../../src/engine/savings/savings-goal';
import figures from '../../fixtures/engine-figures.json';
import {
  anyFrequency,
  anyMoney,
  anyRate,
  anyYears,
  cases,
  d,
  expectNear,
  found,
  frequencyOf,
  percent,
} from './support';

const usual: SavingsPlan = {
  principal: d(10000),
  rate: percent(5),
  frequency: 2,
  years: d(10),
  deposit: d(0),
  depositsPerYear: 2,
  timing: 'end',
};
const anyPlan = fc.record<SavingsPlan>({
  principal: anyMoney,
  rate: anyRate,
  frequency: anyFrequency,
  years: anyYears(0, 100),
  deposit: anyMoney,
  depositsPerYear: fc.constantFrom(1, 2, 4, 12, 26, 52),
  timing: fc.constantFrom('end', 'start'),
});

test.each(cases(figures.savings))(
  '%s percent, frequency %s, with %s deposits a year at the %s, matches a period-by-period sum',
  (rate, frequency, deposits, timing, balance) => {
    const plan = {
      principal: d(2500),
      rate: percent(rate),
      frequency: frequencyOf(frequency),
      years: d(7),
      deposit: d(75),
      depositsPerYear: Number(deposits),
      timing: timing as Timing,
    };
    expect(futureValue(plan).balance.toFixed(2)).toBe(balance);
  },
);

test('a part period counts as in spreadsheet FV', () => {
  // 100 (1.21^1.5 - 1)/0.21 = 33.1/0.21.
  const plan = { ...usual, principal: d(0), rate: percent(42), years: d(0.75), deposit: d(100) };
  expect(futureValue(plan).balance.toFixed()).toBe('157.62');
});

test('a zero rate adds up the deposits', () => {
  const { balance, paidIn, interest } = futureValue({ ...usual, rate: d(0), deposit: d(100) });
  expect([balance, paidIn, interest].map(String)).toEqual(['12000', '12000', '0']);
});

describe('a solved value, put back, gives the goal', () => {
  function putBack(solve: (plan: SavingsPlan, goal: Decimal) => Partial<SavingsPlan>): void {
    fc.assert(
      fc.property(anyPlan, (plan) => {
        const goal = futureValue(plan).unrounded;
        fc.pre(goal.gte(0.01) && goal.lte(1e12) && plan.years.gt(0));
        expectNear(futureValue({ ...plan, ...solve(plan, goal) }).unrounded, goal, 1e-7);
      }),
      { numRuns: 100 },
    );
  }

  test('principal', () =>
    putBack((plan, goal) => ({ principal: found(solvePrincipal(plan, goal)).unrounded })));

  test('deposit', () => putBack((plan, goal) => ({ deposit: found(solveDeposit(plan, goal)).unrounded })));

  test('years', () =>
    putBack((plan, goal) => {
      // A balance that has all but leveled off no longer tells the time.
      fc.pre(plan.rate.times(plan.years).gt(-15) && plan.years.lt(100));
      return { years: found(solveYears(plan, goal)).years };
    }));

  test('rate, by brackets that close in on it quickly', () =>
    putBack((plan, goal) => {
      fc.pre(plan.years.times(plan.depositsPerYear).gt(1));
      const { rate, trail } = found(solveRate(plan, goal));
      expect(trail.length).toBeLessThan(25);
      trail.forEach(({ low, high }, index) => {
        const before = trail[index - 1];
        expect(low.lte(rate) && rate.lte(high)).toBe(true);
        if (before) expect(high.minus(low).lt(before.high.minus(before.low))).toBe(true);
      });
      return { rate };
    }));
});

test('a round rate comes back exactly', () => {
  expect(found(solveRate({ ...usual, years: d(1) }, d('10506.25'))).rate.toFixed()).toBe('0.05');
  expect(found(solveRate({ ...usual, deposit: d(100) }, d(12000))).rate.toFixed()).toBe('0');
});

test('a rate next to zero is still found', () => {
  const plan = { ...usual, principal: d(0), deposit: d(1e8), depositsPerYear: 52, years: d(100) };
  const goal = d('520000000000.01');
  expect(futureValue({ ...plan, rate: found(solveRate(plan, goal)).rate }).balance.eq(goal)).toBe(true);
});

test('a goal met to the cent already needs no deposit', () => {
  expect(found(solveDeposit(usual, d('16386.16'))).amount.toFixed()).toBe('0');
});

test.each([
  ['negative-principal', solvePrincipal({ ...usual, deposit: d(1000) }, d(20000))],
  ['negative-deposit', solveDeposit(usual, d(12000))],
  ['no-time', solveDeposit({ ...usual, years: d(0) }, d(12000))],
  ['no-time', solveRate({ ...usual, years: d(0) }, d(12000))],
  ['nothing-invested', solveRate({ ...usual, principal: d(0) }, d(1))],
  ['nothing-invested', solveYears({ ...usual, principal: d(0) }, d(1))],
  ['too-short', solveRate({ ...usual, principal: d(0), deposit: d(100), years: d(0.5) }, d(100))],
  ['rate-too-high', solveRate(usual, d(1e12))],
  ['rate-too-low', solveRate(usual, d(1))],
  ['rate-too-low', solveRate(usual, d(0))],
  ['already-passed', solveYears(usual, d(9000))],
  ['never-reached', solveYears({ ...usual, rate: d(0) }, d(20000))],
  ['never-reached', solveYears({ ...usual, rate: percent(-5) }, d(0))],
  ['never-reached', solveYears({ ...usual, rate: percent(-5), deposit: d(500) }, d(20000))],
  ['over-100-years', solveYears({ ...usual, rate: percent(0.5) }, d(20000))],
  ['never-reached', doublingTime(d(0), 2)],
])('no answer comes with its reason: %s', (reason, answer) => {
  expect(answer).toEqual({ ok: false, reason });
});

test('doubling time is ln 2 over the yearly log growth, beside the rule of 72', () => {
  const { years, ruleOf72 } = found(doublingTime(percent(6), 2));
  expectNear(years, Math.LN2 / (2 * Math.log(1.03)), 1e-12);
  expect(ruleOf72.toFixed()).toBe('12');
  expect(found(doublingTime(d(1), 1)).years.toFixed()).toBe('1');
});
