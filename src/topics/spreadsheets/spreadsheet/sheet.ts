import { savingsColumns } from '../../../kit/subjects/savings/sheet';
import type { SheetOf } from '../../../kit/sheets/sheet';
import {
  apyFormula,
  apyOneLiner,
  cents,
  FV_NOTE,
  NO_EFFECT_NOTE,
  periodRows,
  tidy,
} from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const balanceAfter = (periods: string): string => `FV(rate/frequency, ${periods}, -deposit, -principal)`;

const sheet: SheetOf<typeof definition> = ({ rate, frequency, deposit }) => ({
  oneLiners: [
    ['balance', balanceAfter('years*frequency')],
    ['apy', apyOneLiner(rate, frequency)],
  ],
  note: rate.gt(0) ? FV_NOTE : `${FV_NOTE} ${NO_EFFECT_NOTE}`,
  results: {
    balance: ['Balance', cents(balanceAfter('years*frequency'))],
    apy: ['APY', `IF(rate>0, EFFECT(rate, frequency), ${apyFormula('rate', 'frequency')})`],
    'paid-in': ['Paid in', cents('principal+deposit*periods')],
    interest: ['Interest', tidy('balance-paid_in')],
    'periodic-rate': ['Rate for one period', 'rate/frequency'],
    periods: ['Periods', 'years*frequency'],
  },
  schedule: periodRows(['years', 'frequency'], savingsColumns(deposit, balanceAfter('[period]'))),
});

export default sheet;
