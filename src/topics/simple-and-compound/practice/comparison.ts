import example from '../simple-interest/definition';
import { resultAt, compounded, dollars, percent, span, whichIsLarger } from '../../../kit/questions';
import { growthSide } from '../../../kit/questions/shapes/growth';
import { currency } from '../../../numbers/currency';

/** A higher simple rate against a lower compound one, over a very short time or a very long one. */
export default whichIsLarger((random) => {
  const [principal, rate] = [random.amount(1000, 9000, 500), random.rate(4, 7, 0.5)];
  const years = random.whole(0, 1) ? random.amount(2, 3, 1) : random.amount(25, 40, 5);
  const higher = rate.plus(0.01);
  return {
    text: `You will leave ${dollars(principal)} alone for ${span(years)}. One account pays ${percent(higher)} simple interest. Another pays ${compounded(rate)}. Which ends with more?`,
    hint: 'Interest on interest starts from nothing and builds. Has it had time to make up a whole point of rate?',
    sides: [
      {
        name: 'The simple account',
        ...resultAt(example, 'simple-balance', { principal, rate: higher, years }),
        sum: `${principal} * (1 + ${higher} * ${years})`,
      },
      growthSide('The compound account', example, { principal, rate, years }),
    ],
    because: [
      'interest on interest is still too small to make up for a lower rate',
      'interest on interest has had time to outgrow the higher rate',
    ],
    wrong: [
      {
        id: 'compound-always-wins',
        name: 'Compounding always wins',
        picks: 1,
        because: 'compounding puts it ahead from the first year',
        reply:
          'The higher rate leads at first. Interest on interest starts from nothing, and needs years to catch up.',
      },
      {
        id: 'higher-rate-always-wins',
        name: 'The higher rate always wins',
        picks: 0,
        because: `a higher rate adds more ${currency.units} in every year, however long the money stays`,
        reply:
          'Only at first. Simple interest adds the same each year, while the compound account adds more each year than the last.',
      },
      {
        id: 'evens-out',
        name: 'Compounding taken for a fixed bonus',
        picks: 'same',
        because: 'compounding twice a year is worth one point of rate',
        reply:
          'Compounding has no fixed worth in points. It is worth little over a short time, and a great deal over a long one.',
      },
    ],
  };
});
