import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  mortgage,
  type MortgageTerms,
  type PaymentRounding,
  renewal,
  type Schedule,
  SCHEDULES,
} from '../../../src/engine/loans/mortgage';
import figures from '../../fixtures/engine-figures.json';
import { anyMoney, anyRate, anyYears, cases, d, expectNear, percent } from './support';

const usual: MortgageTerms = {
  principal: d(500000),
  rate: percent(5),
  frequency: 2,
  years: d(25),
  term: d(5),
  schedule: 'monthly',
  extra: d(0),
  rounding: 'nearest',
};
const schedules = Object.keys(SCHEDULES) as Schedule[];
const anyTerms = fc.record<MortgageTerms>({
  principal: anyMoney,
  rate: anyRate,
  frequency: fc.constantFrom(2, 12),
  years: anyYears(1, 50),
  term: anyYears(0, 50),
  schedule: fc.constantFrom(...schedules),
  extra: fc.oneof(fc.constant(d(0)), anyMoney),
  rounding: fc.constantFrom('nearest', 'up'),
});

test.each(cases(figures.mortgages))(
  '%s at %s percent, frequency %s, over %s years, %s, matches a separate ledger',
  (principal, rate, frequency, years, schedule, extra, rounding, ...expected) => {
    const loan = mortgage({
      principal: d(principal),
      rate: percent(rate),
      frequency: Number(frequency),
      years: d(years),
      term: d(5),
      schedule: schedule as Schedule,
      extra: d(extra),
      rounding: rounding as PaymentRounding,
    });
    const actual = [loan.payment, loan.payments, loan.lastPayment, loan.totalInterest, loan.termBalance];
    expect(actual.map(String)).toEqual(expected.map((figure) => String(d(figure))));
  },
);

test('every ledger ends at zero, on time, having paid the principal and the interest', () => {
  fc.assert(
    fc.property(anyTerms, (terms) => {
      const loan = mortgage(terms);
      expect(loan.ledger.balanceAfter(loan.payments).isZero()).toBe(true);
      expect(loan.payments).toBeLessThanOrEqual(terms.years.times(loan.perYear).ceil().toNumber());
      expect(loan.totalPaid.minus(loan.totalInterest).eq(terms.principal)).toBe(true);
      expect(loan.lastPayment.gt(0)).toBe(terms.principal.gt(0));
    }),
  );
});

test('every row charges the period rate and adds up', () => {
  fc.assert(
    fc.property(anyTerms, (terms) => {
      const { ledger, periodRate, payment } = mortgage(terms);
      let balance = terms.principal;
      for (let number = 1; number <= ledger.length; number++) {
        const row = ledger.row(number);
        if (row.interest.minus(balance.times(periodRate)).abs().gt(0.00500001)) return false;
        if (number < ledger.length && !row.payment.eq(payment.plus(terms.extra))) return false;
        balance = balance.plus(row.interest).minus(row.payment);
        if (!row.balance.eq(balance) || !row.principal.plus(row.interest).eq(row.payment)) return false;
      }
      return balance.isZero();
    }),
    { numRuns: 40 },
  );
});

test('a run of rows adds up, and stops at the last payment', () => {
  const { ledger } = mortgage(usual);
  expect(ledger.row(1, 12).payment.toFixed()).toBe('34896.24');
  expect(ledger.row(1, 999).interest.toFixed()).toBe('372409');
  expect(ledger.row(301).payment.toFixed()).toBe('0');
});

test('an exact tie at 4% / 12 rounds up', () => {
  const loan = mortgage({ ...usual, principal: d('300001.50'), rate: percent(4), frequency: 12 });
  expect(loan.ledger.row(1).interest.toFixed()).toBe('1000.01');
});

test('rounding up leaves a payment that is already whole cents alone', () => {
  expect(mortgage({ ...usual, principal: d(300000), rate: d(0), rounding: 'up' }).payment.toFixed()).toBe(
    '1000',
  );
});

test('an extra larger than the loan clears it in one payment', () => {
  const loan = mortgage({ ...usual, rate: percent(6), frequency: 12, extra: d(1e6) });
  expect([loan.payments, loan.lastPayment.toFixed()]).toEqual([1, '502500']);
});

test('a payment that covers only the interest ends in a balloon', () => {
  const loan = mortgage({ ...usual, principal: d(120000), rate: d(1), frequency: 12, years: d(50) });
  expect([loan.payments, loan.lastPayment.toFixed(), loan.endsInBalloon]).toEqual([600, '130000', true]);
  expect(mortgage(usual).endsInBalloon).toBe(false);
});

describe('renewal', () => {
  const renew = (terms: MortgageTerms, rate: number) => renewal(terms, mortgage(terms), percent(rate));

  test('spreads the balance over the time left', () => {
    // 442,537.91 over 240 months.
    expect(renew(usual, 0)?.payment.toFixed()).toBe('1843.91');
  });

  test.each([5, 5.3])('at the same rate after %s years keeps the payment', (term) => {
    const renewed = renew({ ...usual, term: d(term) }, 5);
    expectNear(renewed?.payment ?? d(0), '2908.02', 0.01);
    expect(renewed?.payments).toBe(300 - Math.floor(term * 12));
  });

  test.each([25, 30])('is not needed after a term of %s years', (term) => {
    expect(renew({ ...usual, term: d(term) }, 6)).toBeUndefined();
  });

  test('always ends at zero', () => {
    fc.assert(
      fc.property(anyTerms, anyRate, (terms, rate) => {
        const first = mortgage(terms);
        const renewed = renewal(terms, first, rate);
        return first.termBalance.eq(renewed ? renewed.totalPaid.minus(renewed.totalInterest) : 0);
      }),
    );
  });
});
