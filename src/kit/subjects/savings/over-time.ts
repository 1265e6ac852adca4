import type { Decimal } from '../../../engine/basics/decimal';
import { equivalentRate } from '../../../engine/growth/equivalent-rate';
import { SEMIANNUAL } from '../../../engine/growth/growth';
import { type FutureValue, futureValue, type SavingsPlan } from '../../../engine/savings/savings';
import { money } from '../../example/figure';
import { earned, earnedNote } from '../../tables/earned';
import type { Cell, Table } from '../../example/outcome';
import { along, type ExactChart, type Series } from '../../pictures/chart';
import { balanceTable, periodTable, sampleYears, yearsPlot } from '../../pictures/over-time';

/** A savings plan, followed through time. */
export interface SavingsTimeline {
  plan: SavingsPlan;
  /** Rows in a year: one for each deposit, or for each compounding when there are no deposits. */
  perYear: number;
  rowRate: Decimal;
  at(years: Decimal): FutureValue;
}

export function savingsTimeline(plan: SavingsPlan): SavingsTimeline {
  const compoundings = plan.frequency === 'continuous' ? SEMIANNUAL : plan.frequency;
  const perYear = plan.deposit.isZero() ? compoundings : plan.depositsPerYear;
  const rowRate = equivalentRate(plan.rate, plan.frequency, perYear);
  // The same growth restated at one compounding a row, so that each row costs a whole power and no root.
  const restated = { ...plan, rate: rowRate.times(perYear), frequency: perYear, depositsPerYear: perYear };
  return { plan, perYear, rowRate, at: (years) => futureValue({ ...restated, years }, rowRate) };
}

/** What was paid in as a band, with the balance rising out of it. */
export function savingsPlot(
  title: string,
  { plan, perYear, at }: SavingsTimeline,
  xs = sampleYears(plan.years, perYear),
): ExactChart {
  const moments = xs.filter((x) => x.lte(plan.years)).map((x) => ({ x, ...at(x) }));
  const over = along(moments, ({ x }) => x);
  const series: Series<Decimal>[] = [
    { name: 'Balance', tone: 'interest', style: 'area', points: over(({ balance }) => balance) },
    { name: 'Paid in', tone: 'principal', style: 'area', points: over(({ paidIn }) => paidIn) },
  ];
  // The taller area is drawn first, or it would hide the other.
  return yearsPlot(title, plan.rate.lt(0) ? series.reverse() : series);
}

/** Each balance is the one above it plus the row's deposits and interest, as printed. */
export function savingsTable({ plan, perYear, rowRate, at }: SavingsTimeline): Table {
  if (plan.deposit.isZero()) return balanceTable(plan.years, perYear, rowRate, (years) => at(years).balance);
  const isDue = plan.timing === 'start';
  const cells = (start: Decimal, end: Decimal, isOne: boolean): Cell[] => {
    const [before, after] = [at(start), at(end)];
    const deposits = after.paidIn.minus(before.paidIn);
    const earning = before.balance.plus(isDue ? deposits : 0);
    const interest = earned(after.interest.minus(before.interest), earning, isOne ? rowRate : undefined);
    return [money(deposits), interest, money(after.balance)];
  };
  const note = earnedNote(
    rowRate,
    isDue ? 'the balance before it, with its own deposit,' : 'the balance before it',
  );
  return periodTable(plan.years, perYear, ['Deposits', 'Interest', 'Balance'], cells, note);
}
