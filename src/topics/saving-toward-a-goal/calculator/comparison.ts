import { Decimal } from '../../../engine/basics/decimal';
import { currency } from '../../../numbers/currency';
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

const uses = (name: 'tax' | 'inflation', ...solutions: Solution[]): boolean =>
  solutions.some(({ scenario }) => !scenario[name].isZero());

/** The inputs that differ, and then how the two scenarios end. */
export function comparisonTable(pinned: Solution, now: Solution): Table {
  const measures = [...MEASURES];
  if (uses('tax', pinned, now))
    measures.push(['After tax', ({ kept }) => money(kept.afterTax.balance), 'always']);
  if (uses('inflation', pinned, now))
    measures.push([`In today’s ${currency.units}`, ({ kept }) => money(kept.realBalance), 'always']);
  const rows = measures.flatMap(([label, of, always]) => {
    const [before, after] = [of(pinned), of(now)];
    return always || textOf(before) !== textOf(after) ? [[label, before, after]] : [];
  });
  return listTable('Side by side', ['Figure', 'Pinned', 'Now'], rows);
}

/** With a goal, two scenarios can pay in the same and end the same, and differ only in what was solved for. */
function solvedChange(pinned: Solution, now: Solution): string {
  const { solve } = now.scenario;
  if (solve !== 'years' && solve !== 'rate') return '';
  const [name, figure] = solve === 'years' ? ['time', duration] : ['rate', percent];
  const [before, after] = [pinned, now].map(({ plan }) => figureText(figure(plan[solve])));
  return before === after ? '' : ` The ${name} is ${after} instead of ${before}.`;
}

export function comparisonWords(pinned: Solution, now: Solution): string {
  const gap = (of: (solution: Solution) => Decimal, same = 'the same'): string => {
    const difference = of(now).minus(of(pinned));
    const size = formatMoney(difference.abs());
    return bySign(difference, `${size} more`, same, `${size} less`);
  };
  const paid = gap(({ end }) => end.paidIn);
  const ends = gap(({ end }) => end.balance, 'the same balance');
  const taxed = uses('tax', pinned, now)
    ? ` before tax. After tax, you keep ${gap(({ kept }) => kept.afterTax.balance)}`
    : '';
  const real = uses('inflation', pinned, now)
    ? ` In today’s ${currency.units}, you end with ${gap(({ kept }) => kept.realBalance)}.`
    : '';
  return `Against the pinned scenario, you pay in ${paid} and end with ${ends}${taxed}.${real}${solvedChange(pinned, now)}`;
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
