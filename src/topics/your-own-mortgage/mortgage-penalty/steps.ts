import type { Decimal } from '../../../engine/basics/decimal';
import type { BrokenMortgage } from '../../../engine/loans/prepayment-charge';
import type { Step } from '../../../kit/example/outcome';

const CROSSING: Step<'crossing-rate'> = {
  title: 'Find where they cross',
  text: 'They are equal when the gap in rates, over the months left, comes to three months of your own rate. The balance makes no difference.',
  formula: 'crossing',
  reaches: 'crossing-rate',
};

export function penaltySteps(
  { rate, comparison }: BrokenMortgage,
  crossing?: Decimal,
): Step<'differential' | 'crossing-rate'>[] {
  const fell = rate.gt(comparison);
  return [
    {
      title: 'Find three months’ interest',
      text: 'Take a quarter of a year’s simple interest on the balance.',
      formula: 'three-months',
    },
    {
      title: 'Find the interest rate differential',
      text: fell
        ? 'This is the interest that the lender loses by lending the money again, at today’s rate, for the months left.'
        : 'The lender can lend the money again at no less than your rate, so it loses nothing.',
      formula: fell ? 'differential' : 'no-differential',
      reaches: 'differential',
    },
    {
      title: 'Take the greater',
      text: 'The lender charges one or the other, never both.',
      formula: 'charge',
    },
    ...(crossing ? [CROSSING] : []),
  ];
}
