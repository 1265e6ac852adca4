import { roundHalfUp } from '../../../../engine/basics/decimal';
import { convertRate } from '../../../../engine/growth/convert-rate';
import { annualYield, type Frequency, SEMIANNUAL } from '../../../../engine/growth/growth';
import { frequencyName } from '../../../../kit/inputs/frequency';
import { percent } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { overshoot, thereAndBack } from './diagrams';

/** The schedule in the lesson's blank: not the reader's own, whose APY is on the page. */
export const otherFrequency = (frequency: Frequency): number => (frequency === 12 ? 4 : 12);

export default {
  notes({ rate, frequency }, { results }) {
    const [apy, gap] = [results.apy.value, results.gap.value];
    const other = otherFrequency(frequency);
    const behind = convertRate(rate, 1, SEMIANNUAL);
    // Between the two rates, and to two places as a bank would quote it, if that fits.
    const middle = rate.plus(gap.div(2));
    const rival = roundHalfUp(middle, gap.gt(0.0002) ? 4 : 6);
    return {
      figures: {
        'other-apy': percent(annualYield(rate, other)),
        'rate-behind': percent(behind),
        'half-behind': percent(behind.div(SEMIANNUAL)),
        'rival-apy': percent(rival),
        'compounded-again': percent(annualYield(apy, frequency)),
      },
      words: {
        other: frequencyName(other),
        'other-count': `${other}`,
        'other-base': working(rate.div(other).plus(1), 8),
        'year-factor': working(rate.plus(1)),
      },
      flags: { overshoots: rate.gt(0) && gap.gt(0.000002) },
    };
  },
  variations: { 'four-times-the-rate': ({ rate }) => ({ rate: rate.times(4) }) },
  diagrams: { overshoot, 'there-and-back': thereAndBack },
} satisfies Teaching<typeof example>;
