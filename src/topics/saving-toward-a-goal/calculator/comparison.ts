import { Decimal } from '../../../engine/basics/decimal';
import { formatAmount, formatMoney } from '../../../numbers/format';
import { duration, type Figure, figureText, money, percent } from '../../../kit/example/figure';
import { frequencyName } from '../../../kit/inputs/frequency';
import { listTable } from '../../../kit/tables/list-table';
import { sampleYears } from '../../../kit/pictures/over-time';
import type { Table } from '../../../kit/example/outcome';
import { along, type ExactChart } from '../../../kit/pictures/chart';
import { type SavingsTimeline, savingsPlot, savingsTimeline } from '../../../kit/subjects/savings/over-time';
import { bySign, capitalize } from '../../../kit/example/wording';
import { scheduleName } from './inputs';
import type { Solution } from './solve';

type Measure = [label: string, of: (solution: Solution) => Figure | string, always?: 'always'];

function depositText({ plan: { deposit, depositsPerYear, timing } }: Solution): string {
  if (deposit.isZero()) return 'None';
  return `${formatAmount(deposit)} ${scheduleName(depositsPerYear)}${timing === 'start' ? ', at the start' : ''}`;
}

const MEASURES: Measure[] = [
  ['Starting amount', ({ plan }) => money(plan.principal)],
  ['Yearly rate', ({ plan }) => percent(plan.rate)],
  ['Compounded', ({ plan }) => capitalize(frequencyName(plan.frequency))],
  ['Time', ({ plan }) => duration(plan.years)],
  ['Deposit', depositText],
  ['Tax', ({ scenario }) => percent(scenario.tax)],
  ['Inflation', ({ scenario }) => percent(scenario.inflation)],
  ['Paid in', ({ end }) => money(end.paidIn), 'always'],
  ['Interest', ({ end }) => money(end.interest), 'always'],
  ['Final balance', ({ end }) => money(end.balance), 'always'],
];

const textOf = (cell: Figure | string): string => (typeof cell === 'string' ? cell : figureText(cell));

/** The inputs that differ, and then how the two scenarios end. */
export function comparisonTable(pinned: Solution, now: Solution): Table {
  const uses = (name: 'tax' | 'inflation'): boolean =>
    [pinned, now].some(({ scenario }) => !scenario[name].isZero());
  const measures = [...MEASURES];
  if (uses('tax')) measures.push(['After tax', ({ kept }) => money(kept.afterTax.balance), 'always']);
  if (uses('inflation'))
    measures.push(['In today’s dollars', ({ kept }) => money(kept.realBalance), 'always']);
  const rows = measures.flatMap(([label, of, always]) => {
    const [before, after] = [of(pinned), of(now)];
    return always || textOf(before) !== textOf(after) ? [[label, before, after]] : [];
  });
  return listTable('Side by side', ['Figure', 'Pinned', 'Now'], rows);
}

export function comparisonWords({ end: pinned }: Solution, { end: now }: Solution): string {
  const gap = (difference: Decimal, same: string): string => {
    const size = formatMoney(difference.abs());
    return bySign(difference, `${size} more`, same, `${size} less`);
  };
  const paid = gap(now.paidIn.minus(pinned.paidIn), 'the same');
  const ends = gap(now.balance.minus(pinned.balance), 'the same balance');
  return `Against the pinned scenario, you pay in ${paid} and end with ${ends}.`;
}

/** The main chart with the pinned balance drawn over it. Each scenario's lines stop at its own end. */
export function comparisonPlot(title: string, pinned: Solution, now: SavingsTimeline): ExactChart {
  const ends = [pinned.plan.years, now.plan.years];
  const [early, times] = [Decimal.min(...ends), sampleYears(Decimal.max(...ends), now.perYear)];
  const xs = [...times.filter((x) => x.lt(early)), early, ...times.filter((x) => x.gt(early))];
  const plot = savingsPlot(title, now, xs);
  const { at } = savingsTimeline(pinned.plan);
  const points = along(xs.filter((x) => x.lte(pinned.plan.years)))((x) => at(x).balance);
  return { ...plot, series: [...plot.series, { name: 'Pinned', tone: 'answer', style: 'dashed', points }] };
}
