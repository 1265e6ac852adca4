import { bondValue, wholeBond } from '../../../engine/bonds/bond-value';
import { Decimal, toCents, ZERO } from '../../../engine/basics/decimal';
import example from '../bond-value/definition';
import {
  resultIn,
  resultAt,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  percent,
  type Random,
  type Side,
  span,
  type Topic,
  valueOf,
  whichIsLarger,
  work,
  type WorkingLine,
} from '../../../kit/questions';
import type { Slip } from '../../../kit/slips/slip';
import { discountingSlips } from '../bond-value/discounting-slips';

type Terms = Record<'face' | 'coupon' | 'yield' | 'years' | 'redemption', Decimal>;

const PAR = new Decimal(100);

function drawTerms(random: Random): Terms {
  const coupon = random.rate(4, 8, 0.25);
  return {
    face: random.amount(1000, 20000, 1000),
    coupon,
    yield: coupon.plus(random.rate(0.5, 2, 0.25).times(random.pick([-1, 1]))),
    years: random.amount(4, 20, 1),
    redemption: PAR,
  };
}

const periodLines = ({ yield: rate, years }: Terms): WorkingLine[] => [
  line('Yield for a half-year', 'factor', `i = ${rate} / 2`, { 'rate-not-halved': `${rate}` }),
  line('Half-years', 'count', `N = 2 * ${years}`, { 'periods-not-doubled': `${years}` }),
];

function priceSlips(terms: Terms): Slip[] {
  const valued = (misread: Partial<Terms>): ReturnType<typeof bondValue> => {
    const { face, coupon, redemption, years, yield: rate } = { ...terms, ...misread };
    return bondValue(wholeBond(face, coupon, redemption, years), rate);
  };
  const { couponsValue, repaidValue } = valued({});
  return [
    {
      id: 'coupon-not-halved',
      name: 'Coupon rate not halved',
      advice: `${percent(terms.coupon)} of the face value is a whole year’s interest. Each coupon is half of it.`,
      value: valued({ coupon: terms.coupon.times(2) }).price,
      step: 'coupon',
    },
    {
      id: 'rate-not-halved',
      name: 'Yield not halved',
      advice: 'That discounts each half-year at the whole year’s yield. Halve it first.',
      value: valued({ yield: terms.yield.times(2) }).price,
      step: 'half-yield',
    },
    {
      id: 'periods-not-doubled',
      name: 'Periods not doubled',
      advice: 'That counts one period a year. There are two, each with its own coupon.',
      value: valued({ years: terms.years.div(2) }).price,
      step: 'periods',
    },
    {
      id: 'coupon-rate-discounts',
      name: 'Discounted at the coupon rate',
      advice: 'The coupon rate only sets the size of the coupons. Discount at the yield.',
      value: valued({ yield: terms.coupon }).price,
      step: 'half-yield',
    },
    {
      id: 'repayment-not-discounted',
      name: 'Repayment not discounted',
      advice: 'That counts the repayment in full. It comes at the very end, so it has to be discounted too.',
      value: couponsValue.plus(terms.face.times(terms.redemption).div(PAR)),
      step: 'repayment',
    },
    {
      id: 'repayment-left-out',
      name: 'Repayment left out',
      advice: 'That is the worth of the coupons alone. The buyer also gets the repayment.',
      value: couponsValue,
    },
    {
      id: 'coupons-left-out',
      name: 'Coupons left out',
      advice: 'That is the worth of the repayment alone. The buyer also gets every coupon.',
      value: repaidValue,
    },
    ...(terms.redemption.eq(PAR)
      ? []
      : [
          {
            id: 'repaid-at-par',
            name: 'Repaid at face value',
            advice: `That repays the face value. This bond repays ${terms.redemption} for each 100 of it.`,
            value: valued({ redemption: PAR }).price,
            step: 'repayment',
          },
        ]),
  ].map((slip) => ({ ...slip, value: toCents(slip.value) }));
}

