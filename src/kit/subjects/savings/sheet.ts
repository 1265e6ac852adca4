import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { money } from '../../example/figure';
import type { Schedule } from '../../sheets/sheet';
import { cents, tidy } from '../../sheets/sheet-formulas';

/**
 * The columns of `savingsTable`, after the period. The deposits column is there even when they are zero,
 * because the reader can add one in the workbook.
 */
export function savingsColumns(deposit: Decimal, balance: string): Schedule['columns'] {
  return {
    deposits: {
      label: 'Deposits',
      formula: tidy(`${cents('deposit*[period]')}-${cents('deposit*[period above]')}`),
      ...(deposit.isZero() && { value: () => money(ZERO) }),
    },
    interest: tidy('[balance]-[balance above]-[deposits]'),
    balance: { label: 'Balance', formula: cents(balance), opening: 'principal' },
  };
}
