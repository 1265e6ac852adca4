import type { CalendarMonth } from '../../../engine/dates/calendar';
import { addMonths } from '../../../engine/dates/dates';
import { compositeRate, ratesInForce } from '../../../engine/savings-bonds/i-bond';
import example from '../i-bond/definition';
import { monthName } from '../../../kit/subjects/savings-bond/month-name';
import { announced, drawIssue } from './issues';
import { resultAt, type Side, whichIsLarger } from '../../../kit/questions';

/** Two real I bonds: one has the higher fixed rate, and the other the higher inflation rate. */
export default whichIsLarger((random) => {
  const [older, newer] = [drawIssue(random, 321), drawIssue(random, 100)];
  const [first, second] = [ratesInForce(older), ratesInForce(newer)];
  const side = (issued: CalendarMonth): Side => {
    const { fixed, inflation } = ratesInForce(issued);
    return {
      name: `The ${monthName(issued)} bond`,
      ...resultAt(example, 'first-rate', { issued, on: addMonths(issued, 9) }),
      sum: `${fixed} + 2 * ${inflation} + ${fixed} * ${inflation}`,
    };
  };
  const gap = compositeRate(first.fixed, first.inflation).minus(
    compositeRate(second.fixed, second.inflation),
  );
  return {
    text: `An I bond of ${monthName(older)} began with a fixed rate of ${announced(first.fixed)} and a half-year inflation rate of ${announced(first.inflation)}. One of ${monthName(newer)} began with ${announced(second.fixed)} and ${announced(second.inflation)}. Which had the higher composite rate at first?`,
    hint: 'The fixed rate is for a year, and the inflation rate for half of one. Put them on the same footing before you add.',
    sides: [side(older), side(newer)],
    because: 'its fixed rate plus twice its inflation rate is the larger',
    wrong: [
      {
        id: 'fixed-alone',
        name: 'The fixed rate alone compared',
        picks: 0,
        because: 'the fixed rate is what a bond earns, and inflation is taken off it',
        reply: 'Inflation is added to the fixed rate, so that the bond keeps its buying power.',
      },
      {
        id: 'higher-part-only',
        name: 'Only the higher part counted',
        picks: 1,
        because: 'a bond earns the higher of its two rates, and not both',
        reply: 'It earns both. The composite rate adds the fixed rate to a year’s worth of inflation.',
      },
      {
        id: 'one-rate-for-all',
        name: 'One rate taken for every I bond',
        picks: 'same',
        because: 'the Treasury sets one composite rate for all I bonds',
        reply:
          'Each bond keeps the fixed rate that it was issued with, and the inflation rate changes every six months.',
      },
    ],
    unusable:
      first.fixed.lte(second.fixed) ||
      first.inflation.gte(second.inflation) ||
      first.inflation.lte(0) ||
      gap.abs().lt(0.003),
  };
});
