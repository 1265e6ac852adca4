import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomeOf } from '../../support/outcomes';
import { holds, LOAN, query, rate, shown } from '../../support/textbook-problems';

test('a converted rate converts back', () =>
  holds({ rate, frequency: LOAN.frequency, to: fc.constantFrom(1, 12, 26, 'continuous') }, (given) => {
    const there = outcomeOf('convert-rate', query(given))
      .results['equivalent-rate'].value.times(100)
      .toFixed(10);
    const back = { rate: there, frequency: given.to, to: given.frequency };
    expect(Number(shown('convert-rate', back, 'equivalent-rate'))).toBe(given.rate);
  }));

test('it agrees with apy and nominal-rate where they overlap', () =>
  holds({ rate, frequency: fc.constantFrom(2, 12, 52, 'continuous') }, ({ rate, frequency }) => {
    const converted = (from, to) => shown('convert-rate', { rate, frequency: from, to }, 'equivalent-rate');
    expect(converted(frequency, 1)).toBe(shown('apy', { rate, frequency }, 'apy'));
    expect(converted(1, frequency)).toBe(shown('nominal-rate', { apy: rate, frequency }, 'rate'));
  }));
