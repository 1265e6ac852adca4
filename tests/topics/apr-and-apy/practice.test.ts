import topic from '../../../src/topics/apr-and-apy/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { apy, frequencies, grow, nominalOf } from '../../support/solving';

checkTopic(topic, {
  apy,
  card: apy,
  nominal: ({ rates: [y], n }) => ({
    answer: nominalOf(y, n),
    'apy-as-nominal': y,
    'wrong-way': grow(y, 1, n) - 1,
    'one-period': nominalOf(y, n) / n,
    ...frequencies((other) => nominalOf(y, other), n),
  }),
  offers({ money: [p], rates: [a, b], years: [t] }) {
    const gapAt = (n) => p * Math.abs(grow(a, t) - grow(b, t, n));
    return {
      answer: gapAt(12),
      'same-frequency': gapAt(2),
      'simple-interest': p * (a - b) * t,
      'balance-for-gap': p * Math.max(grow(a, t), grow(b, t, 12)),
      ...frequencies(gapAt),
    };
  },
  estimate: apy,
  'find-error': apy,
  compare: ({ rates: [a, b] }) => [grow(a, 1) - 1, grow(b, 1, 12) - 1],
});
