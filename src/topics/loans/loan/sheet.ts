import type { SheetOf } from '../../../kit/sheets/sheet';
import { balanceColumns, cents, periodRows, periodsCell, tidy } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const owedAfter = (periods: string): string => cents(`principal*(1+rate/2)^${periods}`);

const sheet: SheetOf<typeof definition> = ({ years }) => ({
  oneLiners: [['balance', '-FV(rate/2, years*2, 0, principal)']],
  note: 'FV takes the rate for one period, the number of periods, a regular payment and the amount borrowed. It gives what you must pay as a negative number, so the minus sign in front turns it around.',
  results: {
    balance: ['Owed at the end', owedAfter('periods')],
    interest: ['Interest', tidy('balance-principal')],
    'simple-interest': ['Simple interest would be', tidy(`${cents('principal*(1+rate*years)')}-principal`)],
    'interest-on-interest': ['Added by compounding', tidy('interest-simple_interest')],
  },
  working: { periods: periodsCell(years, 2) },
  schedule: periodRows(['years'], balanceColumns(owedAfter('[period]'))),
});

export default sheet;
