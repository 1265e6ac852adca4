import { Decimal } from '../../../engine/basics/decimal';
import { type BrokenMortgage, prepaymentCharge } from '../../../engine/loans/prepayment-charge';
import { formatCount } from '../../../numbers/format';
import { count, money } from '../../../kit/example/figure';
import type { Table } from '../../../kit/example/outcome';
import { along, type ExactChart } from '../../../kit/pictures/chart';

const STEPS = 24;
const MONTHS_IN_FIVE_YEARS = 60;

/** Even steps from `low` to `high`, and those of the `corners` that lie between, so that each bend is drawn sharp. */
function pointsBetween(
  low: Decimal,
  high: Decimal,
  step: Decimal,
  corners: (Decimal | undefined)[],
): Decimal[] {
  const even = Array.from({ length: high.minus(low).div(step).floor().toNumber() + 1 }, (_, index) =>
    low.plus(step.times(index)),
  );
  const inside = corners.flatMap((corner) => (corner?.gte(low) && corner.lte(high) ? corner : []));
  return [...even, ...inside]
    .sort((a, b) => a.comparedTo(b))
    .filter((x, index, all) => !all[index - 1]?.eq(x));
}

/** Both estimates, as one of the loan's figures takes each value of `xs`. */
function estimates(
  loan: BrokenMortgage,
  varied: 'comparison' | 'months',
  xs: Decimal[],
): Omit<ExactChart, 'title' | 'xKind'> {
  const charges = xs.map((x) => ({ x, ...prepaymentCharge({ ...loan, [varied]: x }) }));
  const over = along(charges, ({ x }) => x);
  return {
    kind: 'lines',
    yKind: 'money',
    reach: [0],
    marker: xs.findIndex((x) => x.eq(loan[varied])),
    series: [
      { name: 'Charge', tone: 'interest', style: 'area', points: over(({ charge }) => charge) },
      {
        name: 'Differential',
        tone: 'alternative',
        style: 'dashed',
        points: over(({ differential }) => differential),
      },
      {
        name: '3 months',
        tone: 'compare',
        style: 'dotted',
        points: over(({ threeMonths }) => threeMonths),
      },
    ],
  };
}

export function byRatePlot(loan: BrokenMortgage, crossing?: Decimal): ExactChart {
  const { rate, comparison } = loan;
  const shown = [rate, comparison, crossing ?? rate].map((each) => each.times(100));
  const [low, high] = [
    Decimal.min(...shown)
      .minus(0.5)
      .floor(),
    Decimal.max(...shown)
      .plus(0.5)
      .ceil(),
  ];
  const step = high.minus(low).times(4).div(STEPS).ceil().div(400);
  return {
    ...estimates(
      loan,
      'comparison',
      pointsBetween(low.div(100), high.div(100), step, [rate, comparison, crossing]),
    ),
    title: 'The charge at other comparison rates',
    axis: 'Rate',
    xKind: 'percent',
  };
}

export function byMonthsPlot(loan: BrokenMortgage, crossing?: Decimal): ExactChart {
  const most = Decimal.max(loan.months.ceil(), 60);
  const xs = pointsBetween(new Decimal(0), most, most.div(STEPS).ceil(), [loan.months, crossing]);
  return {
    ...estimates(loan, 'months', xs),
    title: 'The charge with more or less of the term left',
    axis: 'Months',
    xKind: 'count',
    pointName: (index) => `With ${formatCount(xs[index] ?? most, 'month')} left`,
  };
}

/** Section 10 of the Interest Act. The term's start is not an input, but five years from now is surely past it. */
function fiveYearNote(loan: BrokenMortgage): string | undefined {
  const { threeMonths, charge } = prepaymentCharge(loan);
  if (!charge.gt(threeMonths)) return undefined;
  const left = loan.months.minus(MONTHS_IN_FIVE_YEARS);
  const when = left.gt(0) ? `, at the latest with ${formatCount(left, 'month')} left` : '';
  return `Once five years of a longer term have passed${when}, an individual’s charge is at most three months’ interest. The last column does not allow for that.`;
}

export function countdownTable(loan: BrokenMortgage): Table {
  return {
    caption: 'As the term runs down, if the balance and rates stayed the same',
    columns: ['Months left', '3 months', 'Differential', 'Charge'],
    note: fiveYearNote(loan),
    length: loan.months.div(3).ceil().toNumber(),
    whyEmpty: 'The term is over, so there are no months to count down.',
    perYear: 4,
    row(from) {
      const months = loan.months.minus(from * 3);
      const { threeMonths, differential, charge } = prepaymentCharge({ ...loan, months });
      return [count(months), ...[threeMonths, differential, charge].map(money)];
    },
  };
}
