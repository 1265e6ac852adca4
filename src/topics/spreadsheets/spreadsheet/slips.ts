import { compoundBalance } from '../../../engine/growth/growth';
import { futureValue } from '../../../engine/savings/savings';
import { apySlips } from '../../../kit/slips/apy-slips';
import { depositInterestRoundings, depositRoundings, depositSlips } from '../../../kit/slips/deposit-slips';
import { balanceMarks } from '../../../kit/slips/growth-marks';
import type { Marker, SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';
import { DEPOSIT_SIGN, depositsLeftOut, negativeFv } from './mistakes';
import { planOf } from './plan';

const principalAlone: Marker<typeof example> = (values, { results }) => {
  const { slips, roundings } = balanceMarks(values);
  return {
    slips: [
      // The formula's slips are about the periods within a year.
      ...slips.map(
        (slip) => values.frequency > 1 && (slip.step === 'periodic-rate' ? { ...slip, step: 'rate' } : slip),
      ),
      {
        ...negativeFv(
          'The minus before B1 marks money paid in, so FV gives the money you get back as a positive amount.',
        ),
        value: results.balance.value.neg(),
      },
    ],
    roundings,
  };
};

const withDeposits: Marker<typeof example> = (values, { results }) => {
  const { principal, rate, years, frequency, deposit } = values;
  const plan = planOf(values);
  return {
    slips: [
      ...depositSlips(plan, { rate: 'rate', periods: 'periods', deposits: 'balance-deposits' }),
      { ...DEPOSIT_SIGN, value: futureValue({ ...plan, deposit: deposit.neg() }).balance },
      {
        id: 'principal-sign',
        name: 'Principal entered without its minus',
        advice:
          'With opposite signs, FV takes the principal for a loan. Make the deposit and the principal both negative.',
        value: results['flipped-balance'].value,
      },
      {
        ...depositsLeftOut(
          'That is what the principal alone grows to. The third argument should not be 0 here.',
        ),
        value: compoundBalance(principal, rate, frequency, years),
      },
      {
        ...negativeFv(
          'The size is right. Enter the money you pay in as negative, and the balance comes out positive.',
          'Both signs reversed',
        ),
        value: results.balance.value.neg(),
      },
    ],
    roundings: depositRoundings(plan),
  };
};

export default {
  balance: (values, outcome) => (values.deposit.isZero() ? principalAlone : withDeposits)(values, outcome),
  apy: ({ rate, frequency }) => apySlips(rate, frequency, 'apy', 'apy'),
  interest: (values) => ({ roundings: depositInterestRoundings(planOf(values)) }),
} satisfies SlipsOf<typeof example>;
