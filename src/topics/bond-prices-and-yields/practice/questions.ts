import type { CalendarDate } from '../../../engine/dates/calendar';
import { addMonths, daysBetween } from '../../../engine/dates/dates';
import { formatDate } from '../../../numbers/format-date';
import { drawBracket } from '../../../kit/questions/brackets';
import {
  asking,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  percent,
  type Random,
  span,
  textOf,
  type Topic,
} from '../../../kit/questions';
import { periodLines } from '../../../kit/questions/lines/growth-lines';
import priceExample from '../bond-price/definition';
import priceSlips from '../bond-price/slips';
import municipalExample from '../municipal/definition';
import municipalSlips from '../municipal/slips';
import comparison from './comparison';

const ask = asking(priceExample, priceSlips);
const askMunicipal = asking(municipalExample, municipalSlips);

/** Longer Treasury notes pay on the 15th of these months. */
const drawCouponDate = (random: Random): CalendarDate => ({
  year: random.whole(2023, 2026),
  month: random.pick([2, 5, 8, 11]),
  day: 15,
});

const monthsAfter = (date: CalendarDate, months: number, day = 15): CalendarDate => ({
  ...addMonths(date, months),
  day,
});

function price(random: Random): Draft {
  const [coupon, rate] = [random.rate(2, 5.5, 0.125), random.rate(2.5, 6, 0.1)];
  const years = random.amount(2, 10, 1);
  const settlement = drawCouponDate(random);
  const maturity = monthsAfter(settlement, years.toNumber() * 12);
  return {
    text: `A Treasury note with a coupon rate of ${percent(coupon)} matures on ${formatDate(maturity)}. You buy it exactly ${span(years)} earlier, just after a coupon is paid. What is its price at a yield of ${percent(rate)}?`,
    ...ask('clean', { coupon, yield: rate, settlement, maturity }),
    hint: 'The price is what the payments still to come are worth today. On a coupon date the next one is a whole half-year away, and no interest has accrued.',
    steps: ['coupon', 'half-yield', 'value', 'simple-wait'],
    lines: [
      line('One coupon, per 100', 'factor', `C = 100 * ${coupon} / 2`, {
        'coupon-not-halved': `100 * ${coupon}`,
      }),
      ...periodLines(rate, years),
      line('What the coupons are worth today', 'price', 'V = C * (1 - (1 + i)^-N) / i'),
      line('What the 100 is worth today', 'price', 'B = 100 / (1 + i)^N'),
      line('Price', 'price', 'P = V + B', { 'face-left-out': 'V' }),
    ],
    retold: {
      'simple-wait':
        'That date is a whole half-year away, so w = 1. Nothing has accrued, so the full price is the quoted price.',
    },
  };
}

function accrued(random: Random): Draft {
  const [face, coupon] = [random.amount(20000, 100000, 5000), random.rate(2, 5.5, 0.125)];
  const last = drawCouponDate(random);
  const next = monthsAfter(last, 6);
  const settlement = monthsAfter(last, random.whole(1, 5), random.whole(1, 28));
  const [gone, period] = [daysBetween(last, settlement), daysBetween(last, next)];
  const asked = ask(
    'accrued-cost',
    { face, coupon, settlement, maturity: monthsAfter(last, 60) },
    { without: ['yield-for-coupon', 'whole-coupon'] },
  );
  return {
    text: `You buy ${dollars(face)} of a Treasury note with a coupon rate of ${percent(coupon)}, and settle on ${formatDate(settlement)}. That is ${gone} days into the ${period}-day half-year that began with the coupon of ${formatDate(last)}. How much accrued interest do you pay the seller?`,
    ...asked,
    // The lines work in dollars, so they give that rounding themselves.
    roundings: [],
    hint: 'You will collect the whole of the next coupon, but the seller held the note for part of that half-year.',
    steps: ['coupon', 'share-gone', 'accrued'],
    lines: [
      line('One coupon', 'money', `C = ${face} * ${coupon} / 2`, {
        'coupon-not-halved': `${face} * ${coupon}`,
      }),
      line('Share of the half-year gone', 'factor', `s = ${gone} / ${period}`, {
        'days-left': `${period - gone} / ${period}`,
        'year-of-365': `${gone} / 182.5`,
      }),
      line('Accrued interest', 'money', 'A = C * s'),
    ],
    finish: {
      title: 'Scale up to the face value',
      text: `${dollars(face)} × ${textOf(asked.worked, 'accrued')} ÷ 100 = ${textOf(asked.worked, 'accrued-cost')}`,
    },
  };
}

function taxEquivalent(random: Random): Draft {
  const [rate, tax] = [random.rate(2.2, 4.6, 0.05), drawBracket(random)];
  return {
    text: `A city’s bond yields ${percent(rate)}, free of tax. You pay ${percent(tax)} tax on other interest. What would a fully taxable bond have to yield to leave you just as much?`,
    ...askMunicipal('equivalent-rate', { rate, tax }),
    hint: 'You want the yield that comes down to the city’s once tax has taken its share.',
    steps: ['kept', 'equivalent'],
    lines: [
      line('The share you keep', 'factor', `k = 1 - ${tax}`, { 'divided-by-tax': `${tax}` }),
      line('Taxable yield', 'percent', `Y = ${rate} / k`, {
        'taxed-again': `${rate} * k`,
        'marked-up': `${rate} * (1 + ${tax})`,
      }),
    ],
  };
}

export default {
  id: 'bond-prices-and-yields',
  summary: 'Price a note from its yield, find accrued interest, and compare a tax-free yield.',
  kinds: [
    { id: 'price', name: 'Price from yield', draft: price },
    comparison,
    estimate(price, {
      how: 'Start from 100. For each year left, add a little less than the points by which the coupon rate beats the yield, or take away those by which it falls short.',
      slips: ['rates-swapped', 'coupon-not-halved', 'rate-not-halved', 'face-left-out'],
      apart: 1.1,
      digits: 3,
    }),
    { id: 'accrued', name: 'Accrued interest', draft: accrued },
    findTheError(accrued),
    { id: 'tax-equivalent', name: 'Tax-equivalent yield', draft: taxEquivalent },
  ],
} satisfies Topic;
