import topic from '../../../src/topics/timelines/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { grow } from '../../support/solving';
import { moving } from './moving';

const settle = ({ money: [a, b], rates: [r], years: [early, late, at = 0] }) =>
  moving(r, at, (move) => a * move(early) + b * move(late));

checkTopic(topic, {
  settle,
  'worth-today': settle,
  estimate: settle,
  'find-error': settle,
  'still-owed': ({ money: [loan, repaid], rates: [r], years: [when, at] }) => ({
    ...moving(r, at, (move) => loan * move(0) - repaid * move(when), { hasLater: false }),
    'payment-not-moved': loan * grow(r, at) - repaid,
  }),
  'equal-payments': ({ money: [loan], rates: [r], years: [early, late] }) => ({
    ...moving(r, 0, (move) => loan / (move(early) + move(late))),
    'final-debt-halved': (loan * grow(r, late)) / 2,
  }),
  'rate-change': ({ money: [loan], rates: [r, s], years: [first, all] }) => {
    const factor = grow(r, first) * grow(s, all - first, 4);
    return {
      answer: loan * factor,
      'no-interest': loan,
      'moved-wrong-way': loan / factor,
      'rate-not-halved': loan * grow(2 * r, first) * grow(4 * s, all - first, 4),
      'periods-not-doubled': loan * (1 + r / 2) ** first * (1 + s / 4) ** (all - first),
      'first-rate-throughout': loan * grow(r, all),
      'second-rate-throughout': loan * grow(s, all, 4),
    };
  },
  compare: ({ money: [a, b], rates: [r], years: [early, late] }) => [a / grow(r, early), b / grow(r, late)],
});
