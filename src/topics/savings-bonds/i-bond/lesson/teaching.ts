import { addMonths } from '../../../../engine/dates/dates';
import { FIRST_UNANNOUNCED } from '../../../../engine/savings-bonds/i-bond';
import { growthOver, INTEREST_ENDS, PENALTY_ENDS } from '../../../../engine/savings-bonds/savings-bond';
import { money, percent } from '../../../../kit/example/figure';
import { working, workingMoney } from '../../../../kit/example/wording';
import { formatMonth } from '../../../../numbers/format-date';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { bondOf, firstYear } from './bond';
import { lastMonths, rateBands, threeRules, valueGuess } from './diagrams';

export default {
  notes(values, outcome) {
    const { units, earned } = bondOf(values, outcome);
    const { year, second } = firstYear(values, outcome);
    return {
      figures: {
        'second-inflation': percent(second.inflation),
        'second-rate': percent(second.rate),
        'first-unit': money(second.startValue),
        'second-unit': money(second.endValue),
        'year-value': money(year.value),
        'year-unrounded': money(year.plainValue),
      },
      words: {
        units: working(units),
        'first-missing': formatMonth(FIRST_UNANNOUNCED),
        'second-start': formatMonth(second.start),
        'year-unit': workingMoney(second.startValue.times(growthOver(second.rate, 6))),
      },
      flags: { assumes: !!earned.projection || second.assumed, 'second-assumed': second.assumed },
    };
  },
  variations: {
    'fifth-birthday': ({ issued }, { flags }) =>
      flags.penalty ? { on: addMonths(issued, PENALTY_ENDS) } : undefined,
    'may-2000': ({ on }) => (on.year > 2010 ? { issued: { year: 2000, month: 5 } } : undefined),
    'thirty-years': ({ issued }) => ({ on: addMonths(issued, INTEREST_ENDS) }),
  },
  diagrams: { 'rate-bands': rateBands, 'last-months': lastMonths, 'three-rules': threeRules },
  guesses: { value: valueGuess },
} satisfies Teaching<typeof example>;
