import type { Blanks } from '../../../../kit/lesson/teaching';
import { resultOf } from '../../../../kit/example/definition';
import type example from '../definition';
import { someDeposit } from './diagrams';

export default {
  'flat-balance'(values, outcome) {
    const { principal, years } = values;
    const deposit = someDeposit(values);
    const deposits = deposit.times(resultOf(outcome, 'periods'));
    return {
      slips: [
        {
          id: 'deposit-sign',
          name: 'Deposits taken out',
          advice:
            'That is what a sheet shows when the deposit has lost its minus. Deposits add to the balance.',
          value: principal.minus(deposits),
        },
        {
          id: 'periods-not-doubled',
          name: 'One deposit a year',
          advice:
            'That counts one deposit a year. FV makes one in every period, and there are B3*B4 of those.',
          value: principal.plus(deposit.times(years)),
        },
        {
          id: 'negative-fv',
          name: 'Sign reversed',
          advice: 'What you pay in is negative, but B5 is what comes back to you.',
          value: principal.plus(deposits).neg(),
        },
        {
          id: 'deposits-left-out',
          name: 'Deposits left out',
          advice:
            'That is the principal alone. The deposits earn nothing, but they are still in the account.',
          value: principal,
        },
      ],
      roundings: [],
    };
  },
} satisfies Blanks<typeof example>;
