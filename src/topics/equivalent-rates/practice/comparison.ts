import { type Decimal, roundHalfUp } from '../../../engine/basics/decimal';
import { convertRate } from '../../../engine/growth/convert-rate';
import { compounded, percent, resultAt, type Side, whichIsLarger } from '../../../kit/questions';
import example from '../convert-rate/definition';

const side = (name: string, rate: Decimal, frequency: number): Side => ({
  name,
  ...resultAt(example, 'apy', { rate, frequency, to: 1 }),
  sum: `(1 + ${rate}/${frequency})^${frequency} - 1`,
});

/** The monthly offer is a little above or below the equivalent rate, which the question gives. */
export default whichIsLarger((random) => {
  const rate = random.rate(6, 12, 0.05);
  const equivalent = roundHalfUp(convertRate(rate, 2, 12), 4);
  const offered = equivalent.plus(random.rate(0.02, 0.05, 0.01).times(random.pick([1, -1])));
  return {
    text: `North Bank pays ${compounded(rate)}, which is equivalent to about ${compounded(equivalent, 12)}. South Bank pays ${compounded(offered, 12)}. Which has the higher APY?`,
    hint: `Rates can be compared as they stand once they are on one schedule. Which figure belongs beside ${percent(offered)}?`,
    sides: [side('North Bank', rate, 2), side('South Bank', offered, 12)],
    because: 'its rate is the higher when both are monthly',
    wrong: [
      {
        id: 'nominal-compared',
        name: 'Nominal rates compared',
        picks: 0,
        because: 'the bank that quotes the larger number always pays more',
        reply: 'Quoted numbers can be compared only on the same schedule. Use the monthly equivalent.',
      },
      {
        id: 'frequency-wins',
        name: 'More often always wins',
        picks: 1,
        because: 'monthly compounding always beats semiannual',
        reply:
          'Only at the same nominal rate. The equivalent rate shows just how much the extra compounding is worth.',
      },
      {
        id: 'any-rate-equivalent',
        name: 'Any lower rate taken as equivalent',
        picks: 'same',
        because: 'more compounding makes up for a lower rate',
        reply: 'It makes up for one particular rate, the equivalent one. South Bank’s is not that rate.',
      },
    ],
  };
});
