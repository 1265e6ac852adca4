import { type Decimal, ONE } from '../../../engine/basics/decimal';
import { compoundBalance, SEMIANNUAL } from '../../../engine/growth/growth';
import { afterTax, taxedYearlyFactor } from '../../../engine/growth/tax';
import { taxedYearlyLedger } from '../../../engine/savings/savings-ledger';
import type { OutcomeOf, ValuesOf } from '../../../kit/example/definition';
import { percent } from '../../../kit/questions/wording';
import { growthMarks, withSlips } from '../../../kit/slips/growth-marks';
import { interestForBalance } from '../../../kit/slips/growth-slips';
import { compoundedYearly } from '../../../kit/slips/mistakes';
import { timeSlips } from '../../../kit/slips/near-slips';
import { byHand, carried, growthRoundings, optionally } from '../../../kit/slips/roundings';
import type { Slip, SlipsOf } from '../../../kit/slips/slip';
import { taxLeftOut } from '../shared/mistakes';
import type example from './definition';
import { currency } from '../../../numbers/currency';

/** The slips that any taxed balance invites. They speak of a gain, so a loss has none. */
function taxSlips(
  { principal, rate, tax }: ValuesOf<typeof example>,
  { results }: OutcomeOf<typeof example>,
  result: 'balance' | 'yearly-balance' | 'deferred-balance',
): Slip[] {
  if (rate.lte(0)) return [];
  const untaxed = results['untaxed-balance'].value;
  const taxedAtEnd = {
    id: 'taxed-at-end',
    name: 'Tax taken once, at the end',
    advice: 'That lets the tax money earn interest until the end. Here it leaves the account along the way.',
    value: results['deferred-balance'].value,
  };
  return [
    { ...taxLeftOut('That is the balance with no tax at all.'), value: untaxed },
    {
      id: 'principal-taxed',
      name: 'The deposit taxed too',
      advice:
        'That takes tax from the whole balance. Only the interest is income; the deposit was yours already.',
      value: afterTax(untaxed, tax),
    },
    ...(result === 'deferred-balance' ? [] : [taxedAtEnd]),
    interestForBalance(results[result].value.minus(principal)),
  ];
}

export default {
  'post-tax-rate': ({ rate, tax }) => [
    {
      id: 'tax-share',
      name: 'The tax’s share given',
      advice: 'That is the part of the rate that goes in tax. You keep the rest.',
      value: rate.times(tax),
    },
    {
      id: 'points-subtracted',
      name: 'Tax rate subtracted',
      advice: `The tax is ${percent(tax)} of the interest, not of the balance. Multiply the rate by the share that you keep.`,
      value: rate.minus(tax),
    },
    {
      id: 'halved',
      name: 'The half-year’s rate given',
      advice: 'That is for one half-year. The question asks for the yearly rate.',
      value: afterTax(rate, tax).div(SEMIANNUAL),
    },
    rate.gt(0) && {
      id: 'divided',
      name: 'Divided by the share kept',
      advice: 'Tax must leave you with less. Multiply by the share you keep.',
      value: rate.div(ONE.minus(tax)),
    },
  ],
  balance: (values, outcome) =>
    withSlips(
      growthMarks({ ...values, rate: afterTax(values.rate, values.tax) }, 'shortcut'),
      ...taxSlips(values, outcome, 'balance'),
    ),
  'yearly-balance'(values, outcome) {
    const { principal, rate, tax, years } = values;
    const step = years.isInteger() ? 'yearly-factor' : 'part-year-factor';
    const factorFor = (time: Decimal): Decimal => taxedYearlyFactor(rate, tax, time);
    return {
      slips: [
        years.gt(0.5) && {
          id: 'shortcut',
          name: 'The post-tax shortcut',
          advice:
            'The shortcut takes tax every half-year. Here the first half-year’s interest compounds in full before any tax is due.',
          value: outcome.results.balance.value,
          step,
        },
        {
          ...compoundedYearly(),
          advice: 'That takes a year’s interest to be the nominal rate. Use the APY.',
          value: compoundBalance(principal, afterTax(rate, tax), 1, years),
          step,
        },
        ...taxSlips(values, outcome, 'yearly-balance'),
        ...timeSlips(years, 1, (misread) => principal.times(factorFor(misread)), step),
      ],
      roundings: [
        byHand([factorFor(years)], (factor) => principal.times(factor)),
        years.isInteger() && {
          value: taxedYearlyLedger(principal, rate, tax, years.toNumber()),
          cause: `rounding each interest and tax payment to the ${currency.cent}, as a ledger does`,
        },
      ],
    };
  },
  'deferred-balance': (values, outcome) => ({
    slips: taxSlips(values, outcome, 'deferred-balance'),
    roundings: optionally(
      carried(growthRoundings(values), (grown) =>
        afterTax(grown.minus(values.principal), values.tax).plus(values.principal),
      ),
    ),
  }),
} satisfies SlipsOf<typeof example>;
