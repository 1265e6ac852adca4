import { Decimal } from '../../../engine/basics/decimal';
import { equivalentRate } from '../../../engine/growth/equivalent-rate';
import { SEMIANNUAL } from '../../../engine/growth/growth';
import { type FutureValue, futureValue, type SavingsPlan } from '../../../engine/savings/savings';
import { money } from '../../example/figure';
import type { Plot, Series, Table } from '../../example/outcome';
import { balanceTable, periodTable, timePlot } from '../../pictures/over-time';

/** A savings plan, followed through time. */
export interface SavingsTimeline {
  plan: SavingsPlan;
  /** Rows in a year: one for each deposit, or for each compounding when there are no deposits. */
  perYear: number;
  at(years: Decimal): FutureValue;
}

export function savingsTimeline(plan: SavingsPlan): SavingsTimeline {
  const compoundings = plan.frequency === 'continuous' ? SEMIANNUAL : plan.frequency;
  const perYear = plan.deposit.isZero() ? compoundings : plan.depositsPerYear;
  const rowRate = equivalentRate(plan.rate, plan.frequency, perYear);
  // The same growth restated at one compounding a row, so that each row costs a whole power and no root.
  const restated = { ...plan, rate: rowRate.times(perYear), frequency: perYear, depositsPerYear: perYear };
  return { plan, perYear, at: (years) => futureValue({ ...restated, years }, rowRate) };
}

/** What was paid in as a band, with the balance rising out of it. The axis also has a point at `otherEnd`. */
export function savingsPlot(
  title: string,
  { plan, perYear, at }: SavingsTimeline,
  otherEnd: Decimal = plan.years,
): Plot {
  const plot = timePlot(title, Decimal.max(plan.years, otherEnd), perYear, []);
  const early = Decimal.min(plan.years, otherEnd);
  const xs = [...plot.xs.filter((x) => x.lt(early)), early, ...plot.xs.filter((x) => x.gt(early))];
  const points = xs.filter((x) => x.lte(plan.years)).map(at);
  const series: Series[] = [
    { label: 'Balance', tone: 'interest', style: 'area', values: points.map(({ balance }) => balance) },
    { label: 'Paid in', tone: 'principal', style: 'area', values: points.map(({ paidIn }) => paidIn) },
  ];
  // The taller area is drawn first, or it would hide the other.
  return { ...plot, xs, series: plan.rate.lt(0) ? series.reverse() : series };
}

/** Each balance is the one above it plus the row's deposits and interest, as printed. */
export function savingsTable({ plan, perYear, at }: SavingsTimeline): Table {
  if (plan.deposit.isZero()) return balanceTable(plan.years, perYear, (years) => at(years).balance);
  return periodTable(plan.years, perYear, ['Deposits', 'Interest', 'Balance'], (start, end) => {
    const before = at(start);
    const after = at(end);
    return [after.paidIn.minus(before.paidIn), after.interest.minus(before.interest), after.balance].map(
      money,
    );
  });
}
