import type { SheetOf } from '../../sheets/sheet';
import { balanceColumns, cents, FV_NOTE, periodRows, tidy } from '../../sheets/sheet-formulas';
import type definition from './definition';

const balanceAfter = (periods: string): string => cents(`principal*(1+periodic_rate)^${periods}`);

const sheet: SheetOf<typeof definition> = () => ({
  oneLiners: [['balance', 'FV(rate/frequency, years*frequency, 0, -principal)']],
  note: FV_NOTE,
  results: {
    'periodic-rate': ['Rate for one period', 'rate/frequency'],
    periods: ['Periods', 'years*frequency'],
    balance: ['Balance', balanceAfter('periods')],
    interest: ['Interest', tidy('balance-principal')],
  },
  schedule: periodRows(['years', 'frequency'], balanceColumns(balanceAfter('[period]'))),
});

export default sheet;
