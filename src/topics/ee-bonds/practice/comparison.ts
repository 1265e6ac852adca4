import { Decimal } from '../../../engine/basics/decimal';
import { DOUBLES_AT } from '../../../engine/savings-bonds/ee-bond';
import { compounded, dollars, percent, resultAt, valueOf, whichIsLarger } from '../../../kit/questions';
import { growthSide } from '../../../kit/questions/shapes/growth';
import { monthName } from '../../../kit/subjects/savings-bond/month-name';
import formula from '../../the-formula/formula/definition';
import example from '../ee-bond/definition';
import { drawHolding, SINCE_2008 } from './holdings';

/** A bond that is topped up against an account that may double by its rate. */
export default whichIsLarger((random) => {
  const holding = drawHolding(random, SINCE_2008, DOUBLES_AT);
  const { amount, issued } = holding;
  const bond = resultAt(example, 'value', holding);
  const rate = valueOf(bond.worked, 'fixed-rate');
  const other = new Decimal(random.pick([2.75, 3, 3.25, 4, 4.25, 4.5])).div(100);
  return {
    text: `In ${monthName(issued)}, ${dollars(amount)} goes into an EE bond at ${percent(rate)}, and as much into an account at ${compounded(other)}. Both rates hold. Which is worth more after exactly twenty years?`,
    hint: 'What is the bond promised at twenty years? What rate would an account need to match that?',
    sides: [
      { name: 'The EE bond', ...bond, sum: `2 * ${amount}` },
      growthSide('The account', formula, { principal: amount, rate: other, years: new Decimal(20) }),
    ],
    because: ['the account’s rate is too low to double the money', 'its rate more than doubles the money'],
    wrong: [
      {
        id: 'no-top-up',
        name: 'The promise left out',
        picks: 1,
        because: 'the higher of two stated rates always wins',
        reply:
          'At twenty years the bond is raised to twice its price, whatever its rate. That is the figure to beat.',
      },
      {
        id: 'promise-always-wins',
        name: 'The promise always wins',
        picks: 0,
        because: 'no rate under 5% can double money in twenty years',
        reply: 'That holds for simple interest. Compounded semiannually, about 3.5% is enough.',
      },
    ],
  };
});
