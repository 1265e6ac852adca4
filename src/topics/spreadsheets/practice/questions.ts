import {
  asking,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  type Random,
  span,
  type Topic,
} from '../../../kit/questions';
import { apyLines, balanceLines, factorLines } from '../../../kit/questions/lines/growth-lines';
import { depositFactorLine } from '../../../kit/subjects/savings/lines';
import type { Growth } from '../../../kit/slips/growth-slips';
import example from '../spreadsheet/definition';
import { negativeFv } from '../spreadsheet/mistakes';
import slips from '../spreadsheet/slips';
import comparison from './comparison';

const ask = asking(example, slips);

const drawTerms = (random: Random): Growth => ({
  principal: random.amount(2000, 30000, 500),
  rate: random.rate(2.5, 7.5, 0.25),
  years: random.amount(3, 15, 1),
});

function balanceDraft(text: string, terms: Growth, hint: string): Draft {
  return {
    text,
    ...ask('balance', terms),
    hint,
    steps: ['rate', 'periods', 'balance'],
    lines: balanceLines(terms),
  };
}

function readFormula(random: Random): Draft {
  const terms = drawTerms(random);
  return balanceDraft(
    `In a sheet, B1 holds ${terms.principal}, B2 holds ${terms.rate}, B3 holds ${terms.years} and B4 holds 2. What amount does =FV(B2/B4, B3*B4, 0, -B1) give?`,
    terms,
    'FV takes the rate for one period, the number of periods, the regular deposit and the starting amount, in that order.',
  );
}

function effect(random: Random): Draft {
  const [rate, frequency] = [random.rate(2.5, 9.5, 0.05), random.pick([2, 4, 12])];
  return {
    text: `In a sheet, B2 holds ${rate} and B4 holds ${frequency}. What rate does =EFFECT(B2, B4) give?`,
    ...ask('apy', { rate, frequency }),
    places: 3,
    hint: 'EFFECT gives the APY of a nominal rate, for a number of compoundings a year.',
    steps: ['apy'],
    lines: apyLines(rate, frequency),
  };
}

function negative(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, years } = terms;
  const draft = balanceDraft(
    `To value a deposit, a friend types =FV(${rate}/2, ${years}*2, 0, ${principal}). The result comes out in red and in parentheses, and your friend decides that the sheet is broken. How much will the account really hold?`,
    terms,
    'Red and parentheses mean a negative number. In FV, a sign shows only which way the money moves.',
  );
  // Only here does a cell really show the negative amount, so the example's slip is retold.
  const atFaceValue = negativeFv(
    'That is what the cell shows, but nothing is wrong or owed. The deposit went in with no minus, so the balance came out with one.',
    'Negative FV taken at face value',
  );
  return {
    ...draft,
    slips: draft.slips.map((slip) => (slip.id === atFaceValue.id ? { ...slip, ...atFaceValue } : slip)),
  };
}

function deposits(
  random: Random,
  request = (time: string): string =>
    `Write one FV formula for the balance after ${time}. What does it give?`,
): Draft {
  const terms = drawTerms(random);
  const { principal, rate, years } = terms;
  const deposit = random.amount(100, 1500, 50);
  return {
    text: `You open an account with ${dollars(principal)}, and add ${dollars(deposit)} at the end of every half-year. It pays ${compounded(rate)}. ${request(span(years))}`,
    ...ask('balance', { ...terms, deposit }),
    hint: 'The regular deposit is FV’s third argument. It leaves your pocket just as the principal does, so it takes the same sign.',
    steps: ['rate', 'periods', 'balance-deposits'],
    lines: [
      ...factorLines(terms),
      depositFactorLine(),
      line('Balance', 'money', `A = ${principal} * F + ${deposit} * S`, {
        'deposit-sign': `${principal} * F - ${deposit} * S`,
        'deposits-left-out': `${principal} * F`,
      }),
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
