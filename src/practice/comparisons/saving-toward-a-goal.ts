import { type Decimal, ZERO } from '../../engine/decimal';
import example from '../../examples/definitions/calculator/definition';
import { compounded, dollars, span } from '../generate/wording';
import { work } from '../generate/work';
import { type Side, whichIsLarger } from '../shapes/which-is-larger';

/** The same total, paid in slowly from early on or quickly from later. */
export default whichIsLarger((random) => {
  const [small, rate, short] = [
    random.amount(200, 1500, 50),
    random.rate(3, 7, 0.5),
    random.amount(5, 20, 1),
  ];
  const [early, late] = random.pick([
    ['Priya', 'Tom'],
    ['Tom', 'Priya'],
  ] as const);
  const side = (name: string, deposit: Decimal, years: Decimal): Side => ({
    name,
    worked: work(example, { principal: ZERO, deposit, rate, years }),
    result: 'answer',
    sum: `${deposit} * ((1 + ${rate}/2)^${years.times(2)} - 1) / ${rate.div(2)}`,
  });
  return {
    text: `${early} deposits ${dollars(small)} at the end of every half-year for ${span(short.times(2))}. ${late} waits until halfway, and then deposits ${dollars(small.times(2))} for ${span(short)}. Both earn ${compounded(rate)}. Who ends with more?`,
    hint: 'Add up what each of them pays in. Then ask how long a typical dollar stays in each account.',
    sides: [side(early, small, short.times(2)), side(late, small.times(2), short)],
    because: 'the same dollars spend longer in the account',
    wrong: [
      {
        id: 'no-interest',
        name: 'Interest left out',
        picks: 'same',
        because: 'they pay in the same total at the same rate',
        reply:
          'They do, but a dollar earns for as long as it is in the account, and the dollars go in at different times.',
      },
      {
        id: 'larger-deposits-win',
        name: 'Larger deposits taken to grow faster',
        picks: 1,
        because: 'larger deposits grow by a larger factor',
        reply: 'The growth factor depends on the rate and the time, and not on the size of a deposit.',
      },
      {
        id: 'more-deposits-more-paid',
        name: 'Deposits counted, not added',
        picks: 0,
        because: 'twice as many deposits put twice as much in',
        reply: 'Each is half the size, so the totals paid in are equal. The difference is all interest.',
      },
    ],
  };
});
