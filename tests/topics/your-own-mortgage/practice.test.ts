import topic from '../../../src/topics/your-own-mortgage/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { grow, through } from '../../support/solving';

function owed({ money: [p, m, lump = 0], rates: [r] }) {
  const i = grow(r, 1 / 12) - 1;
  const rates = {
    answer: i,
    'divided-by-12': r / 12,
    'apy-divided': (grow(r, 1) - 1) / 12,
    'compounded-yearly': (1 + r) ** (1 / 12) - 1,
    'no-interest': 0,
  };
  return {
    ...through(rates, (rate) => p * (1 + rate) - m - lump),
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
