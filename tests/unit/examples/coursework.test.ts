import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { figureValue } from '../../../src/kit/example/figure';
import { sweptRuns } from '../../sweeps';
import { outcomeOf, refusalsOf, resultsOf, rowsOf } from '../../support/outcomes';

const query = (given) => String(new URLSearchParams(given));
const units = (min, max, size) => fc.integer({ min, max }).map((count) => count / size);
const answerOf = (id, given) => outcomeOf(id, query(given)).results.answer.value.toNumber();
const shown = (id, given, name = 'answer') => resultsOf(id, query(given))[name];
const holds = (shape, check) => fc.assert(fc.property(fc.record(shape), check), sweptRuns(100));

const amount = units(100_000, 50_000_000, 100);
const rate = units(-300, 1500, 100);
const timing = fc.constantFrom('end', 'start');

const LOAN = {
  principal: amount,
  rate,
  years: fc.integer({ min: 2, max: 30 }),
  frequency: fc.constantFrom(1, 2, 4, 12, 26, 52, 365),
  payments: fc.constantFrom(1, 2, 4, 12, 26),
  timing,
};
const WAITING_LOAN = { ...LOAN, wait: fc.constantFrom(0, 0.75, 6) };
const BOND = {
  face: fc.constantFrom(1000, 25000),
  coupon: units(0, 96, 8),
  yield: rate,
  years: units(1, 60, 2),
};

/** Each payment of one dollar discounted by itself, in floats. */
function worthOfOne({ rate, frequency, payments, years, timing, wait = 0 }) {
  const times = Array.from(
    { length: years * payments },
    (_, k) => wait + (k + Number(timing === 'end')) / payments,
  );
  return times.reduce((sum, time) => sum + (1 + rate / 100 / frequency) ** (-frequency * time), 0);
}

