import { Decimal } from '../../../engine/basics/decimal';
import example from '../formula/definition';
import { periodName } from '../../../kit/inputs/frequency';
import { balanceLines, interestLines } from '../../../kit/questions/lines/growth-lines';
import {
  resultAt,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  percent,
  type Random,
  span,
  type Topic,
  whichIsLarger,
} from '../../../kit/questions';
import { growthSide, RULE_OF_72 } from '../../../kit/questions/shapes/growth';
import { spanSlip } from '../../../kit/slips/near-slips';
import { balanceMarks, interestMarks } from '../../../kit/slips/growth-marks';
import type { Growth } from '../../../kit/slips/growth-slips';

const drawTerms = (random: Random): Growth => ({
  principal: random.amount(1000, 25000, 500),
  rate: random.rate(2.5, 8, 0.25),
  years: random.amount(3, 20, 1),
});

/** The question about one balance, apart from its wording. */
export function balanceDraft(text: string, terms: Growth): Draft {
  return {
    text,
    ...resultAt(example, 'balance', terms),
    hint: `Pick out P, r, n and t. The formula counts in ${periodName(terms.frequency ?? 2)}s, so the rate and the time both need converting.`,
    steps: ['periodic-rate', 'periods', 'balance'],
    lines: balanceLines(terms),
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
    ...resultAt(example, 'interest', terms),
    hint: 'The formula gives the balance. The interest is the part of it that you did not put in.',
    steps: ['periodic-rate', 'periods', 'balance', 'interest'],
    lines: interestLines(terms),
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
  const draft = balanceDraft(
    `On a child’s ${age}th birthday, her grandparents put ${dollars(terms.principal)} in an account for her. It pays ${percent(terms.rate)} a year, compounded twice a year. How much will it hold on her 18th birthday?`,
    terms,
  );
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

const doubled = whichIsLarger((random) => {
  const terms = { ...drawTerms(random), years: random.amount(4, 30, 1) };
  const { principal, rate, years } = terms;
  return {
    text: `Ana invests ${dollars(principal.times(2))} for ${span(years)}. Ben invests ${dollars(principal)} for ${span(years.times(2))}. Both earn ${compounded(rate)}. Who ends with more?`,
    hint: 'Halfway through Ben’s time, has his money caught up with what Ana started with? The rule of 72 will tell you.',
    sides: [
      growthSide('Ana', example, { ...terms, principal: principal.times(2) }),
      growthSide('Ben', example, { ...terms, years: years.times(2) }),
    ],
    because: [
      'the extra years are too few to double Ben’s money',
      'the extra years more than double his money',
    ],
    wrong: [
      {
        id: 'time-as-multiplier',
        name: 'Time taken for a multiplier',
        picks: 'same',
        because: 'twice the time makes up for half the money',
        reply:
          'P multiplies the balance, but t is in the exponent. Doubling t multiplies by the growth factor a second time, and that need not be 2.',
      },
      {
        id: 'principal-always-wins',
        name: 'The larger deposit always wins',
        picks: 0,
        because: 'at the same rate, a smaller deposit can never catch up',
        reply:
          'That holds only over the same time. With enough extra years, any deposit passes a larger one that has stopped growing.',
      },
      {
        id: 'time-always-wins',
        name: 'More time always wins',
        picks: 1,
        because: 'doubling an exponent always beats doubling a multiplier',
        reply: 'Not always. It depends on whether the growth factor for the extra years is above or below 2.',
      },
    ],
    // Too near a doubling to judge in one's head.
    unusable: rate.times(years).minus(0.7).abs().lt(0.12),
  };
});

export default {
  id: 'the-formula',
  summary: 'Pick P, r, n and t out of a question, and find the balance or the interest.',
  kinds: [
    { id: 'balance', name: 'Find the balance', draft: balance },
    estimate(balance, RULE_OF_72),
    { id: 'interest', name: 'Find the interest', draft: interest },
    { id: 'other-frequency', name: 'Quarterly or monthly', draft: otherFrequency },
    findTheError(interest),
    { id: 'birthday', name: 'Work out the time first', draft: birthday },
    doubled,
  ],
} satisfies Topic;
