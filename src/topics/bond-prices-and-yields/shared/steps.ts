import type { SettledBond } from '../../../engine/bonds/bond';
import type { BondPrice } from '../../../engine/bonds/bond-price';
import { Decimal } from '../../../engine/basics/decimal';
import { formatCount } from '../../../numbers/format';
import { formatDate } from '../../../numbers/format-date';
import type { Step } from '../../../kit/example/outcome';
import { working } from '../../../kit/example/wording';

/** The steps that pricing and finding a yield share, in the groups between which each adds its own. */
interface BondSteps {
  accrual: Step[];
  discounting: Step<'full'>[];
  /** The step to the clean price, in the example's own words, and then the cost. */
  closing(title: string, text: string): Step[];
}

export function bondSteps(bond: SettledBond, price: BondPrice): BondSteps {
  const values = {
    C: working(bond.couponPayment),
    N: String(bond.couponsLeft),
    later: String(bond.couponsLeft - 1),
    days: String(bond.daysGone),
    period: String(bond.periodDays),
    g: working(bond.shareGone, 8),
    w: working(bond.shareLeft, 8),
    owed: working(bond.accrued, 8),
    i: working(price.halfYield),
    base: working(price.halfYield.plus(1)),
    V: working(price.nextCouponValue, 8),
    worth: working(price.full, 8),
  };
  const step = (title: string, text: string, formula: string): Step => ({ title, text, formula, values });
  const coupons = formatCount(new Decimal(bond.couponsLeft), 'coupon');
  const next = formatDate(bond.nextCoupon);
  return {
    accrual: [
      step('Find one coupon', 'Work per 100 of face value, and halve the coupon rate.', 'coupon'),
      step(
        'Place the settlement date',
        `It falls in the half-year from ${formatDate(bond.previousCoupon)} to ${next}; g is the share gone.`,
        'share-gone',
      ),
      step('Find the accrued interest', 'The seller has earned that share of the next coupon.', 'accrued'),
    ],
    discounting: [
      step('Halve the yield', 'Each half-year of waiting is discounted at this rate.', 'half-yield'),
      step(
        'Value the payments on the next coupon date',
        `Bring N = ${coupons} and the face value to ${next}; the half-years from then to maturity number N − 1.`,
        bond.couponsLeft === 1 || price.halfYield.isZero() ? 'flat-value' : 'value',
      ),
      {
        ...step(
          'Discount to the settlement date',
          'Go back by w, the share of the half-year that is left after g.',
          bond.usesSimpleInterest ? 'simple-wait' : 'compound-wait',
        ),
        reaches: 'full',
      },
    ],
    closing: (title, text) => [
      step(title, text, 'clean'),
      step('Find the cost', 'Scale each part to the face value, round it to the cent, and add.', 'cost'),
    ],
  };
}
