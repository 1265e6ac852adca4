import { ZERO } from '../../../engine/basics/decimal';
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
  valueOf,
  work,
  type WorkingLine,
} from '../../../kit/questions';
import example from '../bond-value/definition';
import { PAR } from '../bond-value/inputs';
import slips from '../bond-value/slips';
import comparison from './comparison';
import { drawTerms, type Terms } from './terms';

const ask = asking(example, slips);

const periodLines = ({ yield: rate, years }: Terms): WorkingLine[] => [
  line('Yield for a half-year', 'factor', `i = ${rate} / 2`, { 'rate-not-halved': `${rate}` }),
  line('Half-years', 'count', `N = 2 * ${years}`, { 'periods-not-doubled': `${years}` }),
];

function priceDraft(text: string, terms: Terms): Draft {
  const { face, coupon, redemption } = terms;
  const repaid = face.times(redemption).div(PAR);
  return {
    text,
    ...ask('answer', terms),
    hint: 'The coupon rate sets the size of the coupons. The yield discounts them, and the repayment too.',
    lines: [
      line('One coupon', 'money', `C = ${face} * ${coupon} / 2`, {
        'coupon-not-halved': `${face} * ${coupon}`,
      }),
      ...periodLines(terms),
      line('Annuity factor', 'factor', 'a = (1 - (1 + i)^(-N)) / i'),
      line('Price', 'money', `price = C * a + ${repaid} / (1 + i)^N`, {
        'repayment-not-discounted': `C * a + ${repaid}`,
        'repayment-left-out': 'C * a',
      }),
    ],
  };
}

function price(random: Random): Draft {
  const terms = drawTerms(random);
  return priceDraft(
    `A bond with a face value of ${dollars(terms.face)} has a coupon rate of ${percent(terms.coupon)}, paid semiannually, and ${span(terms.years)} to run. What is its price at a yield of ${compounded(terms.yield)}?`,
    terms,
  );
}

function called(random: Random): Draft {
  const terms = {
    ...drawTerms(random),
    years: random.amount(3, 10, 1),
    redemption: random.amount(101, 105, 1),
  };
  return priceDraft(
    `A company’s bond has a face value of ${dollars(terms.face)} and a coupon rate of ${percent(terms.coupon)}, paid semiannually. It will be called in ${span(terms.years)}, at ${terms.redemption} per 100 of face value. What can a buyer pay for it today, and earn ${compounded(terms.yield)}?`,
    terms,
  );
}

function strip(random: Random): Draft {
  const terms = { ...drawTerms(random), coupon: ZERO };
  const { face, yield: rate, years } = terms;
  return {
    text: `A strip pays no coupons, only ${dollars(face)} in ${span(years)}. What is it worth today at a yield of ${compounded(rate)}?`,
    ...ask('answer', terms),
    hint: 'There is just one payment. Run the compound interest formula backward.',
    steps: ['periods', 'half-yield', 'repayment'],
    lines: [...periodLines(terms), line('Price', 'money', `price = ${face} / (1 + i)^N`)],
  };
}

function stripYield(random: Random): Draft {
  const terms = { ...drawTerms(random), coupon: ZERO };
  const { face, years } = terms;
  const cost = valueOf(work(example, terms), 'answer').toNearest(10);
  return {
    text: `You pay ${dollars(cost)} for a zero-coupon bond that will repay ${dollars(face)} in ${span(years)}. What is its yield, compounded semiannually?`,
    ...ask('answer', { ...terms, solve: 'yield', price: cost }),
    hint: 'The price grows into the repayment. Find the rate for one half-year first.',
    steps: ['periods', 'root', 'yield'],
    lines: [
      line('Half-years', 'count', `N = 2 * ${years}`),
      line('Yield for a half-year', 'factor', `i = (${face} / ${cost})^(1/N) - 1`),
      line('Yield', 'percent', 'r = 2 * i'),
    ],
  };
}

export default {
  id: 'what-a-bond-is-worth',
  summary: 'Price a bond or a strip from its yield, and find a strip’s yield from its price.',
  kinds: [
    { id: 'price', name: 'Price a bond', draft: price },
    estimate(price, {
      how: 'Start from the face value. Each year the coupons beat the yield, or miss it, by a little. Add up those gaps, and shrink the total for the wait.',
      slips: ['repayment-not-discounted', 'coupons-left-out', 'repayment-left-out'],
    }),
    { id: 'strip', name: 'Price a strip', draft: strip },
    comparison,
    { id: 'strip-yield', name: 'A strip’s yield', draft: stripYield },
    findTheError(price),
    { id: 'called', name: 'A bond that is called', draft: called },
  ],
} satisfies Topic;
