import { Decimal } from '../../../engine/basics/decimal';
import { taxedYearlyFactor } from '../../../engine/growth/tax';
import { factor } from '../../../kit/example/figure';
import type { SheetOf } from '../../../kit/sheets/sheet';
import { cents, periodRows, tidy } from '../../../kit/sheets/sheet-formulas';
import { keptYieldCell, taxedAtEnd, taxedYearly, taxedYearlyOneLiner } from '../shared/tax-sheet';
import type definition from './definition';

const SHORTCUT = 'FV(rate*(1-tax)/2, years*2, 0, -principal)';
const DEFERRED = `principal*${taxedAtEnd('years')}`;

const taxPaid = (growth: string): string => cents(`principal*(${growth}-1)*tax/(1-tax)`);

const sheet: SheetOf<typeof definition> = ({ rate, tax, years }) => ({
  oneLiners: [
    ['balance', SHORTCUT],
    ['yearly-balance', taxedYearlyOneLiner('principal', years)],
    ['deferred-balance', DEFERRED],
  ],
  note: 'No built-in function takes out tax, so each formula multiplies the interest by 1 minus the tax rate: every half-year, every year, or once at the end.',
  results: {
    'post-tax-rate': ['Post-tax rate', 'rate*(1-tax)'],
    balance: ['At the post-tax rate', cents(SHORTCUT)],
    'untaxed-balance': ['Never taxed', cents('FV(rate/2, years*2, 0, -principal)')],
    'yearly-balance': ['Taxed every year', cents('principal*yearly_factor')],
    'deferred-balance': ['Taxed once, at the end', cents(DEFERRED)],
    gap: ['Yearly, less the post-tax rate', tidy('yearly_balance-balance')],
    'tax-paid': ['Tax paid, if yearly', taxPaid('yearly_factor')],
    'lost-growth': ['Growth lost on that tax', tidy('untaxed_balance-yearly_balance-tax_paid')],
  },
  working: {
    kept_yield: keptYieldCell(rate, tax),
    yearly_factor: [
      'Growth factor, taxed yearly',
      taxedYearly('years'),
      factor(taxedYearlyFactor(rate, tax, years)),
    ],
  },
  schedule: periodRows(
    ['years'],
    {
      interest: tidy('[balance]-[balance above]+[tax]'),
      tax: tidy(`${taxPaid('[growth]')}-${taxPaid('[growth above]')}`),
      balance: { formula: cents('principal*[growth]'), opening: 'principal' },
      growth: {
        label: 'Growth factor',
        formula: taxedYearly('[period]'),
        opening: '1',
        value: (index) => factor(taxedYearlyFactor(rate, tax, Decimal.min(index + 1, years))),
      },
    },
    'years',
  ),
});

export default sheet;
