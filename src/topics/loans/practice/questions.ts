import {
  asking,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  percent,
  type Random,
  span,
  type Topic,
} from '../../../kit/questions';
import { balanceLines, interestLines } from '../../../kit/questions/lines/growth-lines';
import { RULE_OF_72 } from '../../../kit/questions/shapes/growth';
import type { Growth } from '../../../kit/slips/growth-slips';
import { spanSlip } from '../../../kit/slips/near-slips';
import example from '../loan/definition';
import slips from '../loan/slips';
import comparison from './comparison';

const ask = asking(example, slips);

const drawTerms = (random: Random): Growth => ({
  principal: random.amount(2000, 20000, 500),
  rate: random.rate(6, 13, 0.25),
  years: random.amount(3, 7, 1),
});

function owedDraft(text: string, terms: Growth, hint: string): Draft {
  return {
    text,
    ...ask('balance', terms),
    hint,
    steps: ['periodic-rate', 'periods', 'balance'],
    lines: balanceLines(terms, 'Amount owed'),
  };
}

function owed(random: Random, terms = drawTerms(random)): Draft {
  return owedDraft(
    `You borrow ${dollars(terms.principal)} at ${compounded(terms.rate)}, and make no payments. How much do you owe after ${span(terms.years)}?`,
    terms,
    'An unpaid debt grows just as a deposit does. The amount borrowed is the principal.',
  );
}

function cost(random: Random): Draft {
  const terms = drawTerms(random);
  const [borrower, purchase] = random.pick([
    ['bakery', 'a new oven'],
    ['farm', 'a used tractor'],
    ['print shop', 'a press'],
  ]);
  return {
    text: `A ${borrower} borrows ${dollars(terms.principal)} for ${purchase}, at ${compounded(terms.rate)}. It will repay everything in one sum after ${span(terms.years)}. How much of that sum is interest?`,
    ...ask('interest', terms),
    hint: 'Find the sum that is repaid. Part of it only gives back what was borrowed.',
    lines: interestLines(terms),
  };
}

function deferred(random: Random): Draft {
  const studies = random.amount(2, 4, 1);
  const terms = { ...drawTerms(random), years: studies.plus(0.5) };
  const draft = owedDraft(
    `A student takes a private loan of ${dollars(terms.principal)} at ${percent(terms.rate)} a year. Nothing is due during ${span(studies)} of study or for six months after, but the interest is added to the debt every six months. How much is owed when the payments begin?`,
    terms,
    'The debt grows for the whole wait, the last six months included. How many half-years is that?',
  );
  // The grace period is in the question's words alone, so this slip is not the example's.
  const forgotten = spanSlip(
    terms,
    studies,
    'Grace period left out',
    'That stops when the studies end. No payment is due for six months more, but the interest goes on.',
    'grace-left-out',
  );
  const periods = line('Number of half-years', 'count', `N = ${studies} * 2 + 1`, {
    'grace-left-out': `${studies} * 2`,
    'periods-not-doubled': `${studies} + 0.5`,
  });
  return {
    ...draft,
    slips: [forgotten, ...draft.slips],
    lines: balanceLines(terms, 'Amount owed').map((each) => (each.symbol === 'N' ? periods : each)),
  };
}

export default {
  id: 'loans',
  summary: 'Find what an unpaid debt grows to, and how much of that is interest.',
  kinds: [
    { id: 'owed', name: 'The amount owed', draft: owed },
    estimate((random) => owed(random, { ...drawTerms(random), years: random.amount(10, 20, 1) }), RULE_OF_72),
    { id: 'cost', name: 'The cost in interest', draft: cost },
    comparison,
    { id: 'deferred', name: 'A loan with a grace period', draft: deferred },
    findTheError(deferred),
  ],
} satisfies Topic;
