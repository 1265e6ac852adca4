import { grow, miscounted, series } from '../../support/solving';

// Each result and its slips in floats, for practice and for the example's own tests.

export const payment = ({ money: [f], rates: [c] }) => ({
  answer: (f * c) / 2,
  'rate-not-halved': f * c,
  'halved-twice': (f * c) / 4,
  biennial: 2 * f * c,
});

export const cash = ({ money: [f], rates: [c], years: [t] }) => ({
  answer: f + f * c * t,
  'rate-not-halved': f + 2 * f * c * t,
  'periods-not-doubled': f + (f * c * t) / 2,
  compounded: f * grow(c, t),
  'face-left-out': f * c * t,
  ...miscounted(t, 2, (time) => f + f * c * time),
});

export const total = (f, c, r, t) => f + ((f * c) / 2) * series(r, t);

export const reinvested = ({ money: [f], rates: [c, r], years: [t] }) => ({
  answer: total(f, c, r, t),
  'rate-not-halved': total(f, 2 * c, r, t),
  'coupon-rate-reinvested': total(f, c, c, t),
  'face-compounded': f * grow(r, t),
  'reinvest-not-halved': total(f, c, 2 * r, t),
  'simple-interest': total(f, c, 0, t),
  'face-left-out': total(f, c, r, t) - f,
  'periods-not-doubled': total(f, c, r, t / 2),
  ...miscounted(t, 2, (time) => total(f, c, r, time)),
});
