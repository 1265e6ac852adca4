import type { Decimal } from '../../../engine/basics/decimal';
import type { IBond, IBondHalfYear } from '../../../engine/savings-bonds/i-bond';
import { formatMonth } from '../../../numbers/format-date';
import { money, percent } from '../../../kit/example/figure';
import { listTable } from '../../../kit/tables/list-table';
import type { Table } from '../../../kit/example/outcome';
import { monthCount } from '../../../kit/subjects/savings-bond/months';
import { byTheUnit } from '../../../kit/tables/notes';

type HalfYearRow = Omit<IBondHalfYear, 'startValue' | 'gone'>;

/** From the plain formula to the cash value, one rule at a time. */
export function bridgeTable({ earned, value }: IBond, amount: Decimal, formula: Decimal): Table {
  const stages: [string, Decimal][] = [
    ['Plain formula', formula],
    ['A new rate each half-year', earned.plainValue],
    ['Rounding the $25 unit', earned.value],
    ['Penalty', value],
  ];
  return listTable(
    `From the formula to the bond${earned.projection ? ', using assumed rates' : ''}`,
    ['Rule', 'Adds', 'Value'],
    stages.map(([rule, after], index) => [
      rule,
      money(after.minus(stages[index - 1]?.[1] ?? amount)),
      money(after),
    ]),
  );
}

export function halfYearTable(halfYears: HalfYearRow[]): Table {
  return listTable(
    'Each half-year counted',
    ['From', 'Inflation', 'Rate', '$25 unit', 'Value'],
    halfYears.map(({ start, months, assumed, inflation, rate, endValue, value }) => [
      formatMonth(start) + (months < 6 ? `, ${monthCount(months)}` : '') + (assumed ? ' (assumed)' : ''),
      percent(inflation),
      percent(rate),
      money(endValue),
      money(value),
    ]),
    byTheUnit(),
  );
}
