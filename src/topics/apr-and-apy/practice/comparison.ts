import type { Decimal } from '../../../engine/basics/decimal';
import example from '../offers/definition';
import { compounded, resultIn, type Side, whichIsLarger, work } from '../../../kit/questions';

/** Monthly compounding at a rate that is a hair lower, or plainly lower. */
export default whichIsLarger((random) => {
  const rate = random.rate(5, 8, 0.05);
  const lower = rate.minus(random.pick([0.0001, 0.003]));
  const worked = work(example, { 'rate-a': rate, 'frequency-a': 2, 'rate-b': lower, 'frequency-b': 12 });
  const side = (name: string, result: 'apy-a' | 'apy-b', nominal: Decimal, n: number): Side => ({
    name,
    ...resultIn(worked, result),
    sum: `(1 + ${nominal}/${n})^${n} - 1`,
  });
  return {
    text: `Offer A is ${compounded(rate)}. Offer B is ${compounded(lower, 12)}. Which has the higher APY?`,
    hint: 'At rates like these, going from twice a year to monthly is worth between a twentieth and a seventh of a point. How far apart are the two rates?',
    sides: [side('Offer A', 'apy-a', rate, 2), side('Offer B', 'apy-b', lower, 12)],
    because: [
      'its lead in rate is more than monthly compounding can make up',
      'monthly compounding is worth more than so small a gap in rate',
    ],
    wrong: [
      {
        id: 'nominal-compared',
        name: 'Nominal rates compared',
        picks: 0,
        because: 'the higher stated rate has the higher APY, however it compounds',
        reply: 'Stated rates can be compared only when they compound alike. Turn each into an APY.',
      },
      {
        id: 'frequency-always-wins',
        name: 'More frequent always wins',
        picks: 1,
        because: 'it pays interest six times as often, and so six times as much',
        reply:
          'Each payment is a sixth of the size. The extra compounding adds only a small fraction of a point.',
      },
      {
        id: 'apy-evens-out',
        name: 'APY taken to even out the offers',
        picks: 'same',
        because: 'an APY takes out the effect of the compounding',
        reply: 'An APY puts the compounding in, so that offers can be compared. It does not make them equal.',
      },
    ],
  };
});
