import { addMonths } from '../../../../engine/dates/dates';
import { announcedRate, DOUBLES_AT, EE_UNIT } from '../../../../engine/savings-bonds/ee-bond';
import { growthOver, INTEREST_ENDS } from '../../../../engine/savings-bonds/savings-bond';
import { money, percent } from '../../../../kit/example/figure';
import { working, workingMoney } from '../../../../kit/example/wording';
import { formatMonth } from '../../../../numbers/format-date';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { climbAndJump, doubleGuess, ratesAndPromise } from './diagrams';
import { LOW_ISSUE, pairOf } from './pair';

export default {
  notes(values, outcome) {
    const { own, other, otherIssue, low } = pairOf(values, outcome);
    return {
      figures: {
        'first-unit': money(own.unitEarned(6)),
        'first-value': money(own.earned(6)),
        'other-rate': percent(other.rate),
        'low-rate': percent(low.rate),
        'last-month': money(low.cashValue(DOUBLES_AT).minus(low.cashValue(DOUBLES_AT - 1))),
      },
      words: {
        units: working(values.amount.div(EE_UNIT)),
        'first-unit': workingMoney(EE_UNIT.times(growthOver(own.rate, 6)), 6),
        'other-issue': formatMonth(otherIssue),
      },
      flags: { unannounced: !announcedRate(values.issued) },
    };
  },
  variations: {
    eve: ({ amount }) =>
      amount.gt(0) ? { issued: LOW_ISSUE, on: addMonths(LOW_ISSUE, DOUBLES_AT - 1) } : undefined,
    'thirty-years': ({ issued }) => ({ on: addMonths(issued, INTEREST_ENDS) }),
  },
  diagrams: { 'climb-and-jump': climbAndJump, 'rates-and-promise': ratesAndPromise },
  guesses: { 'value-at-20': doubleGuess },
} satisfies Teaching<typeof example>;
