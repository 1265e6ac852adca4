import topic from '../../../src/topics/timelines/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { grow } from '../../support/solving';

/** `solve` gets a way to move a dollar from a date to the focal date, right or wrong. */
function moving(r, at, solve, { hasLater = true } = {}) {
  const right = (t) => grow(r, at - t);
  return {
    answer: solve(right),
    'no-interest': solve(() => 1),
    'moved-wrong-way': solve((t) => grow(r, Math.abs(at - t) * (hasLater ? 1 : -1))),
    'date-for-distance': solve((t) => grow(r, t > at ? -t : t || at)),
    'rate-not-halved': solve((t) => grow(2 * r, at - t)),
    'periods-not-doubled': solve((t) => grow(r, (at - t) / 2)),
    'simple-interest': solve((t) => (t > at ? 1 / (1 + r * (t - at)) : 1 + r * (at - t))),
  };
}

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
