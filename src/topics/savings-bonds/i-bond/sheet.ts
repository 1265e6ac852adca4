import { Decimal } from '../../../engine/basics/decimal';
import { type IBondHalfYear, ratesInForce } from '../../../engine/savings-bonds/i-bond';
import { I_BOND_RATES } from '../../../engine/savings-bonds/i-bond-rates';
import { growthOver, INTEREST_ENDS } from '../../../engine/savings-bonds/savings-bond';
import { count, factor, type Figure, money, percent } from '../../../kit/example/figure';
import { monthCells } from '../../../kit/subjects/savings-bond/sheet';
import type { Column, Sheet, SheetOf, SheetValue } from '../../../kit/sheets/sheet';
import { cents, rounded, tidy } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';
import { valued } from './valued';

const fromPercent = (rate: number): Figure => percent(new Decimal(rate).div(100));

const RATES: Sheet['lookup'] = {
  title: 'Rates',
  columns: {
    announced: ['In force from', I_BOND_RATES.map(([year, month]) => ({ year, month }))],
    fixed_rates: ['Fixed rate', I_BOND_RATES.map(([, , fixed]) => fromPercent(fixed))],
    inflation_rates: ['Half-year inflation', I_BOND_RATES.map(([, , , inflation]) => fromPercent(inflation))],
  },
};

const inForce = (rates: string, month: string): string => `INDEX(${rates}, MATCH(${month}, announced, 1))`;
const composite = (inflation: string): string =>
  `MAX(${rounded(`fixed_rate+2*${inflation}+fixed_rate*${inflation}`, 4)}, 0)`;
const scaled = (unit: string): string => `${unit}*amount/25`;
const monthsInRow = (months: string): string => `MAX(MIN(${months}-6*(ROW()-2), 6), 0)`;
const lastOf = (column: string): string => `IF(rows_needed=0, 25, INDEX([${column}], rows_needed+1))`;

const TOO_EARLY = 'before the first I bonds';
const PROJECTED = 'Projected: later rates are not yet known.';

const PLAIN = 'amount*(1+first_rate/2)^(months_earned/6)';
const LAST_RESET = 'EDATE(issued, 6*MAX(ROUNDUP(months_counted/6, 0)-1, 0))';

const sheet: SheetOf<typeof definition> = (values, { flags }) => {
  const bond = valued(values);
  const { earned } = bond;
  // The rows run to the last month earned, which can be a half-year past the last month counted.
  const column = (
    label: string,
    formula: string,
    of: (earned: IBondHalfYear, counted?: IBondHalfYear) => SheetValue,
  ): Column => ({
    label,
    formula,
    value: (index) => earned.halfYears[index] && of(earned.halfYears[index], bond.halfYears[index]),
  });
  const unit = (...parts: Parameters<typeof column>): Column => ({ ...column(...parts), opening: '25' });

  return {
    oneLiners: [
      ['first-rate', composite('first_inflation')],
      ['formula-value', PLAIN],
      ['value', scaled('unit_value')],
    ],
    note: 'No built-in function follows the Treasury’s method, which takes a new rate and rounds a $25 unit each half-year. The last formula starts from that unit’s value, and the workbook builds it row by row.',
    results: {
      value: ['Value', cents(scaled('unit_value'))],
      interest: ['Interest', tidy('value-amount')],
      'unit-value': ['Value of a $25 unit', lastOf('unit')],
      'earned-value': ['Value with no penalty', cents(scaled(lastOf('earned')))],
      penalty: ['Penalty', tidy('earned_value-value')],
      'fixed-rate': ['Fixed rate', inForce('fixed_rates', 'issued'), TOO_EARLY],
      'first-rate': ['First composite rate', composite('first_inflation')],
      'formula-value': ['By the plain formula', cents(PLAIN)],
      'unrounded-value': [
        'With the unit never rounded',
        cents('amount*IF(rows_needed=0, 1, PRODUCT([growth]))'),
      ],
    },
    caveat: [`IF(rates_used="a projection", "${PROJECTED}", "")`, flags.projection ? PROJECTED : ''],
    working: {
      rates_used: [
        'The value is',
        `IF(${LAST_RESET}>=EDATE(MAX(announced), 6), "a projection", "from announced rates")`,
        flags.projection ? 'a projection' : 'from announced rates',
      ],
      first_inflation: [
        'First inflation rate',
        inForce('inflation_rates', 'issued'),
        percent(ratesInForce(values.issued).inflation),
        TOO_EARLY,
      ],
      ...monthCells(bond.monthsHeld),
    },
    schedule: {
      rows: {
        formula: 'ROUNDUP(months_earned/6, 0)',
        setBy: ['issued', 'on'],
        count: earned.halfYears.length,
        room: INTEREST_ENDS / 6,
        filled: earned.halfYears.length,
      },
      columns: {
        from: column('From', 'EDATE(issued, 6*(ROW()-2))', ({ start }) => start),
        inflation: column('Inflation', inForce('inflation_rates', '[from]'), (row) => percent(row.inflation)),
        rate: column('Rate', composite('[inflation]'), (row) => percent(row.rate)),
        months: column('Months counted', monthsInRow('months_counted'), (_, row) => count(row?.months ?? 0)),
        unit: unit('$25 unit', cents('[unit above]*(1+[rate]/2)^([months]/6)'), (_, row) =>
          money(row?.endValue ?? bond.unitValue),
        ),
        value: column('Value', cents(scaled('[unit]')), (_, row) => money(row?.value ?? bond.value)),
        growth: column('Growth, no penalty', `(1+[rate]/2)^(${monthsInRow('months_earned')}/6)`, (row) =>
          factor(growthOver(row.rate, row.months)),
        ),
        earned: unit('Unit, no penalty', cents('[earned above]*[growth]'), (row) => money(row.endValue)),
      },
    },
    lookup: RATES,
    workbookNote:
      'Past the end of the Rates tab the last rates are assumed to go on, and the value is a projection. Add each new announcement as a line at the end. A new bond cannot be cashed in its first year.',
  };
};

export default sheet;
