import { Decimal } from '../../../engine/basics/decimal';
import { periodName } from '../../../kit/inputs/frequency';
import { balanceLines, interestLines } from '../../../kit/questions/lines/growth-lines';
import {
  asking,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  percent,
  type Random,
  span,
  type Topic,
} from '../../../kit/questions';
import { RULE_OF_72 } from '../../../kit/questions/shapes/growth';
import { spanSlip } from '../../../kit/slips/near-slips';
import type { Growth } from '../../../kit/slips/growth-slips';
import example from '../formula/definition';
import slips from '../formula/slips';
import comparison from './comparison';
import { drawTerms } from './terms';

const ask = asking(example, slips);

/** The question about one balance, apart from its wording. */
export function balanceDraft(text: string, terms: Growth): Draft {
  return {
    text,
    ...ask('balance', terms),
    hint: `Pick out P, r, n and t. The formula counts in ${periodName(terms.frequency ?? 2)}s, so the rate and the time both need converting.`,
    steps: ['periodic-rate', 'periods', 'balance'],
    lines: balanceLines(terms),
  };
}

function balance(random: Random): Draft {
  const terms = drawTerms(random);
  return balanceDraft(
    `Find the balance when ${dollars(terms.principal)} earns ${compounded(terms.rate)} for ${span(terms.years)}.`,
    terms,
  );
}

function interest(random: Random): Draft {
  const terms = drawTerms(random);
  return {
    text: `How much interest does ${dollars(terms.principal)} earn in ${span(terms.years)} at ${compounded(terms.rate)}?`,
    ...ask('interest', terms),
    hint: 'The formula gives the balance. The interest is the part of it that you did not put in.',
    steps: ['periodic-rate', 'periods', 'balance', 'interest'],
    lines: interestLines(terms),
  };
}

function otherFrequency(random: Random): Draft {
  const terms = { ...drawTerms(random), rate: random.rate(2.4, 7.2, 0.6), frequency: random.pick([4, 12]) };
  const saver = random.pick(['A town library', 'A community theater', 'A youth soccer league']);
  return balanceDraft(
    `${saver} puts a gift of ${dollars(terms.principal)} into a fund that pays ${percent(terms.rate)} a year, with interest added every ${periodName(terms.frequency)}. How much is in the fund after ${span(terms.years)}?`,
    terms,
  );
}

function birthday(random: Random): Draft {
  const terms = { ...drawTerms(random), years: random.amount(6, 14, 1) };
  const age = 18 - terms.years.toNumber();
  const draft = balanceDraft(
    `On a child’s ${age}th birthday, her grandparents put ${dollars(terms.principal)} in an account for her. It pays ${percent(terms.rate)} a year, compounded twice a year. How much will it hold on her 18th birthday?`,
    terms,
  );
  // The ages are in the question's words alone, so these slips are not the example's.
  const ages = [age, 18].map((misread) =>
    spanSlip(
      terms,
      new Decimal(misread),
      'An age taken for the time',
      `That lets the money grow for ${misread} years. It grows only from the one birthday to the other.`,
      'age-for-span',
    ),
  );
  return { ...draft, slips: [...ages, ...draft.slips] };
}

export default {
  id: 'the-formula',
  summary: 'Pick the principal, rate and time out of a question, and find the balance or the interest.',
  kinds: [
    { id: 'balance', name: 'Find the balance', draft: balance },
    estimate(balance, RULE_OF_72),
    { id: 'interest', name: 'Find the interest', draft: interest },
    { id: 'other-frequency', name: 'Quarterly or monthly', draft: otherFrequency },
    findTheError(interest),
    { id: 'birthday', name: 'Work out the time first', draft: birthday },
    comparison,
  ],
} satisfies Topic;
