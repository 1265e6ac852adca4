import type { Decimal } from '../../engine/basics/decimal';
import { periodCount, SEMIANNUAL } from '../../engine/growth/growth';
import { formatCount } from '../../numbers/format';
import { NoAnswer } from '../example/definition';

/** The coupons in the input `years`, which is refused if it ends between two of them. */
export function wholeHalfYears(years: Decimal): Decimal {
  const periods = periodCount(years, SEMIANNUAL);
  if (periods.isInteger()) return periods;
  const nearest = [periods.floor(), periods.ceil()].filter((whole) => whole.gt(0));
  const choices = nearest.map((whole) => formatCount(whole.div(SEMIANNUAL), 'year')).join(' or ');
  throw new NoAnswer<{ years: Decimal }>(
    'years',
    `Coupons come every six months, so use whole half-years, such as ${choices}.`,
  );
}
