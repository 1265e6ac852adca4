import { Decimal, ONE, toCents } from '../../../engine/basics/decimal';
import { monthsBetween } from '../../../engine/dates/dates';
import {
  DOUBLED_UNIT,
  DOUBLES_AT,
  DOUBLING_RATE,
  EE_UNIT,
  eeBond,
} from '../../../engine/savings-bonds/ee-bond';
import { growthOver, monthsCounted } from '../../../engine/savings-bonds/savings-bond';
import { interestForBalance } from '../../../kit/slips/growth-slips';
import {
  GAIN_SHARED_EVENLY,
  LATEST_MONTHS_COUNTED,
  rateForOnePeriod,
  rateNotHalved,
  unitSkipped,
  yearlyRoot,
} from '../../../kit/slips/mistakes';
import type { Mistake, SlipsOf } from '../../../kit/slips/slip';
import { byUnits } from '../../../kit/slips/unit-slips';
import type example from './definition';

const UNITS_OF_25: Mistake = {
  id: 'units-of-25',
  name: 'Units counted at $25',
  advice: 'That counts one unit for every $25 paid. An EE bond’s unit costs $12.50.',
};

export default {
  value({ amount, issued, on }, { results, flags }) {
    const [held, rate] = [monthsBetween(issued, on), results['fixed-rate'].value];
    const [counted, bond] = [monthsCounted(held), eeBond(amount, rate)];
    // After a top-up the unit starts afresh from $25, in the fourth step.
    const isRaised = flags['topped-up'] && counted >= DOUBLES_AT;
    const from = isRaised ? DOUBLES_AT : 0;
    const halfYears = bond.halfYears.filter(({ gone }) => gone >= from && gone < counted);
    const grownFrom = (start: Decimal, yearly: Decimal): Decimal =>
      byUnits(
        amount,
        EE_UNIT,
        halfYears.map(({ gone }) => ({ rate: yearly, months: Math.min(counted - gone, 6) })),
        start,
      );
    return [
      flags.penalty && { ...LATEST_MONTHS_COUNTED, value: bond.earned(held), step: 'months' },
      isRaised && {
        id: 'no-top-up',
        name: 'The promise left out',
        advice:
          'That uses the rate alone. At twenty years the bond is raised to twice its price, and goes on from there.',
        value: bond.byRateAlone(held),
        step: 'top-up',
      },
      isRaised && {
        id: 'value-doubled',
        name: 'The value doubled',
        advice: 'That doubles what the bond had grown to. The promise is twice the price paid.',
        value: grownFrom(bond.unitByRate.times(2), rate),
        step: 'top-up',
      },
      flags.extended && {
        id: 'stops-at-twenty',
        name: 'Stopped at twenty years',
        advice: 'That is its value at twenty years. It goes on earning until thirty.',
        value: results['value-at-20'].value,
        step: 4,
      },
      counted > from && {
        ...rateNotHalved(rate),
        value: grownFrom(isRaised ? DOUBLED_UNIT : EE_UNIT, rate.times(2)),
        step: isRaised ? 4 : 'grow',
      },
      !isRaised &&
        counted > 0 && {
          ...unitSkipped('$12.50'),
          value: toCents(amount.times(growthOver(rate, counted))),
          step: 'grow',
          optional: true,
        },
      { ...UNITS_OF_25, value: results.value.value.div(2) },
      interestForBalance(results.interest.value),
    ];
  },
  'top-up': ({ amount }, { results, flags }) => [
    flags['topped-up'] && {
      id: 'whole-price-added',
      name: 'The whole price added',
      advice:
        'That is the whole gain over twenty years. The rate has earned part of it, and the Treasury adds only the rest.',
      value: amount,
    },
    {
      id: 'value-for-top-up',
      name: 'The value given for the top-up',
      advice: 'That is what the bond is worth afterward. The question asks what is added.',
      value: results['value-at-20'].value,
    },
    { ...UNITS_OF_25, value: toCents(results['top-up'].value.div(2)) },
  ],
  'doubling-rate': () => [
    { ...GAIN_SHARED_EVENLY, value: ONE.div(20) },
    { ...rateForOnePeriod(), value: DOUBLING_RATE.div(2) },
    {
      ...yearlyRoot(),
      advice: 'That rate doubles money when compounded once a year. Take the 40th root, not the 20th.',
      value: growthOver(DOUBLING_RATE, 12).minus(1),
    },
    {
      id: 'rule-of-72',
      name: 'The rule of 72',
      advice: 'That is the rule of 72, which is a good estimate. A root gives the exact rate.',
      value: new Decimal(0.72).div(20),
    },
  ],
} satisfies SlipsOf<typeof example>;
