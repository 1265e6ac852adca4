import { Decimal, ONE, toCents } from '../../../engine/basics/decimal';
import { compoundBalance, growthFactor } from '../../../engine/growth/growth';
import { growthAt } from '../../../engine/growth/per-period';
import { balanceMarks, growthMarks, interestMarks, withSlips } from '../../../kit/slips/growth-marks';
import { type Growth, interestForBalance } from '../../../kit/slips/growth-slips';
import { BALANCE_FOR_GAP, multipliedNotRaised } from '../../../kit/slips/mistakes';
import { timeSlips } from '../../../kit/slips/near-slips';
import { byHand, carried, gapRoundings } from '../../../kit/slips/roundings';
import type { Marker, Rounding, Slip, SlipsOf } from '../../../kit/slips/slip';
import { hasSimplePart } from '../../../kit/subjects/growth/part-period';
import type example from './definition';
import { FREQUENCIES, type Periodic, stepOf } from './rows';

const SHORT_E = new Decimal('2.71828');

function balance(name: Periodic): Marker<typeof example> {
  const frequency = FREQUENCIES[name];
  return (values, { results }) => {
    const marks = balanceMarks({ ...values, frequency }, stepOf(name));
    const habit = {
      id: 'compounded-semiannually',
      name: 'Compounded semiannually',
      advice: `That uses n = 2. Compounding ${name} means n = ${frequency}.`,
      value: results.semiannual.value,
    };
    return frequency > 2 ? withSlips(marks, habit) : marks;
  };
}

function interest(name: Periodic): Marker<typeof example> {
  return (values) => interestMarks({ ...values, frequency: FREQUENCIES[name] }, stepOf(name));
}

/** For the results whose slips are not named. `less` is the row that is taken away, or else the principal is. */
function otherWays(name: Periodic, less?: Periodic): Marker<typeof example> {
  return (values) => {
    const [terms, frequency] = [{ ...values, frequency: FREQUENCIES[name] }, FREQUENCIES[less ?? name]];
    if (hasSimplePart(values.part, values.years, frequency)) return { roundings: [] };
    return {
      roundings: less ? gapRoundings(terms, { ...values, frequency }) : interestMarks(terms).roundings,
    };
  };
}

function continuousRoundings({ principal, rate, years }: Growth): Rounding[] {
  return [
    byHand([growthFactor(rate, 'continuous', years)], (grown) => principal.times(grown)),
    {
      value: toCents(principal.times(growthAt(SHORT_E.minus(1), rate.times(years)))),
      cause: `taking e as ${SHORT_E}, where a calculator keeps more digits`,
      optional: true,
    },
  ];
}

export default {
  annual: balance('annual'),
  semiannual: balance('semiannual'),
  quarterly: balance('quarterly'),
  monthly: balance('monthly'),
  daily: balance('daily'),
  'monthly-interest': interest('monthly'),
  'daily-interest': interest('daily'),
  'annual-interest': otherWays('annual'),
  'quarterly-interest': otherWays('quarterly'),
  'quarterly-gain': otherWays('quarterly', 'semiannual'),
  'monthly-gain': otherWays('monthly', 'quarterly'),
  'daily-gain': otherWays('daily', 'monthly'),
  'continuous-interest': (values) => ({
    roundings: carried(continuousRoundings(values), (grown) => grown.minus(values.principal)),
  }),
  'semiannual-gain'(values, { results }) {
    const [annual, semiannual] = [results.annual.value, results.semiannual.value];
    const isSplit = hasSimplePart(values.part, values.years, 1);
    return {
      roundings: isSplit ? [] : gapRoundings(values, { ...values, frequency: 1 }),
      slips: [
        ...growthMarks(values, stepOf('semiannual'), (grown) => grown.minus(annual)).slips,
        {
          id: 'annual-as-simple',
          name: 'Annual compounding taken for simple interest',
          advice: 'That gives the annual account simple interest. It compounds too, once a year.',
          value: semiannual.minus(results.simple.value),
          step: stepOf('annual'),
        },
        semiannual.gt(annual) && { ...BALANCE_FOR_GAP, value: semiannual },
      ],
    };
  },
  continuous({ principal, rate, years }, { results }) {
    const power = rate.times(years);
    const after = (time: Decimal): Decimal => principal.times(growthFactor(rate, 'continuous', time));
    const shortOf = (name: Periodic): Slip => ({
      id: `compounded-${name}`,
      name: `Stopped at ${name} compounding`,
      advice: `That is ${name} compounding. More frequent compounding pays a little more, up to the continuous limit.`,
      value: compoundBalance(principal, rate, FREQUENCIES[name], years),
    });
    return {
      slips: [
        ...(['annual', 'semiannual', 'monthly', 'daily'] as const).map(shortOf),
        {
          id: 'years-outside',
          name: 'Years outside the exponent',
          advice:
            'That multiplies by the years after the power. Put the rate times the years in parentheses, so that both are in the exponent.',
          value: after(ONE).times(years),
        },
        {
          id: 'years-left-out',
          name: 'Years left out of the exponent',
          advice: 'That is one year’s growth. The exponent is the rate times the years.',
          value: after(ONE),
        },
        {
          ...multipliedNotRaised(
            'That multiplies e by the rate and the years. Raise it to that power instead.',
          ),
          value: principal.times(growthFactor(ONE, 'continuous', ONE)).times(power),
        },
        interestForBalance(results['continuous-interest'].value),
        { ...shortOf('quarterly'), optional: true },
        ...timeSlips(years, 1, after),
      ],
      roundings: continuousRoundings({ principal, rate, years }),
    };
  },
} satisfies SlipsOf<typeof example>;
