import { couponAccount } from '../../../engine/bonds/coupon-account';
import { Decimal, ZERO } from '../../../engine/basics/decimal';
import { compoundBalance } from '../../../engine/growth/growth';
import example from '../bond/definition';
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
  span,
  type Topic,
  valueOf,
  work,
  type WorkingLine,
} from '../../../kit/questions';
import type { Slip } from '../../../kit/slips/slip';
import { carried, savingsRoundings } from '../../../kit/slips/roundings';
import { SERIES_LINE } from '../../../kit/questions/lines/growth-lines';
import { timeSlips } from '../../../kit/slips/near-slips';
import comparison from './comparison';

type Bond = Record<'face' | 'coupon' | 'years', Decimal>;

const drawBond = (random: Random): Bond => ({
  face: random.amount(2000, 40000, 2000),
  coupon: random.rate(2, 6.5, 0.125),
  years: new Decimal(random.pick([3, 5, 7, 10, 20])),
});

const drawName = (random: Random): string =>
  random.pick(['corporate bond', 'municipal bond', 'utility bond']);

const wholeCoupon = ({ coupon }: Bond, value: Decimal): Slip => ({
  id: 'rate-not-halved',
  name: 'Coupon rate not halved',
  advice: `${percent(coupon)} of the face value is a whole year’s interest. It comes in two equal payments.`,
  value,
  step: 'coupon',
});

const yearlyCoupons = (value: Decimal): Slip => ({
  id: 'periods-not-doubled',
  name: 'Periods not doubled',
  advice: 'That counts one coupon a year, and there are two.',
  value,
});

const faceLeftOut = (value: Decimal): Slip => ({
  id: 'face-left-out',
  name: 'Face value left out',
  advice: 'That counts only what came from the coupons. The face value comes back at maturity too.',
  value,
});

/** One coupon, C, and the number of them, N. */
const couponLines = ({ face, coupon, years }: Bond): WorkingLine[] => [
  line('One coupon', 'money', `C = ${face} * ${coupon} / 2`, { 'rate-not-halved': `${face} * ${coupon}` }),
  line('Number of coupons', 'count', `N = ${years} * 2`, { 'periods-not-doubled': `${years}` }),
];

const totalLine = ({ face }: Bond): WorkingLine =>
  line('With the face value', 'money', `A = V + ${face}`, { 'face-left-out': 'V' });

function payment(random: Random): Draft {
  const bond = drawBond(random);
  const yearly = bond.face.times(bond.coupon);
  return {
    text: `A ${drawName(random)} has a face value of ${dollars(bond.face)} and a coupon rate of ${percent(bond.coupon)}, paid semiannually. How much is each coupon payment?`,
    ...resultAt(example, 'coupon-payment', bond),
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
    slips: [
      wholeCoupon(bond, yearly),
      {
        id: 'halved-twice',
        name: 'Halved twice',
        advice: 'That is a quarter of a year’s interest. Semiannual means two payments a year.',
        value: yearly.div(4),
      },
      {
        id: 'biennial',
        name: 'Semiannual taken for every two years',
        advice: 'That is two years’ interest. Semiannual means twice a year.',
        value: yearly.times(2),
      },
    ],
  };
}

function cash(random: Random): Draft {
  const bond = drawBond(random);
  const { face, coupon, years } = bond;
  const worked = work(example, bond);
  const coupons = valueOf(worked, 'cash-total').minus(face);
  return {
    text: `You hold a ${years}-year ${drawName(random)} from issue to maturity, and spend each semiannual coupon as it arrives. Its face value is ${dollars(face)} and its coupon rate is ${percent(coupon)}. How much does the bond pay you in all, counting the face value?`,
    ...resultIn(worked, 'cash-total'),
    exact: true,
    hint: 'Coupons that are spent earn nothing. Find one coupon, and count how many there are.',
    steps: ['coupon', 'cash-total'],
    lines: [...couponLines(bond), line('All the coupons', 'money', 'V = C * N'), totalLine(bond)],
    slips: [
      wholeCoupon(bond, face.plus(coupons.times(2))),
      yearlyCoupons(face.plus(coupons.div(2))),
      {
        id: 'compounded',
        name: 'Coupons compounded',
        advice:
          'That lets the coupons earn interest. A bond pays them out, so they compound only if you reinvest them.',
        value: compoundBalance(face, coupon, 2, years),
      },
      faceLeftOut(coupons),
      ...timeSlips(years, 2, (misread) => face.plus(coupons.times(misread).div(years))),
    ],
  };
}

function reinvested(random: Random): Draft {
  const bond = drawBond(random);
  const { face, coupon, years } = bond;
  const reinvest = random.rate(1.5, 6, 0.5);
  const worked = work(example, { ...bond, reinvest });
  const each = valueOf(worked, 'coupon-payment');
  const account = valueOf(worked, 'balance').minus(face);
  return {
    text: `You own ${dollars(face)} of a ${drawName(random)} with a coupon rate of ${percent(coupon)} and exactly ${span(years)} to run. Every six months you put the coupon into an account that pays ${compounded(reinvest)}. How much do you have at maturity, counting the face value?`,
    ...resultIn(worked, 'balance'),
    hint: 'There are two rates. The coupon rate sets the size of each payment, and the account’s rate makes the payments grow.',
    steps: ['coupon', 'factor', 'account', 'balance'],
    lines: [
      ...couponLines(bond),
      line('The account’s rate for a half-year', 'factor', `i = ${reinvest} / 2`, {
        'reinvest-not-halved': `${reinvest}`,
        'coupon-rate-reinvested': `${coupon} / 2`,
      }),
      { ...SERIES_LINE, slips: { 'simple-interest': 'N' } },
      line('The account at maturity', 'money', 'V = C * S'),
      totalLine(bond),
    ],
    roundings: carried(savingsRoundings({ principal: ZERO, rate: reinvest, years }, each), (saved) =>
      saved.plus(face),
    ),
    slips: [
      wholeCoupon(bond, face.plus(account.times(2))),
      {
        id: 'coupon-rate-reinvested',
        name: 'Reinvested at the coupon rate',
        advice: `That grows the coupons at the bond’s ${percent(coupon)}. Once paid, they earn the account’s ${percent(reinvest)}.`,
        value: compoundBalance(face, coupon, 2, years),
        step: 'factor',
      },
      {
        id: 'face-compounded',
        name: 'Face value compounded',
        advice: 'That puts the face value in the account. Only the coupons go there, one at a time.',
        value: compoundBalance(face, reinvest, 2, years),
        step: 'factor',
      },
      {
        id: 'reinvest-not-halved',
        name: 'Account’s rate not halved',
        advice: `That pays the whole ${percent(reinvest)} every half-year. Halve it first.`,
        value: face.plus(couponAccount(each, reinvest.times(2), years)),
        step: 'factor',
      },
      {
        id: 'simple-interest',
        name: 'Coupons not reinvested',
        advice: 'That only adds the coupons up. Each one also earns interest from the day it is paid.',
        value: valueOf(worked, 'cash-total'),
        step: 'factor',
      },
      faceLeftOut(account),
      {
        ...yearlyCoupons(face.plus(couponAccount(each, reinvest, years.div(2)))),
        step: 'factor',
        optional: true,
      },
      ...timeSlips(years, 2, (misread) => face.plus(couponAccount(each, reinvest, misread)), 'factor'),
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
