import topic from '../../../src/topics/the-formula/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { balance, grow, interest } from '../../support/solving';

checkTopic(topic, {
  balance,
  interest,
  'other-frequency': balance,
  birthday: ({ money: [p], rates: [r], numbers: [age] }) => ({
    ...balance({ money: [p], rates: [r], years: [18 - age], n: 2 }),
    'age-for-span': [p * grow(r, age), p * grow(r, 18)],
  }),
  estimate: balance,
  'find-error': interest,
  compare: ({ money: [ana, ben], rates: [r], years: [short, long] }) => [
    ana * grow(r, short),
    ben * grow(r, long),
  ],
});
