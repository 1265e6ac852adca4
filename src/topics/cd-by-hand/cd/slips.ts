import { ONE } from '../../../engine/basics/decimal';
import { simpleBalance } from '../../../engine/growth/growth';
import { handBalance } from '../../../engine/savings/deposit-methods';
import { balanceMarks, interestMarks } from '../../../kit/slips/growth-marks';
import {
  balanceForInterest,
  formulaSlips,
  type Growth,
  roundedFactorSlip,
} from '../../../kit/slips/growth-slips';
import { INTEREST_FOR_BALANCE, multipliedNotRaised, rateNotHalved } from '../../../kit/slips/mistakes';
import { nearSlips } from '../../../kit/slips/near-slips';
import { periodCountSlips } from '../../../kit/slips/period-count-slips';
import type { Slip, SlipsOf } from '../../../kit/slips/slip';
import { formatPercent } from '../../../numbers/format';
import type example from './definition';
import { currency } from '../../../numbers/currency';

/** In the interest of a CD that lasts one half-year, where nothing compounds. */
const sixMonthSlips = ({ principal, rate }: Growth): Slip[] => [
  {
    id: 'full-year',
    name: 'A full year’s rate from a shorter CD',
    advice: `${formatPercent(rate)} is what a whole year pays. This CD lasts half of one.`,
    value: simpleBalance(principal, rate, ONE).minus(principal),
    step: 'periodic-rate',
  },
  {
    id: 'two-periods',
    name: 'Two periods counted',
    advice: 'That runs for two half-years, and this CD matures after one.',
    value: handBalance(principal, rate, 2, ONE).minus(principal),
    step: 'periods',
  },
  {
    id: 'halved-twice',
    name: 'Halved twice',
    advice: 'That halves the rate and then halves the interest too. Six months is one whole period.',
    value: principal.times(rate).div(4),
    step: 'periods',
  },
];

export default {
  'periodic-rate': ({ rate, frequency }, { results }) => [
    frequency > 1 && { ...rateNotHalved(rate, frequency), value: rate },
    frequency > 1 && {
      id: 'rate-multiplied',
      name: 'Rate multiplied',
      advice: 'That multiplies the rate. The periods of a year share it, so divide.',
      value: rate.times(frequency),
    },
    {
      id: 'shared-over-term',
      name: 'Rate shared over the term',
      advice:
        'That spreads the rate over the whole term. It is paid every year, so divide by the periods in one year.',
      value: rate.div(results.periods.value),
    },
  ],
  periods: ({ years, frequency }) => periodCountSlips(years, frequency),
  factor(terms, { results }) {
    const dollar = { ...terms, principal: ONE };
    return [
      {
        ...multipliedNotRaised(
          'That multiplies by the number of periods. Raise to that power instead, with the ^ key.',
        ),
        value: results['periodic-rate'].value.plus(1).times(results.periods.value),
      },
      ...formulaSlips(dollar),
      {
        ...INTEREST_FOR_BALANCE,
        name: 'The 1 left out',
        advice: `That is the interest on one ${currency.unit}. The factor includes the ${currency.unit} itself.`,
        value: results.factor.value.minus(1),
      },
      {
        ...roundedFactorSlip(dollar),
        name: 'Factor rounded to two places',
        advice: 'The growth factor is not money, so two places are too few. Keep six.',
      },
      ...nearSlips(dollar),
    ].map((slip: Slip) => (slip.step === 'balance' ? { ...slip, step: 'factor' } : slip));
  },
  balance: (terms) => balanceMarks(terms),
  'hand-balance': (terms) => balanceMarks(terms),
  interest: (terms, { results }) =>
    terms.years.eq(0.5) && terms.frequency === 2
      ? [...sixMonthSlips(terms), balanceForInterest(results.balance.value)]
      : interestMarks(terms),
} satisfies SlipsOf<typeof example>;
