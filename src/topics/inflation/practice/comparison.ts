import type { Decimal } from '../../../engine/basics/decimal';
import example from '../inflation/definition';
import { resultAt, dollars, percent, type Side, span, whichIsLarger } from '../../../kit/questions';
import { growthSum } from '../../../kit/questions/shapes/growth';

/** A high rate in dear times against a low rate in calm ones. */
export default whichIsLarger((random) => {
  const [principal, years] = [random.amount(5000, 50000, 1000), random.amount(10, 30, 5)];
  const [high, fast] = [random.rate(8, 11, 0.5), random.rate(6, 9, 0.5)];
  const [low, slow] = [random.rate(3, 5, 0.5), random.rate(1, 2.5, 0.5)];
  const side = (name: string, rate: Decimal, inflation: Decimal): Side => ({
    name,
    ...resultAt(example, 'real-balance', { principal, rate, inflation, years }),
    sum: `${growthSum({ principal, rate, years })} / (1 + ${inflation})^${years}`,
  });
  return {
    text: `Mei and Omar each invest ${dollars(principal)} for ${span(years)}, compounded semiannually. Mei earns ${percent(high)} while her prices rise ${percent(fast)} a year. Omar earns ${percent(low)} while his rise ${percent(slow)}. Who ends with more buying power?`,
    hint: 'Buying power grows at about the rate less inflation.',
    sides: [side('Mei', high, fast), side('Omar', low, slow)],
    because: ['her rate is further above her inflation', 'his rate is further above his inflation'],
    wrong: [
      {
        id: 'no-inflation',
        name: 'Inflation left out',
        picks: 0,
        because: 'the larger balance is the one that buys more',
        reply:
          'Her balance is larger, but her prices have risen more too. Set each rate against its own inflation.',
      },
      {
        id: 'inflation-alone',
        name: 'Inflation alone compared',
        picks: 1,
        because: 'lower inflation leaves more, whatever the account pays',
        reply: 'Inflation is only half of it. A rate that is high enough can more than make up for it.',
      },
      {
        id: 'inflation-cancels',
        name: 'Inflation taken to cancel all interest',
        picks: 'same',
        because: 'rising prices take back whatever interest adds',
        reply:
          'They do so only when inflation equals what the account earns. Set each rate against its own inflation.',
      },
    ],
    // Too near to judge in one's head.
    unusable: high.minus(fast).minus(low.minus(slow)).abs().lt(0.01),
  };
});
