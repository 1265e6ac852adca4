import topic from '../../../src/topics/tax-drag/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { grow, growth, miscounted, through } from '../../support/solving';

const taxSlips = (p, r, tax, t, answer) => ({
  answer,
  'no-tax': p * grow(r, t),
  'principal-taxed': p * grow(r, t) * (1 - tax),
  'taxed-at-end': p + p * (grow(r, t) - 1) * (1 - tax),
  'interest-for-balance': answer - p,
});

const shortcut = ({ money: [p], rates: [r, tax], years: [t] }) => ({
  ...growth(p, r * (1 - tax), t),
  ...taxSlips(p, r, tax, t, p * grow(r * (1 - tax), t)),
});

function sheltered({ money: [p], rates: [r, now, later], years: [t] }) {
  const grown = p * grow(r, t);
  return {
    ...through(growth(p, r, t), (each) => each * (1 - later)),
    'no-tax': grown,
    'taxed-now': grown * (1 - now),
    'gain-taxed': grown - (grown - p) * later,
    'taxed-twice': grown * (1 - now) * (1 - later),
  };
}

checkTopic(topic, {
  'post-tax-rate': ({ rates: [r, tax] }) => ({
    answer: r * (1 - tax),
    'tax-share': r * tax,
    'points-subtracted': r - tax,
    divided: r / (1 - tax),
  }),
  shortcut,
  yearly({ money: [p], rates: [r, tax], years: [t] }) {
    const after = (time) => p * (1 + (grow(r, 1) - 1) * (1 - tax)) ** time;
    return {
      ...taxSlips(p, r, tax, t, after(t)),
      shortcut: p * grow(r * (1 - tax), t),
      'compounded-yearly': p * (1 + r * (1 - tax)) ** t,
      ...miscounted(t, 1, after),
    };
  },
  sheltered,
  estimate: sheltered,
  'find-error': shortcut,
  compare: ({ money: [p], rates: [r, now, later], years: [t] }) => [
    p * (1 - now) * grow(r, t),
    p * grow(r, t) * (1 - later),
  ],
});
