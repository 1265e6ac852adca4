import type { SettledBond } from '../../../engine/bonds/bond';
import { bondPayments } from '../../../engine/bonds/bond-payments';
import type { BondPrice } from '../../../engine/bonds/bond-price';
import { count, duration, factor, price as per100 } from '../../../kit/example/figure';
import type { Sheet } from '../../../kit/sheets/sheet';
import { cents, rounded, tidy } from '../../../kit/sheets/sheet-formulas';
import type { HoldingResult } from './holding';

// The workbook of a dated bond, once a cell named `yield` holds its yield. The dates and day counts are spelled
// out, because programs differ on COUPDAYBS and PRICE at month ends, in the last period and below a zero yield.

const monthsFrom = (start: string, end: string): string =>
  `(YEAR(${end})-YEAR(${start}))*12+MONTH(${end})-MONTH(${start})`;

const couponDate = (before: string): string =>
  `IF(DAY(maturity+1)=1, EOMONTH(maturity, -6*${before}), EDATE(maturity, -6*${before}))`;

const endsFebruary = (date: string): string => `AND(MONTH(${date})=2, MONTH(${date}+1)=3)`;

/** A hundred years of them. */
const MOST_COUPONS = 200;

const HALF_YEARS = `INT((${monthsFrom('settlement', 'maturity')})/6)`;
const START_DAY = `IF(${endsFebruary('previous_coupon')}, 30, MIN(DAY(previous_coupon), 30))`;
const END_DAY = `IF(OR(AND(DAY(settlement)=31, DAY(previous_coupon)>=30), AND(${endsFebruary('previous_coupon')}, ${endsFebruary('settlement')})), 30, DAY(settlement))`;
const DAYS_360 = `(${monthsFrom('previous_coupon', 'settlement')})*30+${END_DAY}-${START_DAY}`;

export const ACCRUED = 'coupon*50*days_gone/period_days';

/** V: what remains to be paid, valued on the next coupon date. PV, unlike PRICE, takes any yield. */
export const nextCouponValue = (rate: string): string =>
  `PV(${rate}/2, coupons_left, -coupon*50, -100)*(1+${rate}/2)`;

const partPeriodGrowth = (rate: string): string =>
  `IF(discounting="simple", 1+share_left*${rate}/2, (1+${rate}/2)^share_left)`;

export const fullPrice = (rate: string): string => `${nextCouponValue(rate)}/${partPeriodGrowth(rate)}`;

const dollars = (price: string): string => cents(`${price}*face/100`);

/** What the face amount costs at a clean price. */
export const costAt = (clean: string): string => `${dollars(clean)}+accrued_cost`;

/** The results of `holding`, after the clean price. */
export const HOLDING_RESULTS: Sheet<HoldingResult>['results'] = {
  accrued: ['Accrued interest, per 100', `IF(convention="treasury", ${rounded(ACCRUED, 6)}, ${ACCRUED})`],
  full: ['Full price, per 100', `clean+${rounded('accrued', 6)}`],
  'clean-cost': ['Cost before accrued interest', dollars('clean')],
  'accrued-cost': ['Accrued interest', dollars(rounded('accrued', 6))],
  cost: ['Cost in all', tidy('clean_cost+accrued_cost')],
  'macaulay-duration': ['Macaulay duration, years', 'SUMPRODUCT([wait], [weight])'],
  'modified-duration': [
    'Modified duration',
    'IF(discounting="simple", (macaulay_duration-share_left/2)/(1+yield/2)+share_left/2/part_growth, macaulay_duration/(1+yield/2))',
  ],
};

export function bondCells(
  bond: SettledBond,
  price: BondPrice,
): Required<Pick<Sheet<never, 'settlement' | 'maturity'>, 'working' | 'schedule'>> {
  const payments = bondPayments(bond, price);
  const amount = 'coupon*50+IF([date]=maturity, 100, 0)';
  return {
    working: {
      coupons_left: [
        'Coupons left',
        `IF(settlement<maturity, ${HALF_YEARS}+IF(${couponDate(HALF_YEARS)}>settlement, 1, 0), NA())`,
        count(bond.couponsLeft),
        'matured by settlement',
      ],
      previous_coupon: ['Previous coupon', couponDate('coupons_left'), bond.previousCoupon],
      next_coupon: ['Next coupon', couponDate('(coupons_left-1)'), bond.nextCoupon],
      days_gone: [
        'Days gone',
        `IF(basis="actual", settlement-previous_coupon, ${DAYS_360})`,
        count(bond.daysGone),
      ],
      period_days: [
        'Days in the period',
        'IF(basis="actual", next_coupon-previous_coupon, 180)',
        count(bond.periodDays),
      ],
      share_left: ['Share of the period left', '1-days_gone/period_days', factor(bond.shareLeft)],
      discounting: [
        'Interest on that share',
        'IF(OR(convention="treasury", coupons_left=1), "simple", "compound")',
        bond.usesSimpleInterest ? 'simple' : 'compound',
      ],
      part_growth: ['Growth to the next coupon', partPeriodGrowth('yield'), factor(price.partPeriodGrowth)],
      exact_full: ['Full price, unrounded', `${nextCouponValue('yield')}/part_growth`, per100(price.full)],
    },
    schedule: {
      rows: { formula: 'coupons_left', setBy: ['settlement', 'maturity'], room: MOST_COUPONS },
      columns: {
        date: { formula: couponDate('(coupons_left-ROW()+1)'), value: (index) => payments[index]?.date },
        payment: `(${amount})*face/100`,
        discount: '1/part_growth/(1+yield/2)^(ROW()-2)',
        present: '[payment]*[discount]',
        wait: {
          label: 'Years away',
          formula: '(share_left+ROW()-2)/2',
          value: (index) => payments[index] && duration(payments[index].years),
        },
        weight: {
          label: 'Share of the price',
          formula: `(${amount})*[discount]/exact_full`,
          value: (index) => payments[index] && factor(payments[index].presentValue.div(price.full)),
        },
      },
    },
  };
}
