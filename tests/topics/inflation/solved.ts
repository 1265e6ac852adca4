import { frequencies, grow, growth, through } from '../../support/solving';

// Each result, and what each slip makes of it, in floats.

export const real = (p, r, i, t) => (p * grow(r, t)) / (1 + i) ** t;

export function realBalance({ money: [p], rates: [r, i], years: [t] }) {
  const grown = p * grow(r, t);
  const solved = through(growth(p, r, t), (each) => each / (1 + i) ** t);
  return {
    ...solved,
    // The time may be misread for the balance alone, or for the prices too.
    'span-misread': [...solved['span-misread'], real(p, r, i, t + 1), real(p, r, i, t - 1)],
    'no-inflation': grown,
    subtracted: p * grow(r - i, t),
    'prices-semiannual': grown / grow(i, t),
    shrunk: grown * (1 - i) ** t,
  };
}

export const quickEstimate = ({ money: [p], rates: [r, i], years: [t] }) => ({
  ...growth(p, r - i, t),
  'no-inflation': p * grow(r, t),
  'exact-method': real(p, r, i, t),
});

export const realRate = ({ rates: [r, i] }) => ({
  answer: real(1, r, i, 1) - 1,
  subtracted: r - i,
  'subtracted-from-apy': grow(r, 1) - 1 - i,
  'nominal-for-apy': (1 + r) / (1 + i) - 1,
  'no-inflation': grow(r, 1) - 1,
  ...frequencies((n) => grow(r, 1, n) / (1 + i) - 1),
});
