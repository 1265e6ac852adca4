import example from '../../examples/definitions/mortgage/definition';
import { dollars, percent } from '../generate/wording';
import { work } from '../generate/work';
import { type Side, whichIsLarger } from '../shapes/which-is-larger';

/** One quoted rate, under the Canadian convention and the American one. */
export default whichIsLarger((random) => {
  const loan = { principal: random.amount(220000, 780000, 5000), rate: random.rate(3.3, 6.9, 0.3) };
  const { principal, rate } = loan;
  const asksForLoan = random.whole(0, 1) === 1;
  const result = asksForLoan ? 'first-interest' : 'period-rate';
  const side = (name: string, frequency: number, monthly: string): Side => ({
    name,
    worked: work(example, { ...loan, frequency }),
    result,
    sum: asksForLoan ? `${principal} * (${monthly})` : monthly,
  });
  return {
    text: `Two mortgages of ${dollars(principal)} are both quoted at ${percent(rate)} and paid monthly. The Canadian one compounds semiannually, and the US one monthly. Which has the higher ${asksForLoan ? 'interest charge in its first month' : 'rate for one month'}?`,
    hint: `Six Canadian months must compound to exactly ${percent(rate.div(2))}. Do six US months come to more than that, or less?`,
    sides: [side('The Canadian one', 2, `(1 + ${rate}/2)^(1/6) - 1`), side('The US one', 12, `${rate} / 12`)],
    because: 'six of its months compound to more than half of the quoted rate',
    wrong: [
      {
        id: 'divided-by-12',
        name: 'Canadian rate divided by 12',
        picks: 'same',
        because: 'each charges a twelfth of the quoted rate every month',
        reply:
          'Only the US one does. The Canadian monthly rate is the one that compounds to half of the quoted rate in six months.',
      },
      {
        id: 'longer-periods-cost-more',
        name: 'Longer periods taken to cost more',
        picks: 0,
        because: 'a half-year’s rate is larger than a month’s',
        reply:
          'It is larger, but it covers six months. At one quoted rate, compounding less often costs less.',
      },
      {
        id: 'no-interest-until-compounded',
        name: 'No interest until it is compounded',
        picks: 1,
        because: 'the Canadian one charges no interest until the sixth month',
        reply: 'Both charge interest every month. The compounding sets only the size of the monthly rate.',
      },
    ],
  };
});
