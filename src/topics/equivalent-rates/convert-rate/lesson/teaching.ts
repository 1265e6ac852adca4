import { ONE, roundHalfUp } from '../../../../engine/basics/decimal';
import { equivalentRate } from '../../../../engine/growth/equivalent-rate';
import { compoundBalance } from '../../../../engine/growth/growth';
import { frequencyName, periodName } from '../../../../kit/inputs/frequency';
import { money, percent } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { DEPOSIT } from '../views';
import { oneGrowth, throughTheYear, twoStaircases, type Values } from './diagrams';

/** The schedule in the lesson's blanks: neither of the reader's, whose rates are on the page. */
export const thirdFrequency = ({ frequency, to }: Values): number =>
  [4, 12].find((each) => each !== frequency && each !== to) ?? 2;

export default {
  notes(values, { results }) {
    const { rate, frequency, to } = values;
    const equivalent = results['equivalent-rate'].value;
    const third = thirdFrequency(values);
    const periodic = equivalentRate(rate, frequency, third);
    const [given, copied] = [frequency, to].map((each) => money(compoundBalance(DEPOSIT, rate, each, ONE)));
    const isFiner = equivalent.lt(rate);
    return {
      figures: {
        deposit: money(DEPOSIT),
        'given-year': given,
        'copied-year': copied,
        'third-periodic': percent(periodic),
        'third-rate': percent(periodic.times(third)),
        divided: to === 'continuous' ? undefined : percent(rate.div(to)),
      },
      words: {
        often: isFiner ? 'more' : 'less',
        needed: isFiner ? 'lower' : 'higher',
        opposite: isFiner ? 'higher' : 'lower',
        starts: isFiner ? 'sooner' : 'later',
        factor: working(results.apy.value.plus(1), 8),
        third: frequencyName(third),
        'third-period': periodName(third),
        'third-count': `${third}`,
        'third-decimal': working(periodic, 8),
      },
      // By enough to show as a cent on the deposit.
      flags: { differs: rate.gt(0) && equivalent.minus(rate).abs().gt(0.00001) },
    };
  },
  variations: {
    reversed: ({ frequency, to }, { results }) => ({
      rate: roundHalfUp(results['equivalent-rate'].value, 8),
      frequency: to,
      to: frequency,
    }),
  },
  diagrams: { 'two-staircases': twoStaircases, 'through-the-year': throughTheYear, 'one-growth': oneGrowth },
} satisfies Teaching<typeof example>;
