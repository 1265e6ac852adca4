import { compounded, dollars, resultAt, type Side, span, whichIsLarger } from '../../../kit/questions';
import example from '../payout/definition';
import { drawTerms } from './terms';
import { currency } from '../../../numbers/currency';

/** The same dollars in all, paid over a shorter time or a longer one. */
export default whichIsLarger((random) => {
  const { rate, years } = drawTerms(random);
  const small = random.amount(1000, 5000, 250);
  const short = { payment: small.times(2), years };
  const long = { payment: small, years: years.times(2) };
  const [first, second] = random.pick([
    [short, long],
    [long, short],
  ] as const);
  const side = (name: string, plan: typeof short): Side => ({
    name,
    ...resultAt(example, 'answer', { solve: 'principal', rate, ...plan }),
    sum: `${plan.payment} * (1 - (1 + ${rate}/2)^-${plan.years.times(2)}) / (${rate}/2)`,
  });
  return {
    text: `A prize is paid at the end of each half-year. The first plan pays ${dollars(first.payment)} each time for ${span(first.years)}, and the second pays ${dollars(second.payment)} for ${span(second.years)}. At ${compounded(rate)}, which is worth more today?`,
    hint: `Both plans pay the same number of ${currency.units}. Which ${currency.units} have further to shrink?`,
    sides: [side('The first plan', first), side('The second plan', second)],
    because: `its ${currency.units} arrive sooner`,
    wrong: [
      {
        id: 'amounts-added',
        name: 'Payments on different dates added',
        picks: 'same',
        because: 'the payments add up to the same total',
        reply: `They do, but ${currency.units} on different dates are not worth the same. Take each back to today.`,
      },
      {
        id: 'longer-earns-more',
        name: 'Waiting taken to add value',
        picks: 'smaller',
        because: 'it has more time to earn interest',
        reply: 'You earn nothing on a payment until you have it. It is whoever holds the money who earns.',
      },
    ],
  };
});