describe('a solved value, put back, gives the goal', () => {
  test('payout', () =>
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

  test('bond-value', () =>
    holds({ ...BOND, redemption: fc.constantFrom(100, 104.2) }, (bond) => {
      const price = answerOf('bond-value', bond);
      const found = 100 * answerOf('bond-value', { ...bond, price, solve: 'yield' });
      expect(answerOf('bond-value', { ...bond, yield: found.toFixed(10) })).toBe(price);
    }));

  test('tvm', () =>
    holds(
      {
        n: fc.integer({ min: 2, max: 120 }),
        iy: rate,
        pv: amount.map((size) => -size),
        pmt: units(-90000, -100, 100),
        py: fc.constantFrom(4, 12, 73),
        cy: fc.integer({ min: 1, max: 365 }),
        timing,
      },
      (keys) => {
        const all = { ...keys, fv: answerOf('tvm', { ...keys, solve: 'fv' }) };
        for (const [solve, scale, places] of [
          ['n', 1, 12],
          ['iy', 100, 10],
        ]) {
          const found = (scale * answerOf('tvm', { ...all, solve })).toFixed(places);
          expect(answerOf('tvm', { ...all, [solve]: found, solve: 'fv' }), solve).toBe(all.fv);
        }
        for (const solve of ['pv', 'pmt'])
          expect(Math.abs(answerOf('tvm', { ...all, solve }) - keys[solve]), solve).toBeLessThan(0.011);
      },
    ));

  test('the calculator, with a goal of interest', () =>
    holds(
      {
        principal: amount,
        rate: units(50, 1500, 100),
        years: LOAN.years,
        deposit: fc.constantFrom(0, 25, 4000),
        deposits: LOAN.payments,
        timing,
      },
      (plan) => {
        const earned = shown('calculator', plan, 'interest');
        const solved = (solve) => answerOf('calculator', { ...plan, solve, given: 'interest', earned });
        expect(solved('years')).toBeCloseTo(plan.years, 2);
        expect(100 * solved('rate')).toBeCloseTo(plan.rate, 2);
        // Half a cent of interest, over the least that a dollar earns here.
        expect(Math.abs(solved('principal') - plan.principal)).toBeLessThan(0.51);
        expect(Math.abs(solved('deposit') - plan.deposit)).toBeLessThan(1.01);
      },
    ));

  test('convert-rate', () =>
    holds({ rate, frequency: LOAN.frequency, to: fc.constantFrom(1, 12, 26, 'continuous') }, (given) => {
      const there = outcomeOf('convert-rate', query(given))
        .results['equivalent-rate'].value.times(100)
        .toFixed(10);
      const back = { rate: there, frequency: given.to, to: given.frequency };
      expect(Number(shown('convert-rate', back, 'equivalent-rate'))).toBe(given.rate);
    }));
});

describe('the examples agree where they overlap', () => {
  test('payout and mortgage', () =>
    holds({ principal: amount, rate, years: LOAN.years }, (loan) => {
      const payout = resultsOf('payout', query({ ...loan, payments: 12 }));
      expect(resultsOf('mortgage', query(loan))).toMatchObject({
        payment: payout.answer,
        payments: payout.count,
        'last-payment': payout['last-payment'],
        'total-interest': payout['total-interest'],
      });
    }));

  test('payout and timeline', () =>
    holds({ ...WAITING_LOAN, timing: fc.constant('start') }, (loan) => {
      const flows = `0:${loan.principal};${loan.wait}:-x:${loan.years * loan.payments}:${loan.payments}`;
      expect(shown('timeline', { flows, rates: `0:${loan.rate}:${loan.frequency}` })).toBe(
        shown('payout', loan),
      );
    }));

  test('bond-value and bond-price, on a coupon date', () =>
    holds({ ...BOND, years: LOAN.years }, (bond) => {
      const dates = { settlement: '2025-05-15', maturity: `${2025 + bond.years}-05-15` };
      const clean = new Decimal(shown('bond-price', { ...bond, ...dates }, 'clean'));
      expect(shown('bond-value', { ...bond, face: 1_000_000 })).toBe(clean.times(10_000).toFixed(2));
    }));

  test('convert-rate, apy and nominal-rate', () =>
    holds({ rate, frequency: fc.constantFrom(2, 12, 52, 'continuous') }, ({ rate, frequency }) => {
      const converted = (from, to) => shown('convert-rate', { rate, frequency: from, to }, 'equivalent-rate');
      expect(converted(frequency, 1)).toBe(shown('apy', { rate, frequency }, 'apy'));
      expect(converted(1, frequency)).toBe(shown('nominal-rate', { apy: rate, frequency }, 'rate'));
    }));

  test('the rule for a part period changes nothing without one', () => {
    for (const id of ['formula', 'frequency', 'offers']) {
      expect(resultsOf(id, 'part=simple')).toEqual(resultsOf(id));
      expect(outcomeOf(id).flags['part-period']).toBe(false);
    }
  });
});

describe('every row adds up, and the last leaves exactly 0', () => {
  const decimalRows = (table) => rowsOf(table).map((row) => row.map((cell) => new Decimal(cell)));

  test('payout', () =>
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

  test('bond-value, whose interest is the yield on the carrying value', () =>
    holds(BOND, (bond) => {
      const { results, tables } = outcomeOf('bond-value', query(bond));
      const rows = decimalRows(tables.schedule);
      let carried = results.answer.value;
      for (const [, coupon, interest, , value] of rows) {
        expect(Math.abs(interest.toNumber() - (carried.toNumber() * bond.yield) / 200)).toBeLessThan(0.016);
        carried = carried.plus(interest).minus(coupon);
        expect(value.eq(carried)).toBe(true);
      }
      expect([carried.toNumber(), rows.at(-1).at(-1).toNumber()]).toEqual([bond.face, 0]);
    }));

  test('tvm, for a loan', () => expect(rowsOf(outcomeOf('tvm').tables.schedule).at(-1).at(-1)).toBe('0.00'));
});

test('where two rates fit, both are given', () => {
  // −100 + 230/x − 132/x² is 0 at x = 1.1 and 1.2.
  expect(resultsOf('tvm', 'solve=iy&n=2&pv=-100&pmt=230&fv=-362&py=1&cy=1')).toMatchObject({
    answer: '10.0000',
    'other-answer': '20.0000',
  });
});

test('simple interest in a part period can put the lower APY ahead', () => {
  // $10,500 against $10,490, though B's APY is 10.04%.
  const { summary } = outcomeOf(
    'offers',
    'years=0.5&rate-a=10&frequency-a=1&rate-b=9.8&frequency-b=2&part=simple',
  );
  expect(summary).toMatch(/^Offer A wins, by \$10\.00 .* the part period decides it/);
});

test.each([
  ['payout', 'solve=years&payment=500', 'payment', /\$500\.00.*perpetuity/],
  ['payout', 'solve=rate&payment=90000', 'payment', /above 100%/],
  ['payout', 'years=0.25', 'years', /less than one payment period/],
  ['bond-value', 'solve=yield&price=9.25', 'price', /not its price per 100/],
  ['bond-value', 'years=2.3', 'years', /half/],
  ['tvm', 'solve=iy&pmt=2908.02', 'pmt', /opposite signs.*receive is positive/],
  ['tvm', 'solve=n&pmt=-100', 'pmt', /more than its interest/],
  ['tvm', 'solve=iy&n=2&pv=-100&pmt=230&fv=-400&py=1&cy=1', 'pmt', /No rate/],
  ['calculator', 'solve=principal&given=interest&rate=0', 'rate', /above 0%/],
  ['calculator', 'solve=deposit&given=interest', 'earned', /alone earns \$6,386\.16/],
  ['calculator', 'solve=years&given=interest&earned=9000000&deposit=1', 'earned', /more than 100 years/],
])('%s at %s says why there is no answer', (id, link, input, reason) => {
  expect(refusalsOf(id, link)).toEqual({ [input]: expect.stringMatching(reason) });
});

test('the payments in the chart, taken back to today, add up to the principal', () => {
  const worth = outcomeOf('payout', 'wait=3').charts.main.series.find(({ label }) => label === 'Worth today');
  expect(Math.abs(Decimal.sum(...worth.values).toNumber() - 20000)).toBeLessThan(0.05);
});
