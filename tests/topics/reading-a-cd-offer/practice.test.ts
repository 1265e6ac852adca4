import topic from '../../../src/topics/reading-a-cd-offer/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { cents, grow } from '../../support/solving';

const daysIn = (text) => Number(/(\d+) days/.exec(text)[1]);

function interest({ text, money: [p], rates: [y] }) {
  const days = daysIn(text);
  return {
    answer: p * (1 + y) ** (days / 365) - p,
    'full-year': p * y,
    'apy-prorated': (p * y * days) / 365,
    'year-of-360': p * (1 + y) ** (days / 360) - p,
    'balance-for-interest': p * (1 + y) ** (days / 365),
  };
}

function cashOut({ money: [p], rates: [r], months: [held, forfeit] }) {
  const [value, penalty] = [cents(p * grow(r, held / 12)), (p * r * forfeit) / 12];
  return {
    answer: value - cents(penalty),
    'year-forfeited': value - p * r,
    'rate-halved': value - penalty / 2,
    'no-penalty': value,
    'from-deposit': p - cents(penalty),
    'rate-not-halved': p * grow(2 * r, held / 12) - cents(penalty),
  };
}

checkTopic(topic, {
  interest,
  estimate: interest,
  penalty({ text, money: [p], rates: [r] }) {
    const answer = (p * r * daysIn(text)) / 365;
    return { answer, 'year-forfeited': p * r, 'rate-halved': answer / 2 };
  },
  'cash-out': cashOut,
  'find-error': cashOut,
  compare: ({ money: [p], rates: [y, r] }) => [p * (1 + y), p * grow(r, 1)],
});
