import topic from '../../../src/topics/ee-bonds/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { grow } from '../../support/solving';
import { unit } from './unit';

function afterTwenty({ money: [p], rates: [r] }) {
  const whole = (each) => (each * p) / 12.5;
  const answer = whole(unit(25, r, 6));
  return {
    answer,
    'no-top-up': whole(unit(12.5, r, 246)),
    'value-doubled': whole(unit(2 * unit(12.5, r, 240), r, 6)),
    'stops-at-twenty': 2 * p,
    'rate-not-halved': whole(unit(25, 2 * r, 6)),
    'units-of-25': answer / 2,
    'interest-for-balance': answer - p,
  };
}

checkTopic(topic, {
  cashed({ money: [p], rates: [r], months: [held] }) {
    const after = (rate, months) => (unit(12.5, rate, months) * p) / 12.5;
    return {
      answer: after(r, held - 3),
      'no-penalty': after(r, held),
      'rate-not-halved': after(2 * r, held - 3),
      'no-unit': p * grow(r, (held - 3) / 12),
      'interest-for-balance': after(r, held - 3) - p,
    };
  },
  'top-up': ({ money: [p, , reached], rates: [r] }) => ({
    // From the rate, so that the unit's value in the question is checked by the slip below.
    answer: 2 * p - (unit(12.5, r, 240) * p) / 12.5,
    'units-of-25': ((25 - reached) * p) / 25,
    'whole-price-added': p,
    'value-for-top-up': 2 * p,
  }),
  'after-twenty': afterTwenty,
  estimate: afterTwenty,
  'find-error': afterTwenty,
  compare: ({ money: [p], rates: [r, other] }) => [
    (Math.max(25, unit(12.5, r, 240)) * p) / 12.5,
    p * grow(other, 20),
  ],
});
