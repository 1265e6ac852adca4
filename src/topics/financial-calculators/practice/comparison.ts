import { Decimal, ZERO } from '../../../engine/basics/decimal';
import example from '../tvm/definition';
import { resultAt, dollars, percent, type Side, whichIsLarger } from '../../../kit/questions';

/** The same deposits, on calculators set to END and to BGN. */
export default whichIsLarger((random) => {
  const [deposit, iy, n] = [random.amount(200, 2000, 50), random.rate(3, 8, 0.25), random.amount(8, 40, 2)];
  const two = new Decimal(2);
  const keys = { solve: 'fv', n, iy, pv: ZERO, pmt: deposit.neg(), py: two, cy: two } as const;
  const [first, second] = random.pick([
    ['END', 'BGN'],
    ['BGN', 'END'],
  ] as const);
  const side = (name: string, mode: 'END' | 'BGN'): Side => ({
    name,
    ...resultAt(example, 'answer', { ...keys, timing: mode === 'END' ? 'end' : 'start' }),
    sum: `${deposit} * ((1 + ${iy.div(2)})^${n} - 1) / ${iy.div(2)}${mode === 'END' ? '' : ` * (1 + ${iy.div(2)})`}`,
  });
  return {
    text: `Two calculators hold ${n} half-yearly deposits of ${dollars(deposit)} at ${percent(iy)}, with P/Y and C/Y at 2 and PV at 0. The first is set to ${first}, and the second to ${second}. Which computes the larger FV?`,
    hint: 'Draw both timelines. Count the arrows on each, and see how far each arrow is from the finish.',
    sides: [side('The first', first), side('The second', second)],
    because: 'each of its deposits earns for one more period',
    wrong: [
      {
        id: 'timing-ignored',
        name: 'Timing ignored',
        picks: 'same',
        because: 'the same amounts go in at the same rate',
        reply: 'The same amounts go in, but not on the same dates. BGN moves each one a period earlier.',
      },
      {
        id: 'extra-payment',
        name: 'BGN taken for an extra payment',
        picks: 'larger',
        because: 'it makes one more deposit than the other does',
        reply:
          'N counts the deposits in both. BGN adds one at the very start, and drops the one at the finish.',
      },
      {
        id: 'timing-reversed',
        name: 'END and BGN confused',
        picks: 'smaller',
        because: 'its deposits stay in until the end of each period',
        reply:
          'END says when a deposit is made, not how long it stays. A later deposit has less time to earn.',
      },
    ],
  };
});
