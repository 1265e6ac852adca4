import example from '../../examples/definitions/formula/definition';
import { periodName } from '../../examples/inputs/frequency';
import { balanceMarks, interestMarks } from '../slips/growth-marks';
import type { Growth } from '../slips/growth-slips';
import type { Draft, Topic } from '../question';
import type { Random } from '../generate/random';
import { compounded, dollars, percent, span } from '../generate/wording';
import { work } from '../generate/work';

const drawTerms = (random: Random): Growth => ({
  principal: random.amount(1000, 25000, 500),
  rate: random.rate(2.5, 8, 0.25),
  years: random.amount(3, 20, 1),
});

/** The question about one balance, apart from its wording. */
export function balanceDraft(text: string, terms: Growth): Draft {
  return {
    text,
    worked: work(example, terms),
    result: 'balance',
    hint: `Pick out P, r, n and t. The formula counts in ${periodName(terms.frequency ?? 2)}s, so the rate and the time both need converting.`,
    steps: ['periodic-rate', 'periods', 'balance'],
    ...balanceMarks(terms),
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
    worked: work(example, terms),
    result: 'interest',
    hint: 'The formula gives the balance. The interest is the part of it that you did not put in.',
    steps: ['periodic-rate', 'periods', 'balance', 'interest'],
    ...interestMarks(terms),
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
  return balanceDraft(
    `On a child’s ${age}th birthday, her grandparents put ${dollars(terms.principal)} in an account for her. It pays ${percent(terms.rate)} a year, compounded twice a year. How much will it hold on her 18th birthday?`,
    terms,
  );
}

export default {
  id: 'the-formula',
  summary: 'Pick P, r, n and t out of a question, and find the balance or the interest.',
  kinds: [
    { id: 'balance', draft: balance },
    { id: 'interest', draft: interest },
    { id: 'other-frequency', draft: otherFrequency },
    { id: 'birthday', draft: birthday },
  ],
} satisfies Topic;
