import { Decimal } from '../../../engine/basics/decimal';
import { depositLedger } from '../../../engine/savings/deposit-methods';
import { money } from '../../../kit/example/figure';
import type { SheetOf } from '../../../kit/sheets/sheet';
import {
  balanceColumns,
  cents,
  FV_NOTE,
  periodRows,
  rounded,
  tidy,
} from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';

const growth = (periods: string): string => `(1+periodic_rate)^${periods}`;
const byMethod = (hand: string, exact: string, ledger: string): string =>
  `IF(method="hand", ${hand}, IF(method="exact", ${exact}, ${ledger}))`;

const EXACT = 'FV(rate/frequency, years*frequency, 0, -principal)';
const HAND = cents(`principal*${rounded('(1+rate/frequency)^(years*frequency)', 6)}`);

/** Thirty years of days. Past that, every download would be large for the sake of a rare change. */
const MOST_ROOM = 30 * 365;

const NOTES = {
  hand: 'No built-in function rounds the growth factor, so the first formula does it with ROUND; each ROUND is doubled so that an exact half always goes up. FV rounds nothing.',
  exact: FV_NOTE,
  ledger:
    'No built-in function rounds each period’s interest: that takes a row for each period, as the workbook has. FV rounds nothing, so it can differ from the ledger.',
};

const sheet: SheetOf<typeof definition> = ({ principal, rate, years, frequency, method }) => {
  const ledgerAt = depositLedger(principal, rate, frequency);
  // The share of a period is 1, except in a part period at the end.
  const ledgerInterest = cents('[ledger above]*periodic_rate*([period]-(ROW()-2))');
  const wholeYears = years.ceil().toNumber();
  const room = Math.min(Math.max(365 * (wholeYears + 1), 2 * wholeYears * frequency), MOST_ROOM);
  return {
    oneLiners:
      method === 'hand'
        ? [
            ['hand-balance', HAND],
            ['exact-balance', EXACT],
          ]
        : [['exact-balance', EXACT]],
    note: NOTES[method],
    results: {
      'periodic-rate': ['Rate for one period', 'rate/frequency'],
      periods: ['Periods', 'years*frequency'],
      factor: ['Growth factor, to six places', rounded(growth('periods'), 6)],
      balance: ['Balance, by the method chosen', byMethod('hand_balance', 'exact_balance', 'ledger_balance')],
      interest: ['Interest', tidy('balance-principal')],
      'hand-balance': ['Balance by hand', cents('principal*factor')],
      'exact-balance': ['Exact balance', cents(`principal*${growth('periods')}`)],
      'ledger-balance': ['Ledger balance', 'IF(rows_needed=0, principal, INDEX([ledger], rows_needed+1))'],
    },
    unguarded: ['balance'],
    schedule: periodRows(
      ['years', 'frequency'],
      {
        ...balanceColumns(
          byMethod(
            cents(`principal*${rounded(growth('[period]'), 6)}`),
            cents(`principal*${growth('[period]')}`),
            '[ledger]',
          ),
        ),
        ledger: {
          label: 'Ledger balance',
          formula: tidy(`[ledger above]+${ledgerInterest}`),
          opening: 'principal',
          value: (index) => money(ledgerAt(Decimal.min(new Decimal(index + 1).div(frequency), years))),
        },
      },
      'periods',
      room,
    ),
  };
};

export default sheet;
