import topic from '../../../src/topics/canadian-mortgages/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { level, monthlyRates, rateFor } from '../../support/mortgages';
import { miscounted, through } from '../../support/solving';

const payments = (p, r, t) => ({
  ...through(monthlyRates(r), (i) => level(p, i, 12 * t)),
  ...miscounted(t, 1, (time) => level(p, rateFor(r), 12 * time)),
});

const payment = ({ money: [p], rates: [r], years: [term, t] }) => ({
  ...payments(p, r, t),
  'term-for-amortization': level(p, rateFor(r), 12 * term),
  'interest-only': p * rateFor(r),
});

checkTopic(topic, {
  'period-rate': ({ rates: [r] }) => ({ ...monthlyRates(r), 'half-year-rate': r / 2 }),
  'first-interest': ({ money: [p], rates: [r] }) => through(monthlyRates(r), (i) => p * i),
  payment,
  accelerated: ({ money: [p], rates: [r], years: [t] }) => ({
    ...through(payments(p, r, t), (monthly) => monthly / 2),
    'plain-biweekly': level(p, rateFor(r, 26), 26 * t),
    'monthly-payment': level(p, rateFor(r), 12 * t),
  }),
  estimate: payment,
  'find-error': payment,
  compare: ({ text, money: [p], rates: [canadian, american] }) =>
    [rateFor(canadian), american / 12].map((i) => (text.includes('first month') ? p * i : i)),
});
