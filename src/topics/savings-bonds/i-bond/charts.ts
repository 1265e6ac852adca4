import type { CalendarMonth } from '../../../engine/dates/calendar';
import { addMonths } from '../../../engine/dates/dates';
import type { Decimal } from '../../../engine/basics/decimal';
import { earlierValue, type IBond } from '../../../engine/savings-bonds/i-bond';
import { formatMonth } from '../../../numbers/format-date';
import { along, type ExactChart } from '../../../kit/pictures/chart';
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
): ExactChart {
  const months = sampleMonths(bond);
  const over = along(months, inYears);
  const { projection } = bond;
  return {
    kind: 'lines',
    title: `The bond against the plain formula${projection ? `, with rates assumed from ${formatMonth(projection.from)}` : ''}`,
    axis: 'Years',
    xKind: 'years',
    pointName: (index) => formatMonth(addMonths(issued, months[index] ?? 0)),
    yKind: 'money',
    series: [
      {
        name: 'Formula',
        tone: 'compare',
        style: 'dashed',
        points: over((held) => formulaAt(Math.min(held, bond.earned.months))),
      },
      {
        name: projection ? 'Projection' : 'Bond',
        tone: 'interest',
        points: over((held) => earlierValue(bond, amount, held)),
      },
    ],
  };
}

/** Two points for each half-year, its start and its end, so that the line moves in steps as the rate does. */
export function ratePlot({ halfYears }: IBond): ExactChart | undefined {
  const [first, second] = halfYears;
  if (!first || !second) return undefined;
  const points = halfYears.flatMap((halfYear, index) =>
    [0, halfYear.months].map((months) => ({ ...halfYear, held: index * 6 + months })),
  );
  const over = along(points, ({ held }) => inYears(held));
  return {
    kind: 'lines',
    title: 'The rate resets every six months',
    axis: 'Years',
    xKind: 'years',
    pointName(index) {
      const { start, assumed } = points[index] ?? first;
      return `From ${formatMonth(start)}${assumed ? ', assumed' : ''}`;
    },
    yKind: 'percent',
    reach: [0],
    series: [
      {
        name: 'Composite',
        tone: 'interest',
        style: 'area',
        points: over(({ rate }) => rate),
      },
      { name: 'First rate', tone: 'compare', style: 'dashed', points: over(() => first.rate) },
    ],
  };
}
