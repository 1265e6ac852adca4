import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  annualYield,
  compoundBalance,
  type Frequency,
  growthFactor,
  nominalRate,
  periodCount,
  simpleBalance,
} from '../../../src/engine/growth/growth';
import { equivalentRate } from '../../../src/engine/growth/equivalent-rate';
import { rationalPower } from '../../../src/engine/basics/power';
import { anyFrequency, anyRate, anyYears, d, expectNear, percent } from './support';

test.each<[Frequency, string]>([
  [1, '17908.48'],
  [2, '18061.11'],
  [4, '18140.18'],
  [12, '18193.97'],
  [365, '18220.29'],
  ['continuous', '18221.19'],
])('10,000 at 6 percent for 10 years, frequency %s, is %s', (frequency, balance) => {
  expect(compoundBalance(d(10000), percent(6), frequency, d(10)).toFixed(2)).toBe(balance);
});

test('simple interest is a straight line', () => {
  expect(simpleBalance(d(10000), percent(6), d(10)).toFixed()).toBe('16000');
});

test('a part period uses a fractional exponent', () => {
  expectNear(growthFactor(percent(42), 2, d(0.25)), '1.1', 1e-35);
});

test('seven months is exactly seven monthly periods', () => {
  expect(periodCount(d(7).div(12), 12).toFixed()).toBe('7');
});

test('APY and nominal rate undo each other', () => {
  fc.assert(
    fc.property(anyRate, anyFrequency, (rate, frequency) => {
      expectNear(nominalRate(annualYield(rate, frequency), frequency), rate, 1e-30);
    }),
  );
});

test('compounding more often never pays less at a positive rate', () => {
  const frequencies: Frequency[] = [1, 2, 4, 12, 365, 'continuous'];
  fc.assert(
    fc.property(anyRate, anyYears(0, 100), (rate, years) => {
      const balances = frequencies.map((frequency) =>
        compoundBalance(d(10000), rate.abs(), frequency, years),
      );
      return balances.every((balance, index) => balance.gte(balances[index - 1] ?? 0));
    }),
    { numRuns: 100 },
  );
});

test('a year at the equivalent rate earns the APY', () => {
  fc.assert(
    fc.property(anyRate, anyFrequency, fc.constantFrom(1, 2, 12, 24, 26, 52), (rate, frequency, perYear) => {
      const yearly = equivalentRate(rate, frequency, perYear).plus(1).pow(perYear).minus(1);
      expectNear(yearly, annualYield(rate, frequency), 1e-28);
    }),
  );
});

test('a rational power agrees with the general one to 36 digits', () => {
  fc.assert(
    fc.property(anyRate, fc.nat(365), fc.integer({ min: 1, max: 184 }), (rate, p, q) => {
      const base = rate.plus(1);
      expectNear(rationalPower(base, p, q).div(base.pow(d(p).div(q))), 1, 1e-36);
    }),
  );
});
