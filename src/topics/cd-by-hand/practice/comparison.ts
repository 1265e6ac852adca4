import { Decimal, ONE } from '../../../engine/basics/decimal';
import example from '../../the-formula/formula/definition';
import { dollars, percent, resultAt, type Side, whichIsLarger } from '../../../kit/questions';
import { growthSum } from '../../../kit/questions/shapes/growth';

/** A short CD at a high rate against a longer one at a low rate. */
export default whichIsLarger((random) => {
  const principal = random.amount(5000, 60000, 2500);
  const [high, low] = [random.rate(4, 5.5, 0.1), random.rate(1.2, 3.6, 0.1)];
  const side = (name: string, rate: Decimal, years: Decimal): Side => ({
    name,
    ...resultAt(example, 'interest', { principal, rate, years }),
    sum: `${growthSum({ principal, rate, years })} - ${principal}`,
  });
  return {
    text: `You have ${dollars(principal)} for one CD. A six-month CD pays ${percent(high)}, and a one-year CD pays ${percent(low)}, both compounded semiannually. Which has paid more interest by the day it matures?`,
    hint: 'Both rates are for a whole year. What share of the deposit does each CD pay before it ends?',
    sides: [side('The six-month CD', high, new Decimal(0.5)), side('The one-year CD', low, ONE)],
    because: [
      'even half of its rate is more than the other pays in a year',
      'the other pays only half of its yearly rate before it ends',
    ],
    wrong: [
      {
        id: 'full-year',
        name: 'A full year’s rate from a shorter CD',
        picks: 0,
        because: 'it pays the whole of its quoted rate in six months',
        reply: 'A quoted rate is for a year, whatever the term. Six months earn half of it.',
      },
      {
        id: 'compounding-doubles',
        name: 'Compounding taken to double the rate',
        picks: 1,
        because: 'compounding twice pays its quoted rate twice',
        reply:
          'Each of the two periods pays half of the quoted rate, so the year pays only a little more than that rate.',
      },
      {
        id: 'term-ignored',
        name: 'The term ignored',
        picks: 'same',
        because: 'a bank sets its rates so that every term pays the same interest',
        reply: 'Nothing ties the two together. Work out the share of the deposit that each one pays.',
      },
    ],
    unusable: low.minus(high.div(2)).abs().lt(0.003),
  };
});
