import type { Decimal } from '../../../engine/basics/decimal';
import example from '../loan/definition';
import { dollars, percent, type Side, span, whichIsLarger } from '../../../kit/questions';
import { growthSide } from '../../../kit/questions/shapes/growth';

/** A short, dear loan against a long, cheap one. */
export default whichIsLarger((random) => {
  const principal = random.amount(2000, 20000, 500);
  const [high, short] = [random.rate(10, 15, 1), random.amount(2, 4, 1)];
  const [low, long] = [random.rate(4, 7, 1), random.amount(5, 9, 1)];
  const side = (name: string, rate: Decimal, years: Decimal): Side =>
    growthSide(name, example, { principal, rate, years });
  return {
    text: `You can borrow ${dollars(principal)} at ${percent(high)} for ${span(short)}, or at ${percent(low)} for ${span(long)}. Both loans compound semiannually, and are repaid in one sum at the end. Which sum is larger?`,
    hint: 'The rate and the time work together. Multiply them for each loan.',
    sides: [side('The shorter loan’s', high, short), side('The longer loan’s', low, long)],
    because: 'its rate times its years is the larger product',
    wrong: [
      {
        id: 'rate-alone',
        name: 'The rate alone compared',
        picks: 0,
        because: 'the rate alone sets what a loan costs',
        reply: 'A rate is a cost for each year. The number of years counts just as much.',
      },
      {
        id: 'time-alone',
        name: 'The time alone compared',
        picks: 1,
        because: 'more compoundings mean more interest, whatever the rate',
        reply: 'More periods add more interest only if the rate is the same. Here each of them adds less.',
      },
      {
        id: 'principal-alone',
        name: 'The amount borrowed alone compared',
        picks: 'same',
        because: 'the lower rate makes up for the longer time',
        reply: 'It would, nearly, if the rate times the years were the same for both. Check whether it is.',
      },
    ],
    // Too near to judge in one's head.
    unusable: high.times(short).minus(low.times(long)).abs().lt(0.08),
  };
});
