import { compounded, dollars, span, whichIsLarger } from '../../../kit/questions';
import { growthSide } from '../../../kit/questions/shapes/growth';
import example from '../formula/definition';
import { drawTerms } from './terms';

/** Twice the money against twice the time. */
export default whichIsLarger((random) => {
  const terms = { ...drawTerms(random), years: random.amount(4, 30, 1) };
  const { principal, rate, years } = terms;
  return {
    text: `Ana invests ${dollars(principal.times(2))} for ${span(years)}. Ben invests ${dollars(principal)} for ${span(years.times(2))}. Both earn ${compounded(rate)}. Who ends with more?`,
    hint: 'Halfway through Ben’s time, has his money caught up with what Ana started with? The rule of 72 will tell you.',
    sides: [
      growthSide('Ana', example, { ...terms, principal: principal.times(2) }),
      growthSide('Ben', example, { ...terms, years: years.times(2) }),
    ],
    because: [
      'the extra years are too few to double Ben’s money',
      'the extra years more than double his money',
    ],
    wrong: [
      {
        id: 'time-as-multiplier',
        name: 'Time taken for a multiplier',
        picks: 'same',
        because: 'twice the time makes up for half the money',
        reply:
          'P multiplies the balance, but t is in the exponent. Doubling t multiplies by the growth factor a second time, and that need not be 2.',
      },
      {
        id: 'principal-always-wins',
        name: 'The larger deposit always wins',
        picks: 0,
        because: 'at the same rate, a smaller deposit can never catch up',
        reply:
          'That holds only over the same time. With enough extra years, any deposit passes a larger one that has stopped growing.',
      },
      {
        id: 'time-always-wins',
        name: 'More time always wins',
        picks: 1,
        because: 'doubling an exponent always beats doubling a multiplier',
        reply: 'Not always. It depends on whether the growth factor for the extra years is above or below 2.',
      },
    ],
    // Too near a doubling to judge in one's head.
    unusable: rate.times(years).minus(0.7).abs().lt(0.12),
  };
});
