import type { SheetOf } from '../../../kit/sheets/sheet';
import { cents, periodRows } from '../../../kit/sheets/sheet-formulas';
import { keptYieldCell, taxedYearly, taxedYearlyOneLiner } from '../shared/tax-sheet';
import type definition from './definition';

const TAKE_HOME = 'income*(1-tax)';

const taxable = (years: string): string => `${TAKE_HOME}*${taxedYearly(years)}`;
const taxFree = (years: string): string => `FV(rate/2, ${years}*2, 0, -${TAKE_HOME})`;
const deferred = (years: string): string => `FV(rate/2, ${years}*2, 0, -income)*(1-tax_later)`;

const sheet: SheetOf<typeof definition> = ({ rate, tax, years }) => ({
  oneLiners: [
    ['taxable-balance', taxedYearlyOneLiner(TAKE_HOME, years)],
    ['tax-free-balance', taxFree('years')],
    ['deferred-balance', deferred('years')],
  ],
  note: 'No built-in function takes out tax. The formulas differ only in where they multiply by 1 minus the tax rate: on the way in, on each year’s interest, or on the way out.',
  results: {
    'take-home': ['Income after tax now', cents(TAKE_HOME)],
    'taxable-balance': ['Taxable account', cents(taxable('years'))],
    'tax-free-balance': ['Tax-free account', cents(taxFree('years'))],
    'deferred-balance': ['Tax-deferred account', cents(deferred('years'))],
  },
  working: { kept_yield: keptYieldCell(rate, tax) },
  schedule: periodRows(
    ['years'],
    {
      taxable: cents(taxable('[period]')),
      free: cents(taxFree('[period]')),
      deferred: cents(deferred('[period]')),
    },
    'years',
  ),
});

export default sheet;
