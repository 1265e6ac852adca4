import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { figureValue } from '../../../src/kit/example/figure';
import { keysAt, typedAt } from '../../support/keystrokes';
import { outcomeOf, refusalsOf, resultsOf } from '../../support/outcomes';
import {
  amount,
  answerOf,
  decimalRows,
  holds,
  LOAN,
  query,
  rate,
  shown,
  units,
} from '../../support/textbook-problems';
import { heightsNamed } from '../../support/charts';

const WAITING_LOAN = { ...LOAN, wait: fc.constantFrom(0, 0.75, 6) };

/** Each payment of one dollar discounted by itself, in floats. */
function worthOfOne({ rate, frequency, payments, years, timing, wait = 0 }) {
  const times = Array.from(
    { length: years * payments },
    (_, k) => wait + (k + Number(timing === 'end')) / payments,
  );
  return times.reduce((sum, time) => sum + (1 + rate / 100 / frequency) ** (-frequency * time), 0);
}

test('a solved value, put back, gives the goal', () =>
  holds(WAITING_LOAN, (loan) => {
    const payment = answerOf('payout', loan);
    expect(Math.abs(payment - loan.principal / worthOfOne(loan))).toBeLessThan(0.005001);

    const paid = { ...loan, payment };
    const principal = answerOf('payout', { ...paid, solve: 'principal' });
    expect(Math.abs(principal - payment * worthOfOne(loan))).toBeLessThan(0.005001);

    const found = 100 * answerOf('payout', { ...paid, solve: 'rate' });
    expect(payment * worthOfOne({ ...loan, rate: found })).toBeCloseTo(loan.principal, 3);

    // A dollar more always outruns the interest.
    const faster = { ...loan, payment: (payment + 1).toFixed(2) };
    const years = answerOf('payout', { ...faster, solve: 'years' });
    fc.pre(years * loan.payments >= 1);
    expect(answerOf('payout', { ...faster, years: years.toFixed(10), solve: 'principal' })).toBe(
      loan.principal,
    );
  }));

test('it agrees with mortgage where they overlap', () =>
  holds({ principal: amount, rate, years: LOAN.years }, (loan) => {
    const payout = resultsOf('payout', query({ ...loan, payments: 12 }));
    expect(resultsOf('mortgage', query(loan))).toMatchObject({
      payment: payout.answer,
      payments: payout.count,
      'last-payment': payout['last-payment'],
      'total-interest': payout['total-interest'],
    });
  }));

test('it agrees with timeline where they overlap', () =>
  holds({ ...WAITING_LOAN, timing: fc.constant('start') }, (loan) => {
    const flows = `0:${loan.principal};${loan.wait}:-x:${loan.years * loan.payments}:${loan.payments}`;
    expect(shown('timeline', { flows, rates: `0:${loan.rate}:${loan.frequency}` })).toBe(
      shown('payout', loan),
    );
  }));

test('every row adds up, and the last leaves exactly 0', () =>
  holds(
    { ...WAITING_LOAN, years: units(10, 120, 10), solve: fc.constantFrom('payment', 'principal') },
    (loan) => {
      const { results, tables } = outcomeOf('payout', query(loan));
      let owed = results.opening.value;
      for (const [, paid, interest, principal, balance] of decimalRows(tables.schedule)) {
        owed = owed.plus(interest).minus(paid);
        expect([balance.eq(owed), principal.plus(interest).eq(paid)]).toEqual([true, true]);
      }
      expect(owed.toFixed(2)).toBe('0.00');
      expect(String(tables.schedule.length)).toBe(figureValue(results.count));
    },
  ));

test.each([
  ['solve=years&payment=500', 'payment', /\$500\.00.*perpetuity/],
  ['solve=rate&payment=90000', 'payment', /above 100%/],
  ['years=0.25', 'years', /less than one payment period/],
])('at %s it says why there is no answer', (link, input, reason) => {
  expect(refusalsOf('payout', link)).toEqual({ [input]: expect.stringMatching(reason) });
});

test('the payments in the chart, taken back to today, add up to the principal', () => {
  const worth = heightsNamed(outcomeOf('payout', 'wait=3').charts.main, 'Worth today');
  expect(Math.abs(Decimal.sum(...worth).toNumber() - 20000)).toBeLessThan(0.05);
});

test.each([
  ['', false],
  ['years=5.25', false],
  ['solve=years&payment=30000', false],
  // $9.7678 is rounded up to $9.77, so the 720 payments are not all needed.
  ['principal=1000&rate=12&years=60&payments=12', true],
  // The payment rounds to the interest alone, so the last one has to repay the loan.
  ['rate=100&years=100&payments=52', true],
])('?%s says that rounding moved its end: %s', (query, drifts) => {
  expect(outcomeOf('payout', query).flags.drifts).toBe(drifts);
});

test('a wait is a step of its own on a financial calculator', async () => {
  const typed = await typedAt('payout', { wait: '1' });
  expect(typed).toEqual({ n: '2', iy: '5', pv: '20000', pmt: '0', fv: '-21012.50' });
});

test('at ?solve=rate&wait=1 it says why it does not fit a financial calculator', async () => {
  expect(await keysAt('payout', { solve: 'rate', wait: '1' })).toMatch(/wait/);
});
