import type { Decimal } from '../../../engine/basics/decimal';
import { compoundBalance } from '../../../engine/growth/growth';
import { futureValue } from '../../../engine/savings/savings';
import example from '../spreadsheet/definition';
import { apySlips } from '../../../kit/slips/apy-slips';
import { depositSlips, halfYearlyPlan } from '../../../kit/slips/deposit-slips';
import { balanceMarks } from '../../../kit/slips/growth-marks';
import type { Growth } from '../../../kit/slips/growth-slips';
import {
  resultIn,
  resultAt,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  type Random,
  span,
  type Topic,
  valueOf,
  work,
} from '../../../kit/questions';
import type { Slip } from '../../../kit/slips/slip';
import { savingsRoundings } from '../../../kit/slips/roundings';
import { apyLines, balanceLines, FACTOR_LINE, periodLines } from '../../../kit/questions/lines/growth-lines';
import comparison from './comparison';

const drawTerms = (random: Random): Growth => ({
  principal: random.amount(2000, 30000, 500),
  rate: random.rate(2.5, 7.5, 0.25),
  years: random.amount(3, 15, 1),
});

const signSlip = (balance: Decimal, name: string, advice: string): Slip => ({
  id: 'negative-fv',
  name,
  advice,
  value: balance.neg(),
});

function balanceDraft(
  text: string,
  terms: Growth,
  hint: string,
  sign: [name: string, advice: string],
): Draft {
  const worked = work(example, terms);
  const { slips, roundings } = balanceMarks(terms);
  return {
    text,
    ...resultIn(worked, 'balance'),
    hint,
    steps: ['rate', 'periods', 'balance'],
    lines: balanceLines(terms),
    roundings,
    slips: [
      ...slips.map((slip) => (slip.step === 'periodic-rate' ? { ...slip, step: 'rate' } : slip)),
      signSlip(valueOf(worked, 'balance'), ...sign),
    ],
  };
}

function readFormula(random: Random): Draft {
  const terms = drawTerms(random);
  return balanceDraft(
    `In a sheet, B1 holds ${terms.principal}, B2 holds ${terms.rate}, B3 holds ${terms.years} and B4 holds 2. What amount does =FV(B2/B4, B3*B4, 0, -B1) give?`,
    terms,
    'FV takes the rate for one period, the number of periods, the regular deposit and the starting amount, in that order.',
    [
      'Sign reversed',
      'The minus before B1 marks money paid in, so FV gives the money you get back as a positive amount.',
    ],
  );
}

function effect(random: Random): Draft {
  const [rate, frequency] = [random.rate(2.5, 9.5, 0.05), random.pick([2, 4, 12])];
  return {
    text: `In a sheet, B2 holds ${rate} and B4 holds ${frequency}. What rate does =EFFECT(B2, B4) give?`,
    ...resultAt(example, 'apy', { rate, frequency }),
    places: 3,
    hint: 'EFFECT gives the APY of a nominal rate, for a number of compoundings a year.',
    steps: ['apy'],
    lines: apyLines(rate, frequency),
    slips: apySlips(rate, frequency, 'apy', 'apy'),
  };
}

function negative(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, years } = terms;
  return balanceDraft(
    `To value a deposit, a friend types =FV(${rate}/2, ${years}*2, 0, ${principal}). The result comes out in red and in parentheses, and your friend decides that the sheet is broken. How much will the account really hold?`,
    terms,
    'Red and parentheses mean a negative number. In FV, a sign shows only which way the money moves.',
    [
      'Negative FV taken at face value',
      'That is what the cell shows, but nothing is wrong or owed. The deposit went in with no minus, so the balance came out with one.',
    ],
  );
}

function deposits(
  random: Random,
  ask = (time: string): string => `Write one FV formula for the balance after ${time}. What does it give?`,
): Draft {
  const terms = drawTerms(random);
  const { principal, rate, years } = terms;
  const deposit = random.amount(100, 1500, 50);
  const plan = halfYearlyPlan(terms, deposit);
  const worked = work(example, { ...terms, deposit });
  return {
    text: `You open an account with ${dollars(principal)}, and add ${dollars(deposit)} at the end of every half-year. It pays ${compounded(rate)}. ${ask(span(years))}`,
    ...resultIn(worked, 'balance'),
    hint: 'The regular deposit is FV’s third argument. It leaves your pocket just as the principal does, so it takes the same sign.',
    steps: ['rate', 'periods', 'balance-deposits'],
    lines: [
      ...periodLines(rate, years),
      FACTOR_LINE,
      line('What $1 a period grows to', 'factor', 'S = (F - 1) / i', {
        'deposits-at-start': '(F - 1) / i * (1 + i)',
      }),
      line('Balance', 'money', `A = ${principal} * F + ${deposit} * S`, {
        'deposit-sign': `${principal} * F - ${deposit} * S`,
        'deposits-left-out': `${principal} * F`,
      }),
    ],
    roundings: savingsRoundings(terms, deposit),
    slips: [
      ...depositSlips(plan, { rate: 'rate', periods: 'periods', deposits: 'balance-deposits' }),
      {
        id: 'deposit-sign',
        name: 'Deposit entered without its minus',
        advice:
          'With opposite signs, FV takes each deposit for a withdrawal. Make the deposit and the principal both negative.',
        value: futureValue({ ...plan, deposit: deposit.neg() }).balance,
      },
      {
        id: 'principal-sign',
        name: 'Principal entered without its minus',
        advice:
          'With opposite signs, FV takes the principal for a loan. Make the deposit and the principal both negative.',
        value: futureValue({ ...plan, principal: principal.neg() }).balance,
      },
      {
        id: 'deposits-left-out',
        name: 'Deposits left out',
        advice: 'That is what the principal alone grows to. The third argument should not be 0 here.',
        value: compoundBalance(principal, rate, 2, years),
      },
      signSlip(
        valueOf(worked, 'balance'),
        'Both signs reversed',
        'The size is right. Enter the money you pay in as negative, and the balance comes out positive.',
      ),
    ],
  };
}

export default {
  id: 'spreadsheets',
  summary: 'Read and write FV and EFFECT formulas, and get the signs right.',
  kinds: [
    { id: 'read-formula', name: 'Read an FV formula', draft: readFormula },
    comparison,
    { id: 'effect', name: 'Read an EFFECT formula', draft: effect },
    { id: 'negative', name: 'A negative FV', draft: negative },
    findTheError(readFormula),
    { id: 'deposits', name: 'Write FV with deposits', draft: deposits },
    estimate(
      (random) => deposits(random, (time) => `To check a sheet, say what FV should give after ${time}.`),
      {
        how: 'Add up all that is paid in. Then add interest: for the whole time on the opening amount, and for about half of it on the deposits.',
        slips: ['no-interest', 'rate-not-halved', 'deposits-left-out'],
      },
    ),
  ],
} satisfies Topic;
