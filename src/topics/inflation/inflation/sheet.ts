import type { SheetOf } from '../../../kit/sheets/sheet';
import { cents, periodRows, tidy } from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';
import { currency } from '../../../numbers/currency';

const REAL_RATE = '(1+rate/2)^2/(1+inflation)-1';

const balance = (years: string): string => `FV(rate/2, ${years}*2, 0, -principal)`;
const real = (years: string): string => `${balance(years)}/(1+inflation)^${years}`;
const estimate = (years: string): string => `FV((rate-inflation)/2, ${years}*2, 0, -principal)`;

const sheet: SheetOf<typeof definition> = () => ({
  oneLiners: [
    ['real-balance', real('years')],
    ['real-rate', REAL_RATE],
  ],
  note: 'No built-in function allows for inflation, so FV finds the balance, and that is divided by the rise in prices.',
  results: {
    balance: ['Balance', cents(balance('years'))],
    'real-balance': [`In today’s ${currency.units}`, cents(real('years'))],
    'approximate-balance': ['Quick estimate', cents(estimate('years'))],
    gap: ['The estimate is over by', tidy('approximate_balance-real_balance')],
    apy: ['APY', '(1+rate/2)^2-1'],
    'real-rate': ['Real rate', REAL_RATE],
    'approximate-rate': ['Rate less inflation', 'rate-inflation'],
  },
  schedule: periodRows(
    ['years'],
    {
      balance: cents(balance('[period]')),
      real: cents(real('[period]')),
      estimate: cents(estimate('[period]')),
    },
    'years',
  ),
});

export default sheet;
