import type { Decimal } from '../../../engine/basics/decimal';
import example from '../mortgage/definition';
import { compounded, dollars, percent, resultAt, type Side, whichIsLarger } from '../../../kit/questions';

/** A Canadian quote against a lower American one. The conventions differ by 0.026 to 0.097 of a point here. */
export default whichIsLarger((random) => {
  const [principal, canadian] = [random.amount(220000, 780000, 5000), random.rate(3.6, 6.9, 0.3)];
  const american = canadian.minus(random.pick(['0.0001', '0.0002', '0.002', '0.003']));
  const asksForLoan = random.whole(0, 1) === 1;
  const side = (name: string, rate: Decimal, frequency: number, monthly: string): Side => ({
    name,
    ...resultAt(example, asksForLoan ? 'first-interest' : 'period-rate', { principal, rate, frequency }),
    sum: asksForLoan ? `${principal} * (${monthly})` : monthly,
  });
  return {
    text: `Two mortgages of ${dollars(principal)} are both paid monthly. The Canadian one is quoted at ${compounded(canadian)}, and the US one at ${percent(american)} compounded monthly. Which has the higher ${asksForLoan ? 'interest charge in its first month' : 'rate for one month'}?`,
    hint: `Six Canadian months compound to exactly ${percent(canadian.div(2))}. Six US months come to ${percent(american.div(2))}, and one to five hundredths of a point more from compounding.`,
    sides: [
      side('The Canadian one', canadian, 2, `(1 + ${canadian}/2)^(1/6) - 1`),
      side('The US one', american, 12, `${american} / 12`),
    ],
    because: [
      'its quote is higher by more than monthly compounding adds',
      'monthly compounding adds more than the gap between the quotes',
    ],
    wrong: [
      {
        id: 'divided-by-12',
        name: 'Canadian rate divided by 12',
        picks: 0,
        because: 'each charges a twelfth of its quoted rate, and its quote is the higher',
        reply:
          'Only the US one does. The Canadian monthly rate is the one that compounds to half of its quoted rate in six months.',
      },
      {
        id: 'frequency-always-wins',
        name: 'More compounding taken to outweigh any gap',
        picks: 1,
        because: 'compounding more often always costs more, whatever the quotes',
        reply:
          'That holds at one quoted rate. Here monthly compounding is worth under a tenth of a point, so weigh it against the gap.',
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
