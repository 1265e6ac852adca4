import topic from '../../../src/topics/financial-calculators/practice/questions';
import { checkTopic } from '../../support/check-topic';

const saved = (i, n) => ((1 + i) ** n - 1) / i;

function future({ money: [p, d], rates: [r], years: [t] }) {
  const fv = (i, n, each = d) => p * (1 + i) ** n + each * saved(i, n);
  return {
    answer: fv(r / 2, 2 * t),
    'years-for-n': fv(r / 2, t),
    'settings-at-one': fv(r, 2 * t),
    'bgn-left-on': fv(r / 2, 2 * t, d * (1 + r / 2)),
    'signs-mixed': fv(r / 2, 2 * t, -d),
    'pmt-left-out': fv(r / 2, 2 * t, 0),
  };
}

checkTopic(topic, {
  future,
  estimate: future,
  'find-error': future,
  payment({ money: [p], rates: [r], years: [t] }) {
    const monthly = (1 + r / 2) ** (1 / 6) - 1;
    const pmt = (i, n) => (-p * i) / (1 - (1 + i) ** -n);
    const answer = pmt(monthly, 12 * t);
    return {
      answer,
      'cy-forgotten': pmt(r / 12, 12 * t),
      'years-for-n': pmt(monthly, t),
      'bgn-left-on': answer / (1 + monthly),
      'sign-dropped': -answer,
    };
  },
  periods({ money: [p, goal], rates: [r] }) {
    const n = (i) => Math.log(goal / p) / Math.log(1 + i);
    return { answer: n(r / 2), 'settings-at-one': n(r), 'cy-at-one': 2 * n(r) };
  },
  rate({ money: [p, goal], years: [t] }) {
    const i = (n) => (goal / p) ** (1 / n) - 1;
    return { answer: 2 * i(2 * t), 'years-for-n': 2 * i(t), 'settings-at-one': i(2 * t), 'cy-at-one': i(t) };
  },
  compare({ text, numbers: [n], money: [d], rates: [r] }) {
    const sides = [d * saved(r / 2, n), d * saved(r / 2, n) * (1 + r / 2)];
    return text.includes('first is set to END') ? sides : sides.reverse();
  },
});
