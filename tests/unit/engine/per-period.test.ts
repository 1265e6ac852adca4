import { expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { paymentAt, priceAt } from '../../../src/engine/growth/per-period';
import { savingsLedger, taxedYearlyLedger } from '../../../src/engine/savings/savings-ledger';

const d = (value) => new Decimal(value);

test('a level payment repays the loan, at a zero rate too', () => {
  // 2,100 at 10% grows to 2,310; less 1,210 is 1,100, which grows to 1,210.
  expect(paymentAt(d(2100), d(0.1), d(2)).toFixed(6)).toBe('1210.000000');
  expect(paymentAt(d(2100), d(0), d(2)).toFixed(6)).toBe('1050.000000');
});

test('a price is the payments and the redemption, discounted', () => {
  expect(priceAt(d(3), d(0.03), d(20)).toFixed(6)).toBe('100.000000');
  expect(priceAt(d(121), d(0.1), d(2), 0).toFixed(6)).toBe('210.000000');
  expect(priceAt(d(3), d(0), d(4)).toFixed(6)).toBe('112.000000');
});

test('the ledgers round every posting to the cent', () => {
  // 2.5% of 100.20 is 2.505, so 2.51; of 112.71 it is 2.81775, so 2.82.
  expect(savingsLedger(d('100.20'), d(0.05), d(10), 2).toFixed(2)).toBe('125.53');
  // 2.51, then 2.57 on 102.71; 22% of 5.08 is 1.1176, so 1.12.
  expect(taxedYearlyLedger(d('100.20'), d(0.05), d(0.22), 1).toFixed(2)).toBe('104.16');
});
