import type { Decimal } from '../../../engine/basics/decimal';
import { DOUBLES_AT, type EeBond } from '../../../engine/savings-bonds/ee-bond';
import { INTEREST_ENDS } from '../../../engine/savings-bonds/savings-bond';
import { count, money } from '../../../kit/example/figure';
import type { Plot, Series, Table } from '../../../kit/example/outcome';
import { inYears } from '../../../kit/subjects/savings-bond/months';

type MonthName = (months: number) => string;

/** The whole life, so that a reader sees the top-up coming. The month before it makes the jump sheer. */
export function lifePlot(bond: EeBond, amount: Decimal, held: number, monthAfter: MonthName): Plot {
  const yearly = Array.from({ length: INTEREST_ENDS / 12 + 1 }, (_, year) => year * 12);
  const months = [...new Set([...yearly, DOUBLES_AT - 1, held])].sort((a, b) => a - b);
  const toppedUp = bond.topUp.gt(0);
  const rateAlone: Series = {
    label: 'Rate alone',
    tone: 'compare',
    style: 'dashed',
    values: months.map(bond.byRateAlone),
  };
  return {
    kind: 'plot',
    title: 'The bond’s whole life, and the promise to double at 20 years',
    xLabel: 'Years',
    xKind: 'years',
    xs: months.map(inYears),
    pointName: (index) => monthAfter(months[index] ?? 0),
    yKind: 'money',
    zoomed: true,
    marker: months.indexOf(held),
    series: [
      { label: 'Double', tone: 'principal', style: 'dotted', values: months.map(() => amount.times(2)) },
      { label: 'Bond', tone: 'interest', style: 'line', values: months.map(bond.cashValue) },
      ...(toppedUp ? [rateAlone] : []),
    ],
  };
}

export function lifeTable(bond: EeBond, monthAfter: MonthName): Table {
  return {
    caption: 'All 30 years, before any penalty',
    columns: ['Half-year', 'Ends', 'Unit', 'Value'],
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
