import type { Mistake } from '../../../kit/slips/slip';

// The example, its lesson and its practice each meet these, and say what fits the formula in view.

export const negativeFv = (advice: string, name = 'Sign reversed'): Mistake => ({
  id: 'negative-fv',
  name,
  advice,
});

export const depositsLeftOut = (advice: string): Mistake => ({
  id: 'deposits-left-out',
  name: 'Deposits left out',
  advice,
});

export const DEPOSIT_SIGN: Mistake = {
  id: 'deposit-sign',
  name: 'Deposit entered without its minus',
  advice:
    'With opposite signs, FV takes each deposit for a withdrawal. Make the deposit and the principal both negative.',
};
