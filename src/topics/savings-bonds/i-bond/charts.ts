import type { CalendarMonth } from '../../../engine/dates/calendar';
import { addMonths } from '../../../engine/dates/dates';
import type { Decimal } from '../../../engine/basics/decimal';
import { earlierValue, type IBond } from '../../../engine/savings-bonds/i-bond';
import { formatMonth } from '../../../numbers/format-date';
import type { Plot } from '../../../kit/example/outcome';
import { inYears } from '../../../kit/subjects/savings-bond/months';

/** Closer together for a young bond, and none between the end of interest and the last. */
function sampleMonths({ monthsHeld, earned }: IBond): number[] {
  const step = monthsHeld <= 24 ? 1 : monthsHeld <= 96 ? 3 : 6;
  const before = Array.from({ length: Math.floor(earned.months / step) + 1 }, (_, index) => index * step);
  return [...before.filter((held) => held < monthsHeld), monthsHeld];
}

export function valuePlot(
  bond: IBond,
  amount: Decimal,
  issued: CalendarMonth,
  formulaAt: (months: number) => Decimal,
): Plot {
  const months = sampleMonths(bond);
  const { projection } = bond;
  return {
    kind: 'plot',
    title: `The bond against the plain formula${projection ? `, with rates assumed from ${formatMonth(projection.from)}` : ''}`,
    xLabel: 'Years',
    xKind: 'years',
    xs: months.map(inYears),
    pointName: (index) => formatMonth(addMonths(issued, months[index] ?? 0)),
    yKind: 'money',
    zoomed: true,
    series: [
      {
        label: 'Formula',
        tone: 'compare',
        style: 'dashed',
        values: months.map((held) => formulaAt(Math.min(held, bond.earned.months))),
      },
      {
        label: projection ? 'Projection' : 'Bond',
        tone: 'interest',
        style: 'line',
        values: months.map((held) => earlierValue(bond, amount, held)),
      },
    ],
  };
}

/** Two points for each half-year, its start and its end, so that the line moves in steps as the rate does. */
export function ratePlot({ halfYears }: IBond): Plot | undefined {
  const [first, second] = halfYears;
  if (!first || !second) return undefined;
  const points = halfYears.flatMap((halfYear, index) =>
    [0, halfYear.months].map((months) => ({ ...halfYear, held: index * 6 + months })),
  );
  return {
    kind: 'plot',
    title: 'The rate resets every six months',
    xLabel: 'Years',
    xKind: 'years',
    xs: points.map(({ held }) => inYears(held)),
    pointName(index) {
      const { start, assumed } = points[index] ?? first;
      return `From ${formatMonth(start)}${assumed ? ', assumed' : ''}`;
    },
    yKind: 'percent',
    series: [
      {
        label: 'Composite',
        tone: 'interest',
        style: 'area',
        values: points.map(({ rate }) => rate),
      },
      { label: 'First rate', tone: 'compare', style: 'dashed', values: points.map(() => first.rate) },
    ],
  };
}
