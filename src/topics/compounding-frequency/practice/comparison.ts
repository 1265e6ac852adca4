import type { Decimal } from '../../../engine/basics/decimal';
import example from '../frequency/definition';
import { FREQUENCIES, type Periodic } from '../frequency/rows';
import { dollars, percent, resultAt, type Side, span, whichIsLarger } from '../../../kit/questions';
import { growthSum } from '../../../kit/questions/shapes/growth';
import { currency } from '../../../numbers/currency';

type Step = [from: Periodic, to: Periodic];

/** An early step, a late one, and about how many times as much the early one cuts from the wait. */
type Pair = [early: Step, late: Step, ratio: number];

const PAIRS: [Pair, ...Pair[]] = [
  [['annual', 'semiannual'], ['quarterly', 'monthly'], 3],
  [['annual', 'semiannual'], ['monthly', 'daily'], 6],
  [['semiannual', 'quarterly'], ['monthly', 'daily'], 3],
];

/** An early step toward daily compounding on a small deposit, against a late step on a large one. */
export default whichIsLarger((random) => {
  const [small, rate, years] = [
    random.amount(2000, 9000, 500),
    random.rate(3, 8.4, 0.3),
    random.amount(4, 20, 1),
  ];
  const [early, late, ratio] = random.pick(PAIRS);
  const large = small.times(random.pick([ratio / 2, ratio * 2]));
  const side = (principal: Decimal, [from, to]: Step): Side => {
    const terms = { principal, rate, years };
    return {
      name: `The ${dollars(principal)} account`,
      ...resultAt(example, `${to}-gain`, terms),
      sum: `${growthSum({ ...terms, frequency: FREQUENCIES[to] })} - ${growthSum({ ...terms, frequency: FREQUENCIES[from] })}`,
    };
  };
  return {
    text: `Two accounts earn ${percent(rate)} for ${span(years)}. One holds ${dollars(small)}, and changes from ${early.join(' to ')} compounding. The other holds ${dollars(large)}, and changes from ${late.join(' to ')}. Which gains more ${currency.units} from its change?`,
    hint: 'Interest earns nothing until it is added. The gain goes roughly with the deposit times the months cut from that wait.',
    sides: [side(small, early), side(large, late)],
    because: [
      'its larger cut in the wait for interest outweighs its smaller size',
      'its larger size outweighs its smaller cut in the wait for interest',
    ],
    wrong: [
      {
        id: 'more-periods-more-gain',
        name: 'Gain taken to follow the number of periods',
        picks: 1,
        because: 'it gains more periods, and each extra period adds about the same amount',
        reply:
          'Each extra period adds less than the one before. The balance levels off toward the continuous limit.',
      },
      {
        id: 'steps-all-equal',
        name: 'Each step taken to add the same',
        picks: 'same',
        because: 'each is one step up, at the same rate and for the same time',
        reply:
          'The steps are not equal. Going from 12 months to 6 cuts the wait by half a year, and going from a month to a day cuts it by about 30 days.',
      },
      {
        id: 'deposit-ignored',
        name: 'Size of the deposit ignored',
        picks: 0,
        because: `an earlier step always adds more ${currency.units}, whatever the size of the deposit`,
        reply: `An earlier step adds more to each ${currency.unit}. The gain is that much times the number of ${currency.units}.`,
      },
    ],
  };
});
