import { cents, grow } from './solving';
import { dollars } from './taught';

// Mortgages in floats, apart from the engine.

/** The rate for one payment period, from a quote that compounds `n` times a year. */
export const rateFor = (r, perYear = 12, n = 2) => grow(r, 1 / perYear, n) - 1;

export const level = (p, i, count) => (p * i) / (1 - (1 + i) ** -count);

/** The Canadian rate for a month, and those of `monthlyRateSlips`. */
export const monthlyRates = (r) => ({
  answer: rateFor(r),
  'divided-by-12': r / 12,
  'apy-divided': (grow(r, 1) - 1) / 12,
  'compounded-yearly': (1 + r) ** (1 / 12) - 1,
});

/** Steps a debt down to nothing. `lumps` is by payment number, and payment number `most` clears what is left. */
export function ledger(debt, i, payment, { lumps = {}, most = Infinity, round = cents } = {}) {
  const rows = [{ owed: debt, paid: 0, interest: 0 }];
  for (let owed = debt; owed > 0.004;) {
    const interest = round(owed * i);
    const paid = Math.min(
      owed + interest,
      rows.length < most ? payment + (lumps[rows.length] ?? 0) : Infinity,
    );
    owed = round(owed + interest - paid);
    rows.push({ owed, paid, interest });
  }
  const payments = rows.length - 1;
  const total = (column, made = payments) =>
    rows.slice(0, made + 1).reduce((sum, row) => sum + row[column], 0);
  return { rows, payments, total };
}

/** A row of `paymentTable`, by heading. */
export function paymentRow({ rows }, number) {
  const { paid, interest, owed } = rows[number];
  return {
    Payment: String(number),
    Paid: dollars(paid),
    Interest: dollars(interest),
    Principal: dollars(paid - interest),
    'Still owed': dollars(owed),
  };
}
