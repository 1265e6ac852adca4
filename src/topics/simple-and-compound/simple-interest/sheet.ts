import type { SheetOf } from '../../../kit/sheets/sheet';
import { cents, FV_NOTE, periodRows, periodsCell, tidy } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const simpleAfter = (years: string): string => `principal*(1+rate*${years})`;
const compoundAfter = (periods: string): string => cents(`principal*(1+rate/2)^${periods}`);

const sheet: SheetOf<typeof definition> = ({ years }) => ({
  oneLiners: [
    ['simple-balance', simpleAfter('years')],
    ['balance', 'FV(rate/2, years*2, 0, -principal)'],
  ],
  note: `Simple interest needs only arithmetic. ${FV_NOTE}`,
  results: {
    'yearly-interest': ['Simple interest a year', cents('principal*rate')],
    'simple-balance': ['Simple balance', cents(simpleAfter('years'))],
    balance: ['Compound balance', compoundAfter('periods')],
    'interest-on-interest': ['Difference', tidy('balance-simple_balance')],
  },
  working: { periods: periodsCell(years, 2) },
  schedule: periodRows(['years'], {
    simple: cents(simpleAfter('[period]/2')),
    compound: compoundAfter('[period]'),
    difference: tidy('[compound]-[simple]'),
  }),
});

export default sheet;
