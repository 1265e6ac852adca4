import { Decimal, ONE, toCents } from '../../../../engine/basics/decimal';
import { growthFactor } from '../../../../engine/growth/growth';
import { growthAt } from '../../../../engine/growth/per-period';
import { byHand } from '../../../../kit/slips/roundings';
import { balanceMarks, withSlips } from '../../../../kit/slips/growth-marks';
import { interestForBalance } from '../../../../kit/slips/growth-slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { resultOf } from '../../../../kit/example/definition';
import type example from '../definition';

export default {
  'by-quarters': ({ principal, rate, years }) =>
    withSlips(
      balanceMarks({ principal, rate, years, frequency: 4 }),
      {
        id: 'exponent-only',
        name: 'n changed in the exponent only',
        advice: 'That counts quarters, but still pays half the rate in each. Divide the rate by 4 as well.',
        value: principal.times(growthAt(rate.div(2), years.times(4))),
      },
      {
        id: 'rate-only',
        name: 'n changed in the rate only',
        advice: 'That pays a quarter’s rate, but still counts half-years. Multiply the years by 4 as well.',
        value: principal.times(growthAt(rate.div(4), years.times(2))),
      },
    ),
  continuous({ principal, rate, years }, outcome) {
    const oneYear = principal.times(growthFactor(rate, 'continuous', ONE));
    const power = rate.times(years);
    return {
      slips: [
        {
          id: 'years-outside',
          name: 'Years outside the exponent',
          advice:
            'That multiplies by the years after the power. Put the rate times the years in parentheses, so that both are in the exponent.',
          value: oneYear.times(years),
        },
        {
          id: 'one-year',
          name: 'Years left out',
          advice: 'That is the balance after one year. The exponent is the rate times the years.',
          value: oneYear,
        },
        {
          id: 'multiplied-not-raised',
          name: 'Multiplied by the exponent',
          advice: 'That multiplies e by the rate and the years. Raise it to that power instead.',
          value: principal.times(ONE.exp()).times(power),
        },
        interestForBalance(resultOf(outcome, 'continuous-interest')),
      ],
      roundings: [
        byHand([growthFactor(rate, 'continuous', years)], (grown) => principal.times(grown)),
        {
          value: toCents(principal.times(new Decimal('2.71828').pow(power))),
          cause: 'taking e as 2.71828, where a calculator keeps more digits',
        },
      ],
    };
  },
} satisfies Blanks<typeof example>;
