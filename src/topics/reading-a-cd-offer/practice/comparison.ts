import { compounded, dollars, percent, resultAt, whichIsLarger } from '../../../kit/questions';
import example from '../bank-cd/definition';
import { drawOffer, inMonths } from './offers';

/** An APY against an interest rate that is printed a little lower. */
export default whichIsLarger((random) => {
  const { principal, rate } = drawOffer(random);
  const apy = rate.plus(random.pick([0.0001, 0.0002, 0.001, 0.0015]));
  const year = { principal, term: inMonths(12) };
  return {
    text: `You have ${dollars(principal)} for a one-year CD. Alder Bank offers ${percent(apy)} APY. Birch Bank offers an interest rate of ${compounded(rate)}. Which pays more?`,
    hint: 'Turn the interest rate into an APY, and then compare like with like.',
    sides: [
      {
        name: 'Alder Bank',
        ...resultAt(example, 'balance', { ...year, rate: apy }),
        sum: `${principal} * (1 + ${apy})`,
      },
      {
        name: 'Birch Bank',
        ...resultAt(example, 'balance', { ...year, rate, quoted: 'rate' }),
        sum: `${principal} * (1 + ${rate}/2)^2`,
      },
    ],
    because: ['compounding cannot close the gap', 'its APY works out higher'],
    wrong: [
      {
        id: 'printed-rates',
        name: 'Unlike rates compared',
        picks: 0,
        because: 'the larger printed rate always pays more',
        reply: 'One figure has its compounding in it and the other does not. Compare APY with APY.',
      },
      {
        id: 'apy-as-simple',
        name: 'APY taken for simple interest',
        picks: 1,
        because: 'only its interest is compounded, and an APY is simple interest',
        reply: 'An APY is a rate with the compounding already counted. Work out the other APY to compare.',
      },
    ],
  };
});
