import type { Decimal } from '../../../engine/basics/decimal';
import { annualYield, SEMIANNUAL } from '../../../engine/growth/growth';
import { afterTax } from '../../../engine/growth/tax';
import { percent } from '../../../kit/example/figure';
import type { WorkingCell } from '../../../kit/sheets/sheet-formulas';

// The spreadsheet form of engine/growth/tax.ts, over the inputs `rate` and `tax`.

const KEPT_YIELD = '((1+rate/2)^2-1)*(1-tax)';

export function keptYieldCell(rate: Decimal, tax: Decimal): WorkingCell {
  return ['APY after tax', KEPT_YIELD, percent(afterTax(annualYield(rate, SEMIANNUAL), tax))];
}

export const taxedAtEnd = (years: string): string => `(1+((1+rate/2)^(2*${years})-1)*(1-tax))`;

/** Reads the cell `kept_yield`. */
export const taxedYearly = (years: string, keptYield = 'kept_yield'): string =>
  `(1+${keptYield})^INT(${years})*${taxedAtEnd(`MOD(${years}, 1)`)}`;

/** What `amount` comes to, taxed yearly, as a formula that stands alone. */
export function taxedYearlyOneLiner(amount: string, years: Decimal): string {
  return years.isInteger()
    ? `FV(${KEPT_YIELD}, years, 0, -${amount})`
    : `${amount}*${taxedYearly('years', KEPT_YIELD)}`;
}
