import { range } from '../../support/ink';
import { dollars } from '../../support/taught';

// $8,200 of a 6% bond at 8%, bought on Mar 10, 2025: 54 days into the 181 from Jan 15, with 11 coupons left.

export const TERMS = 'face=8200&coupon=6&settlement=2025-03-10&maturity=2030-07-15';
export const LEFT = 127 / 181;

export const total = (list) => list.reduce((a, b) => a + b);

/** Each payment's worth per 100, `left` of a half-year before the first. */
export const worths = (count, left, i = 0.04, each = 3) =>
  range(count, (index) => (each + (index === count - 1 ? 100 : 0)) / (1 + i) ** (index + left));

/** By the street rule. */
export const cleanAt = (i = 0.04, each = 3) => total(worths(11, LEFT, i, each)) - each * (1 - LEFT);

const row = (date, payment, wait) => ({
  Date: date,
  Payment: dollars(payment),
  'Discount factor': (1.04 ** -wait).toFixed(6),
  'Present value': dollars(payment / 1.04 ** wait),
});

export const schedule = {
  rows: { 0: row('Jul 15, 2025', 246, LEFT), [-1]: row('Jul 15, 2030', 8446, 10 + LEFT) },
};

export const convention = {
  '': /^Treasury.*simple interest\. Days follow the calendar/,
  'convention=street&basis=30-360': /^Street.*compound interest\. Every month counts as 30/,
  'convention=street&maturity=2023-05-15': /^Street.*simple interest/,
};
