import example from '../../examples/definitions/frequency/definition';
import { dollars, percent, span } from '../generate/wording';
import { work } from '../generate/work';
import { growthSum } from '../shapes/growth';
import { type Side, whichIsLarger } from '../shapes/which-is-larger';

/** Two of the steps from yearly to daily compounding. The earlier step always adds more. */
export default whichIsLarger((random) => {
  const terms = {
    principal: random.amount(5000, 40000, 1000),
    rate: random.rate(3, 8.4, 0.3),
    years: random.amount(4, 20, 1),
  };
  const { principal, rate, years } = terms;
  const worked = work(example, terms);
  const step = (from: string, to: string, before: number, after: number): Side => ({
    name: `From ${from} to ${to}`,
    worked,
    result: `${to}-gain`,
    sum: `${growthSum({ ...terms, frequency: after })} - ${growthSum({ ...terms, frequency: before })}`,
  });
  const early = random.pick([step('annual', 'semiannual', 1, 2), step('semiannual', 'quarterly', 2, 4)]);
  const late = random.pick([step('quarterly', 'monthly', 4, 12), step('monthly', 'daily', 12, 365)]);
  const sides = random.pick<[Side, Side]>([
    [early, late],
    [late, early],
  ]);
  return {
    text: `You have ${dollars(principal)} at ${percent(rate)} for ${span(years)}. Which change of compounding adds more to the balance: ${sides[0].name.toLowerCase()}, or ${sides[1].name.toLowerCase()}?`,
    hint: 'Interest earns nothing until it is added. By how many months does each change shorten that wait?',
    sides,
    because: 'it cuts more from the time that interest waits before it starts to earn',
    wrong: [
      {
        id: 'more-periods-more-gain',
        name: 'Gain taken to follow the number of periods',
        picks: 'smaller',
        because: 'each extra period adds about the same amount',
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
        id: 'larger-payments-grow-faster',
        name: 'Large payments taken to grow faster',
        picks: 'larger',
        because: 'a few large payments of interest grow faster than many small ones',
        reply:
          'At the same rate, more frequent payments always end with more. The question is how much more.',
      },
    ],
  };
});
