import { carryingValue } from '../../../engine/bonds/bond-value';
import { type Decimal, toCents } from '../../../engine/basics/decimal';
import { periodCount, SEMIANNUAL } from '../../../engine/growth/growth';
import { money } from '../../../kit/example/figure';
import { bySign } from '../../../kit/example/wording';
import type { Cell, Table } from '../../../kit/example/outcome';
import type { Bars, ExactChart } from '../../../kit/pictures/chart';
import { type OverTime, periodTable, timePlot } from '../../../kit/pictures/over-time';
import { earned, earnedNote } from '../../../kit/tables/earned';
import type { Solution } from './solve';

const couponsBy = (time: Decimal): number => periodCount(time, SEMIANNUAL).toNumber();

const carriedOf =
  ({ bond, rate }: Solution): OverTime =>
  (time) =>
    toCents(carryingValue(bond, rate, couponsBy(time)));

export function pullPlot(solution: Solution): ExactChart {
  const { years, repaid } = solution.bond;
  const plot = timePlot('At the same yield, the price is pulled to what is repaid', years, SEMIANNUAL, [
    { name: 'Repaid', tone: 'compare', style: 'dashed', at: () => toCents(repaid) },
    { name: 'Price', tone: 'principal', at: carriedOf(solution) },
  ]);
  return { ...plot, reach: [], marker: 0 };
}

/** What the bond pays, beside what each part is worth today. */
export function worthBars({ bond, value, price }: Solution): Bars {
  const repaidValue = toCents(value.repaidValue);
  return {
    kind: 'bars',
    title: 'What the bond pays, and its worth today',
    marker: 1,
    bars: [
      {
        label: 'All coupons',
        tone: 'compare',
        figure: money(toCents(bond.couponPayment.times(value.factors.periods))),
      },
      { label: 'Coupons, today', tone: 'interest', figure: money(price.minus(repaidValue)) },
      { label: 'Repayment', tone: 'compare', figure: money(toCents(bond.repaid)) },
      { label: 'Repayment, today', tone: 'principal', figure: money(repaidValue) },
    ],
  };
}

/** The effective-interest method. Every row adds up as printed, and the last leaves exactly 0 to amortize. */
export function amortizationTable(solution: Solution): Table {
  const { years, couponPayment, repaid } = solution.bond;
  const carried = carriedOf(solution);
  const columns = ['Coupon', 'Interest', 'Amortized', 'Carrying value', 'Left to amortize'];
  const rate = solution.rate.div(SEMIANNUAL);
  const cells = (start: Decimal, end: Decimal, isOne: boolean): Cell[] => {
    const coupons = toCents(couponPayment).times(couponsBy(end) - couponsBy(start));
    const value = carried(end);
    const change = value.minus(carried(start));
    const interest = earned(coupons.plus(change), carried(start), isOne ? rate : undefined);
    return [
      money(coupons),
      interest,
      ...[change.abs(), value, value.minus(toCents(repaid)).abs()].map(money),
    ];
  };
  return {
    ...periodTable(years, SEMIANNUAL, columns, cells, earnedNote(rate, 'the carrying value before it')),
    caption: bySign(
      solution.price.minus(toCents(repaid)),
      'Amortizing the premium',
      'No premium or discount to amortize',
      'Amortizing the discount',
    ),
  };
}
