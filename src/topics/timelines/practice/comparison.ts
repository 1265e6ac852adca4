import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { compounded, dollars, resultAt, type Side, span, whichIsLarger } from '../../../kit/questions';
import example from '../timeline/definition';
import { due, semiannual } from './rows';
import { capitalize } from '../../../kit/example/wording';
import { currency } from '../../../numbers/currency';

/** An amount soon, or twice as much later. */
export default whichIsLarger((random) => {
  const [amount, rate] = [random.amount(2000, 20000, 1000), random.rate(4, 10, 0.5)];
  const [early, wait] = [random.amount(2, 5, 1), random.amount(4, 24, 1)];
  const side = (name: string, size: Decimal, when: Decimal): Side => ({
    name,
    ...resultAt(example, 'answer', { flows: [due(when, size)], rates: [semiannual(rate)], at: ZERO }),
    sum: `${size} / (1 + ${rate}/2)^${when.times(2)}`,
  });
  return {
    text: `You can have ${dollars(amount)} in ${span(early)}, or ${dollars(amount.times(2))} in ${span(early.plus(wait))}. Money earns ${compounded(rate)}. Which is worth more today?`,
    hint: 'Any focal date will do. Would the sooner amount double by the later date? The rule of 72 will tell you.',
    sides: [
      side('The sooner amount', amount, early),
      side('The later amount', amount.times(2), early.plus(wait)),
    ],
    because: ['it would more than double during the wait', 'the wait is too short for money to double'],
    wrong: [
      {
        id: 'face-compared',
        name: 'Amounts compared at their face',
        picks: 1,
        because: `more ${currency.units} are worth more, whatever their date`,
        reply: `${capitalize(currency.units)} on different dates cannot be compared as they stand. Move both to one date first.`,
      },
      {
        id: 'sooner-always-wins',
        name: 'Sooner always wins',
        picks: 0,
        because: 'money that comes sooner is always worth more',
        reply: 'That holds for equal amounts. A later amount can be large enough to pay for the wait.',
      },
    ],
    // Too near a doubling to judge in one's head.
    unusable: rate.times(wait).minus(0.7).abs().lt(0.12),
  };
});
