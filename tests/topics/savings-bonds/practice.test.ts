import topic from '../../../src/topics/savings-bonds/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { cents, grow, round, through } from '../../support/solving';

const composite = (f, i) => Math.max(0, round(f + 2 * i + f * i, 4));

/** A $25 unit, rounded to the cent after each stretch of months, and scaled up. */
const value = (p, ...stretches) =>
  (p / 25) * stretches.reduce((unit, [r, m]) => cents(unit * grow(r, m / 12)), 25);

const nineMonths = ({ money: [p], rates: [r] }) => ({
  answer: value(p, [r, 6]),
  'no-penalty': [value(p, [r, 9]), value(p, [r, 6], [r, 3])],
  'no-unit': p * (1 + r / 2),
  'rate-not-halved': value(p, [2 * r, 6]),
  'interest-for-balance': value(p, [r, 6]) - p,
});

const cashed = ({ money: [p], rates: [a, b], months: [m] }) => ({
  answer: value(p, [a, 6], [b, m - 9]),
  'no-penalty': [value(p, [a, 6], [b, m - 6]), value(p, [a, 6], [b, 6], [b, m - 12])],
  'no-unit': p * grow(a, 0.5) * grow(b, (m - 9) / 12),
  'rate-not-halved': value(p, [2 * a, 6], [2 * b, m - 9]),
  'interest-for-balance': value(p, [a, 6], [b, m - 9]) - p,
  'first-rate-throughout': value(p, [a, 6], [a, m - 9]),
});

checkTopic(topic, {
  composite: ({ rates: [f, i] }) => ({
    answer: composite(f, i),
    'no-floor': f + 2 * i + f * i,
    'floor-at-fixed': f,
    'inflation-not-doubled': f + i + f * i,
    'no-cross-term': f + 2 * i,
    'percents-multiplied': f + 2 * i + 100 * f * i,
  }),
  'nine-months': nineMonths,
  cashed,
  estimate: (words) => ({
    ...through(cashed(words), (paid) => paid - words.money[0]),
    'balance-for-interest': cashed(words).answer,
  }),
  'find-error': nineMonths,
  compare: ({ rates: [f, i, g, j] }) => [composite(f, i), composite(g, j)],
});
