import { Decimal } from '../../../engine/basics/decimal';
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
  type WorkingLine,
} from '../../../kit/questions';
import { seriesLine } from '../../../kit/questions/lines/growth-lines';
import example from '../bond/definition';
import slips from '../bond/slips';
import comparison from './comparison';

const ask = asking(example, slips);

type Bond = Record<'face' | 'coupon' | 'years', Decimal>;

const drawBond = (random: Random): Bond => ({
  face: random.amount(2000, 40000, 2000),
  coupon: random.rate(2, 6.5, 0.125),
  years: new Decimal(random.pick([3, 5, 7, 10, 20])),
});

const drawName = (random: Random): string =>
  random.pick(['corporate bond', 'municipal bond', 'utility bond']);

/** One coupon, C, and the number of them, N. */
const couponLines = ({ face, coupon, years }: Bond): WorkingLine[] => [
  line('One coupon', 'money', `C = ${face} * ${coupon} / 2`, { 'rate-not-halved': `${face} * ${coupon}` }),
  line('Number of coupons', 'count', `N = ${years} * 2`, { 'periods-not-doubled': `${years}` }),
];

const totalLine = ({ face }: Bond): WorkingLine =>
  line('With the face value', 'money', `A = V + ${face}`, { 'face-left-out': 'V' });

function payment(random: Random): Draft {
  const bond = drawBond(random);
  return {
    text: `A ${drawName(random)} has a face value of ${dollars(bond.face)} and a coupon rate of ${percent(bond.coupon)}, paid semiannually. How much is each coupon payment?`,
    ...ask('coupon-payment', bond),
    exact: true,
    hint: 'The coupon rate is a yearly rate on the face value. How many payments share it?',
    steps: ['coupon'],
    lines: [
      line('A year’s interest', 'money', `Y = ${bond.face} * ${bond.coupon}`),
      line('One coupon', 'money', 'C = Y / 2', {
        'rate-not-halved': 'Y',
        'halved-twice': 'Y / 4',
        biennial: 'Y * 2',
      }),
    ],
  };
}

function cash(random: Random): Draft {
  const bond = drawBond(random);
  const { face, coupon, years } = bond;
  return {
    text: `You hold a ${years}-year ${drawName(random)} from issue to maturity, and spend each semiannual coupon as it arrives. Its face value is ${dollars(face)} and its coupon rate is ${percent(coupon)}. How much does the bond pay you in all, counting the face value?`,
    ...ask('cash-total', bond),
    exact: true,
    hint: 'Coupons that are spent earn nothing. Find one coupon, and count how many there are.',
    steps: ['coupon', 'cash-total'],
    lines: [...couponLines(bond), line('All the coupons', 'money', 'V = C * N'), totalLine(bond)],
  };
}

function reinvested(random: Random): Draft {
  const bond = drawBond(random);
  const { face, coupon, years } = bond;
  const reinvest = random.rate(1.5, 6, 0.5);
  return {
    text: `You own ${dollars(face)} of a ${drawName(random)} with a coupon rate of ${percent(coupon)} and exactly ${span(years)} to run. Every six months you put the coupon into an account that pays ${compounded(reinvest)}. How much do you have at maturity, counting the face value?`,
    ...ask('balance', { ...bond, reinvest }),
    hint: 'There are two rates. The coupon rate sets the size of each payment, and the account’s rate makes the payments grow.',
    steps: ['coupon', 'factor', 'account', 'balance'],
    lines: [
      ...couponLines(bond),
      line('The account’s rate for a half-year', 'factor', `i = ${reinvest} / 2`, {
        'reinvest-not-halved': `${reinvest}`,
        'coupon-rate-reinvested': `${coupon} / 2`,
      }),
      { ...seriesLine(), slips: { 'simple-interest': 'N' } },
      line('The account at maturity', 'money', 'V = C * S'),
      totalLine(bond),
    ],
  };
}

export default {
  id: 'bonds',
  summary: 'Find a coupon, what a bond pays in all, and what reinvesting adds.',
  kinds: [
    { id: 'payment', name: 'One coupon', draft: payment },
    { id: 'cash', name: 'All that a bond pays', draft: cash },
    estimate(cash, {
      how: 'The coupon rate times the years is the share of the face value that comes as coupons. Add the face value itself.',
      slips: ['face-left-out', 'rate-not-halved', 'periods-not-doubled'],
      apart: 1.15,
    }),
    comparison,
    { id: 'reinvested', name: 'Coupons reinvested', draft: reinvested },
    findTheError(reinvested),
  ],
} satisfies Topic;