function priceDraft(text: string, terms: Terms): Draft {
  const { face, coupon, redemption } = terms;
  const repaid = face.times(redemption).div(PAR);
  return {
    text,
    ...resultAt(example, 'answer', terms),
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
    slips: priceSlips(terms),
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
    ...resultAt(example, 'answer', terms),
    hint: 'There is just one payment. Run the compound interest formula backward.',
    steps: ['periods', 'half-yield', 'repayment'],
    lines: [...periodLines(terms), line('Price', 'money', `price = ${face} / (1 + i)^N`)],
    slips: discountingSlips(face, rate, years),
  };
}

function stripYield(random: Random): Draft {
  const terms = { ...drawTerms(random), coupon: ZERO };
  const { face, years } = terms;
  const cost = valueOf(work(example, terms), 'answer').toNearest(10);
  const worked = work(example, { ...terms, solve: 'yield', price: cost });
  const half = valueOf(worked, 'answer').div(2);
  return {
    text: `You pay ${dollars(cost)} for a zero-coupon bond that will repay ${dollars(face)} in ${span(years)}. What is its yield, compounded semiannually?`,
    ...resultIn(worked, 'answer'),
    hint: 'The price grows into the repayment. Find the rate for one half-year first.',
    steps: ['periods', 'root', 'yield'],
    lines: [
      line('Half-years', 'count', `N = 2 * ${years}`),
      line('Yield for a half-year', 'factor', `i = (${face} / ${cost})^(1/N) - 1`),
      line('Yield', 'percent', 'r = 2 * i'),
    ],
    slips: [
      {
        id: 'one-period',
        name: 'Not doubled',
        advice: 'That is the yield for one half-year. A bond’s yield is quoted as twice that.',
        value: half,
      },
      {
        id: 'compounded-yearly',
        name: 'Compounded yearly',
        advice:
          'That is the rate compounded once a year. Take the root for half-years, and double the result.',
        value: half.plus(1).pow(2).minus(1),
        step: 'root',
      },
      {
        id: 'simple-interest',
        name: 'Simple interest',
        advice: 'That shares the gain evenly among the years. With compounding, a lower rate gets there.',
        value: face.minus(cost).div(cost).div(years),
        step: 'root',
      },
    ],
  };
}

function side(name: string, terms: Terms): Side {
  const { face, coupon, years } = terms;
  const [i, periods] = [terms.yield.div(2), years.times(2)];
  return {
    name,
    ...resultAt(example, 'answer', terms),
    sum: `${face.times(coupon).div(2)} * (1 - ${i.plus(1)}^(-${periods})) / ${i} + ${face} / ${i.plus(1)}^${periods}`,
  };
}

const shortOrLong = whichIsLarger((random) => {
  const short = { ...drawTerms(random), years: random.amount(2, 7, 1) };
  const long = { ...short, years: random.amount(12, 30, 1) };
  return {
    text: `Two bonds each have a face value of ${dollars(short.face)} and a coupon rate of ${percent(short.coupon)}, paid semiannually. Both yield ${percent(short.yield)}. One has ${span(short.years)} to run, and the other ${span(long.years)}. Which costs more?`,
    hint: 'Is each coupon more than buyers want, or less? Then ask which bond has more such coupons.',
    sides: [side('The shorter bond', short), side('The longer bond', long)],
    because: ['its coupons fall short of the yield fewer times', 'its coupons beat the yield more times'],
    wrong: [
      {
        id: 'more-coupons-cost-more',
        name: 'More payments taken for more worth',
        picks: 1,
        because: 'a bond that pays more in all is always worth more',
        reply:
          'It has more coupons, but its repayment is further off. Which effect wins depends on the coupon rate against the yield.',
      },
      {
        id: 'sooner-costs-more',
        name: 'Sooner taken for more worth',
        picks: 0,
        because: 'a bond that repays sooner is always worth more',
        reply:
          'Its repayment is worth more, but it has fewer coupons. Which effect wins depends on the coupon rate against the yield.',
      },
      {
        id: 'term-ignored',
        name: 'The term ignored',
        picks: 'same',
        because: 'the face value and both rates are the same',
        reply:
          'The term drops out only when the yield equals the coupon rate. Otherwise each coupon adds to a premium or a discount.',
      },
    ],
  };
});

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
    shortOrLong,
    { id: 'strip-yield', name: 'A strip’s yield', draft: stripYield },
    findTheError(price),
    { id: 'called', name: 'A bond that is called', draft: called },
  ],
} satisfies Topic;
