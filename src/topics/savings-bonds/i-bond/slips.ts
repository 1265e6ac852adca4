import type { Decimal } from '../../../engine/basics/decimal';
import { ratesInForce, UNIT } from '../../../engine/savings-bonds/i-bond';
import { growthOver } from '../../../engine/savings-bonds/savings-bond';
import { balanceForInterest, interestForBalance } from '../../../kit/slips/growth-slips';
import { LATEST_MONTHS_COUNTED, unitSkipped, wholeYearRate } from '../../../kit/slips/mistakes';
import { carried } from '../../../kit/slips/roundings';
import type { Slip, SlipsOf } from '../../../kit/slips/slip';
import { byUnits } from '../../../kit/slips/unit-slips';
import type example from './definition';
import { type Holding, valued } from './valued';

export function compositeSlips(fixed: Decimal, inflation: Decimal): Slip[] {
  const [twoParts, third] = [fixed.plus(inflation.times(2)), fixed.times(inflation)];
  const sum = twoParts.plus(third);
  const floorSlips = [
    {
      id: 'no-floor',
      name: 'A rate below zero',
      advice: 'That is what the formula gives, but an I bond never loses value.',
      value: sum,
    },
    {
      id: 'floor-at-fixed',
      name: 'Stopped at the fixed rate',
      advice: 'Falling prices can cancel the fixed rate too. The floor is lower than that.',
      value: fixed,
    },
  ];
  return [
    {
      id: 'inflation-not-doubled',
      name: 'Inflation rate not doubled',
      advice: 'The inflation rate is for six months, so it counts twice in a yearly rate.',
      value: sum.minus(inflation),
    },
    ...(sum.lt(0) ? floorSlips : []),
    {
      id: 'no-cross-term',
      name: 'Third part left out',
      advice: 'The fixed rate is also earned on the inflation adjustment. Add fixed × inflation.',
      value: twoParts,
    },
    {
      id: 'percents-multiplied',
      name: 'Percents multiplied as they stand',
      advice: 'Write both rates as decimals before you multiply them. The third part is tiny.',
      value: twoParts.plus(third.times(100)),
    },
  ];
}

/** The slips in the Treasury's method, each as the value that it leads to. */
function methodSlips(holding: Holding): Slip[] {
  const { amount } = holding;
  const { halfYears, earned, penalty } = valued(holding);
  const [first, second] = halfYears;
  const valueAt = (misread: (rate: Decimal) => Decimal): Decimal =>
    byUnits(
      amount,
      UNIT,
      halfYears.map(({ rate, months }) => ({ rate: misread(rate), months })),
    );
  const slips: Slip[] = [];
  if (first)
    slips.push(
      {
        ...unitSkipped('$25'),
        value: halfYears.reduce((sum, { rate, months }) => sum.times(growthOver(rate, months)), amount),
        step: 'grow',
      },
      {
        ...wholeYearRate(
          'Rate not halved',
          'A composite rate is a yearly rate, so a half-year earns half of it.',
        ),
        value: valueAt((rate) => rate.times(2)),
        step: 'grow',
      },
    );
  if (first && second)
    slips.push({
      id: 'first-rate-throughout',
      name: 'First rate used throughout',
      advice: 'The rate resets every six months, so the second half-year has its own.',
      value: valueAt(() => first.rate),
      step: 5,
    });
  if (penalty.gt(0))
    slips.push({ ...LATEST_MONTHS_COUNTED, value: earned.value, step: 'months', optional: true });
  return slips;
}

export default {
  'first-rate'({ issued, rates }: Holding) {
    const { fixed, inflation } = ratesInForce(issued, rates);
    return compositeSlips(fixed, inflation);
  },
  value: (holding, { results }) => [...methodSlips(holding), interestForBalance(results.interest.value)],
  interest: (holding, { results }) => [
    ...carried(methodSlips(holding), (value) => value.minus(holding.amount)),
    balanceForInterest(results.value.value),
  ],
} satisfies SlipsOf<typeof example>;
