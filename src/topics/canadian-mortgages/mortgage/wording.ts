import type { Decimal } from '../../../engine/basics/decimal';
import { periodCount } from '../../../engine/growth/growth';
import type { Mortgage, MortgageTerms } from '../../../engine/loans/mortgage';
import { formatMoney } from '../../../numbers/format';
import { bySign } from '../../../kit/example/wording';

/** "$5.00 more than before", "the same as before". */
export function moreOrLess(change: Decimal, other: string): string {
  const size = formatMoney(change.abs());
  return `${bySign(change, `${size} more than`, 'the same as', `${size} less than`)} ${other}`;
}

export function mortgageConvention({ years }: MortgageTerms, { perYear }: Mortgage): string {
  const part = periodCount(years, perYear).isInteger()
    ? ''
    : ' The amortization ends between two payments, so the loan can run to the later one.';
  return `A year has ${perYear} payments, each at the end of its period. Each period’s interest is rounded to the cent, and the last payment is adjusted to leave exactly nothing.${part}`;
}
