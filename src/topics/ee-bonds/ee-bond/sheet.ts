import { addMonths, monthsBetween } from '../../../engine/dates/dates';
import { Decimal } from '../../../engine/basics/decimal';
import { announcedRate, eeBond } from '../../../engine/savings-bonds/ee-bond';
import { EE_BOND_RATES } from '../../../engine/savings-bonds/ee-bond-rates';
import { money, percent } from '../../../kit/example/figure';
import { monthCells } from '../../../kit/subjects/savings-bond/sheet';
import type { Sheet, SheetOf } from '../../../kit/sheets/sheet';
import { cents, tidy } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const RATES: Sheet['lookup'] = {
  title: 'Rates',
  columns: {
    announced: ['Issued from', EE_BOND_RATES.map(([year, month]) => ({ year, month }))],
    fixed_rates: ['Fixed rate', EE_BOND_RATES.map(([, , rate]) => percent(new Decimal(rate).div(100)))],
  },
};

const scaled = (unit: string): string => `${unit}*amount/12.5`;
const halfYear = (column: string, number: string): string => `INDEX([${column}], ${number}+1)`;
const unitAfter = (months: string): string =>
  cents(
    `IF(${months}<6, 12.5, ${halfYear('unit', `INT(${months}/6)`)})*(1+fixed_rate/2)^(MOD(${months}, 6)/6)`,
  );

const sheet: SheetOf<typeof definition> = ({ amount, issued, on, rate }) => {
  const known = announcedRate(issued);
  const { halfYears } = eeBond(amount, known ?? rate);
  return {
    oneLiners: [
      ['value', scaled('unit_value')],
      ['doubling-rate', '2*(2^(1/40)-1)'],
    ],
    note: 'No built-in function follows the Treasury’s method, which rounds a $12.50 unit each half-year and tops it up at 20 years. The first formula starts from that unit’s value, and the workbook builds it row by row.',
    results: {
      value: ['Value', cents(scaled('unit_value'))],
      interest: ['Interest', tidy('value-amount')],
      'unit-value': ['Value of a $12.50 unit', unitAfter('months_counted')],
      penalty: ['Penalty', tidy(`${cents(scaled(unitAfter('months_earned')))}-value`)],
      'fixed-rate': [
        'The bond’s rate',
        `IF(issued<EDATE(MAX(announced), 6), INDEX(fixed_rates, MATCH(issued, announced, 1)), ${known ? 'NA()' : 'rate'})`,
        'no rate for that issue month',
      ],
      'by-rate-at-20': ['At 20 years, by the rate alone', cents(scaled(halfYear('grown', '40')))],
      'top-up': ['Top-up at 20 years', tidy('value_at_20-by_rate_at_20')],
      'value-at-20': ['Value at 20 years', halfYear('value', '40')],
      'doubling-rate': ['Rate that doubles in 20 years', '2*(2^(1/40)-1)'],
    },
    working: monthCells(monthsBetween(issued, on)),
    schedule: {
      columns: {
        number: 'ROW()-1',
        ends: { formula: 'EDATE(issued, 6*[number])', value: (index) => addMonths(issued, 6 * (index + 1)) },
        unit: { formula: 'IF([number]=40, MAX([grown], 25), [grown])', opening: '12.5' },
        value: cents(scaled('[unit]')),
        grown: {
          label: 'Unit before any top-up',
          formula: cents('[unit above]*(1+fixed_rate/2)'),
          value: (index) => halfYears[index] && money(halfYears[index].endValue),
        },
      },
    },
    lookup: RATES,
    workbookNote:
      'The rate is that of the issue month, from the Rates tab. Add each new announcement as a line at its end. A bond issued before May 2005 follows other rules, and gets no value here. A new bond cannot be cashed in its first year.',
  };
};

export default sheet;
