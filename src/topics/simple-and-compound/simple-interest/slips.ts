import { type Decimal, ONE } from '../../../engine/basics/decimal';
import { compoundBalance, type Frequency, simpleBalance } from '../../../engine/growth/growth';
import { span } from '../../../kit/questions/wording';
import { balanceMarks, growthMarks } from '../../../kit/slips/growth-marks';
import { formulaSlips, type Growth, interestForBalance } from '../../../kit/slips/growth-slips';
import { BALANCE_FOR_GAP, percentTwice, simpleInterest, yearsForPeriods } from '../../../kit/slips/mistakes';
import { frequencySlips, timeSlips } from '../../../kit/slips/near-slips';
import { growthRoundings } from '../../../kit/slips/roundings';
import type { Marks, SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';

const FIRST_HALF_YEAR = 3;

/** One year is worked as two half-years, with no exponent, so its slips are told that way. */
function firstYearMarks(terms: Growth): Marks {
  const { principal, rate } = terms;
  const balanceAt = (frequency: Frequency): Decimal => compoundBalance(principal, rate, frequency, ONE);
  return {
    roundings: growthRoundings(terms),
    slips: [
      {
        ...simpleInterest(),
        name: 'No interest on the interest',
        advice: 'That pays the same in both half-years. The second also earns on the first one’s interest.',
        value: simpleBalance(principal, rate, ONE),
      },
      {
        ...yearsForPeriods(
          'One half-year only',
          'That is the balance after six months. A year has a second half-year.',
        ),
        value: simpleBalance(principal, rate.div(2), ONE),
      },
      ...formulaSlips(terms)
        .filter(({ id }) =>
          ['rate-not-halved', 'exponent-added', 'percent-twice', 'apy-as-nominal'].includes(id),
        )
        .map((slip) => ({ ...slip, step: FIRST_HALF_YEAR })),
      interestForBalance(balanceAt(2).minus(principal)),
      ...frequencySlips(2, balanceAt, FIRST_HALF_YEAR),
    ],
  };
}

export default {
  'simple-balance': ({ principal, rate, years }, { results }) => [
    interestForBalance(results['simple-balance'].value.minus(principal)),
    years.gte(2) && {
      id: 'one-year',
      name: 'One year’s interest only',
      advice: `That adds the interest once. The same amount comes in each of the ${span(years)}.`,
      value: simpleBalance(principal, rate, ONE),
    },
    ...[1, 2].map((perYear) => ({
      id: `compounded-${perYear}`,
      name: perYear === 1 ? 'Compounded yearly' : 'Compounded semiannually',
      advice: 'That lets the interest earn interest. Simple interest is figured on the deposit alone.',
      value: compoundBalance(principal, rate, perYear, years),
    })),
    { ...percentTwice(rate), value: simpleBalance(principal, rate.div(100), years), step: 'yearly-interest' },
    ...timeSlips(years, 1, (misread) => simpleBalance(principal, rate, misread)),
  ],
  balance: (terms) => (terms.years.eq(1) ? firstYearMarks(terms) : balanceMarks(terms, 'balance')),
  'interest-on-interest'(terms, { results }) {
    const [simple, balance] = [results['simple-balance'].value, results.balance.value];
    const { slips, roundings } = growthMarks(terms, 'balance', (grown) => grown.minus(simple));
    return {
      roundings,
      slips: [
        ...slips,
        {
          id: 'all-interest',
          name: 'All of the interest',
          advice: 'That is all the interest earned with compounding. Simple interest earns some too.',
          value: balance.minus(terms.principal),
        },
        balance.gt(simple) && { ...BALANCE_FOR_GAP, value: balance },
      ],
    };
  },
} satisfies SlipsOf<typeof example>;
