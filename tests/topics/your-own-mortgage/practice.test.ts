import topic from '../../../src/topics/your-own-mortgage/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { monthlyRates, rateFor } from '../../support/mortgages';
import { grow, through } from '../../support/solving';

function owed({ money: [p, m, lump = 0], rates: [r] }) {
  const i = rateFor(r);
  return {
    ...through({ ...monthlyRates(r), 'no-interest': 0 }, (rate) => p * (1 + rate) - m - lump),
    'paid-before-interest': (p - m - lump) * (1 + i),
    'lump-a-month-early': (p - lump) * (1 + i) - m,
  };
}

function charge({ money: [p], rates: [r, comparison], months: [left] }) {
  const both = [(p * r) / 4, (p * (r - comparison) * left) / 12];
  return {
    answer: Math.max(...both),
    'lesser-taken': Math.min(...both),
    'both-added': both[0] + both[1],
    'whole-rate': (p * r * left) / 12,
  };
}

const compare = ({ money: [p, m, lump], rates: [r], numbers }) =>
  numbers.slice(-3, -1).map((number) => {
    let balance = p;
    for (let month = 1; month <= 60; month++)
      balance = balance * grow(r, 1 / 12) - m - (month === number ? lump : 0);
    return balance;
  });

checkTopic(topic, {
  'next-balance': owed,
  lump: owed,
  charge,
  estimate: charge,
  'find-error': owed,
  compare,
});
