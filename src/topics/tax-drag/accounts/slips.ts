import { growthFactor, SEMIANNUAL } from '../../../engine/growth/growth';
import { afterTax, taxedYearlyFactor } from '../../../engine/growth/tax';
import { growthMarks, withSlips } from '../../../kit/slips/growth-marks';
import { byHand, growthRoundings, optionally } from '../../../kit/slips/roundings';
import type { SlipsOf } from '../../../kit/slips/slip';
import { taxLeftOut } from '../shared/mistakes';
import type example from './definition';

const UNTAXED_INCOME = taxLeftOut('That puts in the whole income. Today’s tax comes out of it first.');

export default {
  'taxable-balance': ({ income, rate, years, tax }, { results }) => ({
    slips: [
      { ...UNTAXED_INCOME, value: income.times(taxedYearlyFactor(rate, tax, years)) },
      {
        id: 'interest-untaxed',
        name: 'Interest not taxed',
        advice: 'That is what the tax-free account leaves. This one is also taxed on each year’s interest.',
        value: results['tax-free-balance'].value,
      },
    ],
    roundings: optionally([
      byHand([taxedYearlyFactor(rate, tax, years)], (factor) => afterTax(income, tax).times(factor)),
    ]),
  }),
  'tax-free-balance': ({ income, rate, years, tax }) => ({
    slips: [
      ...growthMarks({ principal: income, rate, years }, 'factor', (balance) => afterTax(balance, tax)).slips,
      { ...UNTAXED_INCOME, value: income.times(growthFactor(rate, SEMIANNUAL, years)) },
    ],
    roundings: optionally(growthRoundings({ principal: afterTax(income, tax), rate, years })),
  }),
  'deferred-balance'({ income, rate, years, tax, 'tax-later': later }, { results }) {
    const grown = income.times(growthFactor(rate, SEMIANNUAL, years));
    return withSlips(
      growthMarks({ principal: income, rate, years }, 'factor', (balance) => afterTax(balance, later)),
      { ...taxLeftOut('The tax was put off, not forgiven. It is due on withdrawal.'), value: grown },
      {
        id: 'taxed-now',
        name: 'Today’s tax rate used',
        advice:
          'That is what a Roth account would leave. This one is taxed at the rate in force when you withdraw.',
        value: results['tax-free-balance'].value,
      },
      {
        id: 'gain-taxed',
        name: 'Only the growth taxed',
        advice: 'The pay itself has never been taxed, so the whole withdrawal is income.',
        value: afterTax(grown.minus(income), later).plus(income),
      },
      {
        id: 'taxed-twice',
        name: 'Taxed twice',
        advice: 'That takes tax now and again later. The money goes in untaxed.',
        value: afterTax(afterTax(grown, tax), later),
      },
    );
  },
} satisfies SlipsOf<typeof example>;
