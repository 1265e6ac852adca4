import type { Blanks } from '../../../../kit/lesson/teaching';
import { yearsForPeriods } from '../../../../kit/slips/mistakes';
import type example from '../definition';
import { DEPOSIT_SIGN, depositsLeftOut, negativeFv } from '../mistakes';
import { someDeposit } from './diagrams';
import type teaching from './teaching';

export default {
  'flat-balance'(values, { results }) {
    const { principal, years } = values;
    const deposit = someDeposit(values);
    const deposits = deposit.times(results.periods.value);
    return [
      { ...DEPOSIT_SIGN, value: principal.minus(deposits) },
      {
        ...yearsForPeriods(
          'One deposit a year',
          'That counts one deposit a year. FV makes one in every period, and there are B3*B4 of those.',
        ),
        value: principal.plus(deposit.times(years)),
      },
      {
        ...negativeFv('What you pay in is negative, but B5 is what comes back to you.'),
        value: principal.plus(deposits).neg(),
      },
      {
        ...depositsLeftOut(
          'That is the principal alone. The deposits earn nothing, but they are still in the account.',
        ),
        value: principal,
      },
    ];
  },
} satisfies Blanks<typeof example, typeof teaching>;
