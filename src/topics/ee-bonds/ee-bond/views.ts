import type { Decimal } from '../../../engine/basics/decimal';
import { DOUBLES_AT, type EeBond } from '../../../engine/savings-bonds/ee-bond';
import { INTEREST_ENDS } from '../../../engine/savings-bonds/savings-bond';
import { count, money } from '../../../kit/example/figure';
import type { Table } from '../../../kit/example/outcome';
import { along, type ExactChart, type Series } from '../../../kit/pictures/chart';
import { inYears } from '../../../kit/subjects/savings-bond/months';
import { byTheUnit } from '../../../kit/tables/notes';

type MonthName = (months: number) => string;

/** The whole life, so that a reader sees the top-up coming. The month before it makes the jump sheer. */
export function lifePlot(bond: EeBond, amount: Decimal, held: number, monthAfter: MonthName): ExactChart {
  const yearly = Array.from({ length: INTEREST_ENDS / 12 + 1 }, (_, year) => year * 12);
  const months = [...new Set([...yearly, DOUBLES_AT - 1, held])].sort((a, b) => a - b);
  const over = along(months, inYears);
  const toppedUp = bond.topUp.gt(0);
  const rateAlone: Series<Decimal> = {
    name: 'Rate alone',
    tone: 'compare',
    style: 'dashed',
    points: over(bond.byRateAlone),
  };
  return {
    kind: 'lines',
    title: 'The bond’s whole life, and the promise to double at 20 years',
    axis: 'Years',
    xKind: 'years',
    pointName: (index) => monthAfter(months[index] ?? 0),
    yKind: 'money',
    marker: months.indexOf(held),
    series: [
      { name: 'Double', tone: 'principal', style: 'dotted', points: over(() => amount.times(2)) },
      { name: 'Bond', tone: 'interest', points: over(bond.cashValue) },
      ...(toppedUp ? [rateAlone] : []),
    ],
  };
}

export function lifeTable(bond: EeBond, monthAfter: MonthName): Table {
  return {
    caption: 'All 30 years, before any penalty',
    columns: ['Half-year', 'Ends', 'Unit', 'Value'],
    note: `${byTheUnit()}${bond.topUp.gt(0) ? ' Half-year 40 includes the top-up to double.' : ''}`,
    length: bond.halfYears.length,
    perYear: 2,
    row: (_, to) => [
      count(to),
      monthAfter(to * 6),
      money(bond.unitEarned(to * 6)),
      money(bond.earned(to * 6)),
    ],
  };
}
