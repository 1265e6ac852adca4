import { Decimal } from '../../../engine/basics/decimal';
import { type BrokenMortgage } from '../../../engine/loans/prepayment-charge';
import type { Slip, SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';

const wholeRate = ({ principal, rate, months }: BrokenMortgage): Slip => ({
  id: 'whole-rate',
  name: 'Whole rate used for the gap',
  advice: 'That is all the interest left in the term. The differential uses only the gap between the rates.',
  value: principal.times(rate).times(months).div(12),
  step: 'differential',
});

export default {
  differential: (loan) => [wholeRate(loan)],
  charge(loan, { results }) {
    const both = [results['three-months'].value, results.differential.value];
    return [
      // With less time left, three months' interest would still be the greater.
      loan.months.gt(3) && wholeRate(loan),
      {
        id: 'both-added',
        name: 'The two estimates added',
        advice: 'That adds the two amounts. The charge is only the greater.',
        value: Decimal.sum(...both),
      },
      {
        id: 'lesser-taken',
        name: 'The lesser taken',
        advice: 'That is one of the two amounts. Work out the other, and compare.',
        value: Decimal.min(...both),
      },
    ];
  },
} satisfies SlipsOf<typeof example>;
