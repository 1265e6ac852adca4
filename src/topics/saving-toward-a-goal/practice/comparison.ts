import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import example from '../calculator/definition';
import { resultAt, compounded, dollars, type Side, span, whichIsLarger } from '../../../kit/questions';
import { currency } from '../../../numbers/currency';

/** Triple deposits for half the time. The early start wins just when money doubles in that half. */
export default whichIsLarger((random) => {
  const [small, rate, short] = [
    random.amount(200, 1500, 50),
    random.rate(3, 9, 0.5),
    random.amount(5, 22, 1),
  ];
  const [early, late] = random.pick([
    ['Priya', 'Tom'],
    ['Tom', 'Priya'],
  ] as const);
  const side = (name: string, deposit: Decimal, years: Decimal): Side => ({
    name,
    ...resultAt(example, 'answer', { principal: ZERO, deposit, rate, years }),
    sum: `${deposit} * ((1 + ${rate}/2)^${years.times(2)} - 1) / ${rate.div(2)}`,
  });
  return {
    text: `${early} deposits ${dollars(small)} at the end of every half-year for ${span(short.times(2))}. ${late} waits until halfway, and then deposits ${dollars(small.times(3))} for ${span(short)}. Both earn ${compounded(rate)}. Who ends with more?`,
    hint: `Each early deposit of ${dollars(small)} has to match an extra ${dollars(small.times(2))} that ${late} pays in ${span(short)} later. Does it double in that time? Try the rule of 72.`,
    sides: [side(early, small, short.times(2)), side(late, small.times(3), short)],
    because: [
      'the early deposits have time to more than double',
      'the head start is too short for the early deposits to double',
    ],
    wrong: [
      {
        id: 'no-interest',
        name: 'Interest left out',
        picks: 1,
        because: 'at one rate, whoever pays in the larger total ends with more',
        reply: `A ${currency.unit} earns for as long as it is in the account, and the ${currency.units} go in at different times.`,
      },
      {
        id: 'larger-deposits-win',
        name: 'Larger deposits taken to grow faster',
        picks: 1,
        because: 'larger deposits grow by a larger factor',
        reply: 'The growth factor depends on the rate and the time, and not on the size of a deposit.',
      },
      {
        id: 'early-start-always-wins',
        name: 'An early start taken to win always',
        picks: 0,
        because: 'an earlier start always wins, whatever the deposits',
        reply: 'It wins only if the early deposits grow by enough to make up for the smaller total paid in.',
      },
    ],
    // Too near a doubling to tell by the rule of 72.
    unusable: rate.times(short).minus('0.72').abs().lt('0.12'),
  };
});
