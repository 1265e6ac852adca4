import type { BankCd, CdOffer } from '../../../engine/savings/bank-cd';
import { Decimal } from '../../../engine/basics/decimal';
import { daysIn, type Span } from '../../../engine/dates/span';
import { spanText } from '../../../kit/inputs/span';
import { count, money } from '../../../kit/example/figure';
import type { Cell, Table } from '../../../kit/example/outcome';
import { along, type ExactChart } from '../../../kit/pictures/chart';
import { listTable } from '../../../kit/tables/list-table';
import { roundedOnce } from '../../../kit/tables/notes';
import { dateOfDay } from './wording';

const MOST_POINTS = 40;

const MILESTONES: Span[] = [
  { months: 0, days: 7 },
  ...[1, 3, 6, 12, 24, 36, 48].map((months) => ({ months, days: 0 })),
];

/** The last early day is always a point, so that the penalty is seen to end at a stroke. */
export function leavingPlot(offer: CdOffer, cd: BankCd, leaves: number, safeFrom = 0): ExactChart {
  const step = Math.ceil(cd.days / MOST_POINTS);
  const even = Array.from({ length: Math.ceil(cd.days / step) }, (_, index) => index * step);
  const days = [...new Set([...even, leaves, safeFrom, cd.days - 1, cd.days])].sort((a, b) => a - b);
  const over = along(days, (day) => new Decimal(day));
  return {
    kind: 'lines',
    title: 'What the CD holds, and what leaving would pay',
    axis: 'Days',
    xKind: 'count',
    pointName: (index) => dateOfDay(offer, days[index] ?? 0),
    yKind: 'money',
    marker: days.indexOf(leaves),
    series: [
      { name: 'Value', tone: 'interest', points: over(cd.valueOn) },
      { name: 'Cash out', tone: 'alternative', style: 'dashed', points: over(cd.cashOn) },
      { name: 'Deposit', tone: 'principal', style: 'dotted', points: over(() => offer.principal) },
    ],
  };
}

export function leavingTable({ opened, principal }: CdOffer, cd: BankCd): Table {
  const row = (when: string, day: number): Cell[] => [
    when,
    money(cd.cashOn(day)),
    money(cd.cashOn(day).minus(principal)),
  ];
  const early = MILESTONES.filter((span) => daysIn(span, opened) < cd.days);
  return listTable(
    'Leaving sooner or later',
    ['After', 'Cash out', 'Gain or loss'],
    [...early.map((span) => row(spanText(span), daysIn(span, opened))), row('The whole term', cd.days)],
  );
}

export function dayTable(offer: CdOffer, cd: BankCd): Table {
  return {
    caption: 'Day by day',
    columns: ['Day', 'Date', 'Value', 'Cash out'],
    note: `${roundedOnce()} Until the last day, cash out is the value less the penalty, and never below zero.`,
    length: cd.days,
    perYear: 365,
    row: (_, day) => [count(day), dateOfDay(offer, day), money(cd.valueOn(day)), money(cd.cashOn(day))],
  };
}
