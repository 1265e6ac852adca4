import type { Decimal } from '../../../engine/basics/decimal';
import type { ResultName, ValuesOf } from '../../../kit/example/definition';
import example from '../accounts/definition';
import { drawBracket } from '../../../kit/questions/brackets';
import {
  compounded,
  dollars,
  percent,
  type Random,
  resultIn,
  type Side,
  span,
  whichIsLarger,
  work,
} from '../../../kit/questions';
import { growthSum } from '../../../kit/questions/shapes/growth';
import { currency } from '../../../numbers/currency';

export const drawAccounts = (random: Random): ValuesOf<typeof example> => ({
  income: random.amount(3000, 12000, 500),
  rate: random.rate(4, 7, 0.25),
  years: random.amount(15, 35, 5),
  tax: drawBracket(random),
  'tax-later': drawBracket(random),
});

/** Tax now against tax later. Only the two rates matter. */
export default whichIsLarger((random) => {
  const worked = work(example, drawAccounts(random));
  const { income, rate, years, tax, 'tax-later': later } = worked.values;
  const side = (name: string, result: ResultName<typeof example>, share: Decimal): Side => ({
    name,
    ...resultIn(worked, result),
    sum: `${growthSum({ principal: income, rate, years })} * (1 - ${share})`,
  });
  return {
    text: `You save ${dollars(income)} of pay, before tax, at ${compounded(rate)} for ${span(years)}. A Roth account takes ${percent(tax)} tax from it now. A traditional account takes ${percent(later)} tax from all that you withdraw at the end. Which leaves more?`,
    hint: 'Each result is the pay, times the growth factor, times the share that tax leaves. Does the order of multiplying matter?',
    sides: [
      side('The Roth account', 'tax-free-balance', tax),
      side('The traditional account', 'deferred-balance', later),
    ],
    because: tax.eq(later)
      ? 'the same share taken before the growth or after it leaves the same amount'
      : 'it pays the lower tax rate, and when the tax is paid makes no difference',
    wrong: [
      {
        id: 'tax-on-less-wins',
        name: `Tax ${currency.units} compared`,
        picks: 0,
        because:
          'paying tax on a small sum now beats paying it on a large one later, whatever the two tax rates',
        reply: `Fewer ${currency.units} go in tax, but they would have grown by the same factor as the rest. Compare the shares that are left.`,
      },
      {
        id: 'deferral-always-wins',
        name: 'Putting off tax always wins',
        picks: 1,
        because: 'more goes in to compound, which outweighs any tax at the end',
        reply: 'More goes in, but the tax grows along with it. Compare the shares that are left.',
      },
      {
        id: 'shelter-means-no-tax',
        name: 'A shelter taken for no tax',
        picks: 'same',
        because: 'neither account loses anything to tax',
        reply: 'Each is taxed once. What they escape is a tax on the interest every year.',
      },
    ],
  };
});
