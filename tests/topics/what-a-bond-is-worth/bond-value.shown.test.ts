import { expect, test } from 'vitest';
import { outcomeOf } from '../../support/outcomes';
import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { cents } from '../../support/solving';
import { dollars } from '../../support/taught';
import { couponsWorth, price, strip, stripYield } from './solvers';

// $8,000 at 7% for 6 years: 12 coupons of $280. It is at a premium at 4%, and at a discount at 10%.
const yielding = (rate) => `face=8000&coupon=7&years=6&yield=${rate}`;
const [at, par, cheap] = [4, 7, 10].map(yielding);

/** With some half-years left, at a yield of `i` for each. */
const worth = (i, left = 12) => couponsWorth(280, 2 * i, left / 2) + 8000 / (1 + i) ** left;
const cost = cents(worth(0.02));
const coupons = couponsWorth(280, 0.04, 6);
const repayment = 8000 / 1.02 ** 12;
const found = `solve=yield&face=8000&coupon=7&years=6&price=${cost}`;
const foundStrip = 'solve=yield&face=8000&coupon=0&years=6&price=5000';
const terms = { text: '', money: [8000], rates: [0.07, 0.04], years: [6] };

function backToToday(step, wait, amount, repaid, says) {
  const soFar = couponsWorth(280, 0.04, wait / 2);
  const others = range(12, (index) => index + 1).filter((other) => other !== wait);
  return {
    step,
    ink: [
      [{ stops: [0, ...others, wait], hops: [[wait, 0]] }],
      [
        [0, 280 * wait, 280 * (12 - wait), 8000],
        [0, soFar, coupons - soFar, repayment],
      ],
    ],
    labels: [
      dollars(amount / 1.02 ** wait),
      dollars(amount),
      `Payments so far ${dollars(280 * wait + repaid)}`,
      `Their worth today ${dollars(soFar + repaid / 1.02 ** 12)}`,
    ],
    says,
  };
}

const beside = (interest) => [
  [0, interest, 280 - interest],
  [0, 280, interest - 280],
];

const couponGap = (link, wanted, says) => ({
  link,
  ink: [beside(wanted)],
  labels: [`Buyers want ${dollars(wanted)}`, 'The coupon $280.00'],
  says,
});

/** At the second coupon. `moves` gets the size of the change. */
function pullToPar(link, i, moves) {
  const value = cents(worth(i, 10));
  const change = value - cents(worth(i, 11));
  // The premium-discount formula, which the site does not use.
  const height = (years) => 8000 + ((280 - 8000 * i) * (1 - (1 + i) ** (2 * years - 12))) / i;
  return {
    link,
    step: 1,
    ink: [[{ to: 6, height: () => 8000 }, { to: 6, height }, { dots: [[1, value]] }], beside(280 + change)],
    labels: [
      'Repaid $8,000.00',
      dollars(value),
      `Interest at the yield ${dollars(280 + change)}`,
      'The coupon $280.00',
    ],
    says: `In half-year 2 the interest ${moves(dollars(Math.abs(change)))} ${dollars(value)}.`,
  };
}

function firstRow(link, i) {
  const [before, after] = [cents(worth(i)), cents(worth(i, 11))];
  const row = {
    'Half-year': '1',
    Coupon: '$280.00',
    Interest: dollars(280 + after - before),
    Amortized: dollars(Math.abs(after - before)),
    'Carrying value': dollars(after),
    'Left to amortize': dollars(Math.abs(after - 8000)),
  };
  return { link, rows: { 0: row } };
}

checkExample('bond-value', {
  at,
  figures: {
    price: { [at]: dollars(cost), [found]: dollars(cost) },
    rate: { [cheap]: '10%', [found]: '4%' },
    'half-yield': '2%',
    'all-payments': { [at]: '$11,360.00', [`${at}&redemption=104`]: '$11,680.00' },
    'first-carrying': dollars(worth(0.02, 11)),
  },
  variations: {
    'at-par': { solve: 'price', yield: '7' },
    strip: { coupon: '0' },
    called: { solve: 'yield', price: `${cost}`, years: '3', redemption: '102' },
  },
  steps: {
    [at]: {
      'half-yield': /the yield, 4%, not/,
      coupons: /annuity of 12 payments/,
      price: /^The price is what/,
    },
    'yield=0': { 'coupons-flat': /^At 0% nothing is discounted/ },
    [found]: {
      search: /A higher yield gives a lower price/,
      price: /add up to the price/,
      yield: /twice the yield/,
    },
    [foundStrip]: { root: /^With no coupons/, 'strip-price': /the repayment alone is worth the price/ },
    'coupon=0': { 'strip-price': /the repayment is all that the bond pays/ },
  },
  flags: { shrinks: [at, 'yield=0'] },
  words: {
    answer: { [at]: 'Price', [found]: 'Yield' },
    standing: {
      [at]: `The price is ${dollars(cost - 8000)} more than is repaid at the end: a premium.`,
      [par]: /no premium or discount/,
      [cheap]: `The price is ${dollars(8000 - worth(0.05))} less than is repaid at the end: a discount.`,
    },
    factor: { [at]: '1.02' },
    'annuity-factor': { [at]: `${(coupons / 280).toFixed(6)}…` },
    summary: { [at]: `Price: ${dollars(cost)}.`, [found]: 'Yield: 4%.' },
    convention: { [at]: /bought on a coupon date/ },
  },
  tables: { schedule: [firstRow(at, 0.02), firstRow(cheap, 0.05)] },
  diagrams: {
    'back-to-today': [
      backToToday(3, 4, 280, 0, `Coupon 4 is 2 years away, and is worth ${dollars(280 / 1.02 ** 4)} today.`),
      backToToday(
        'last',
        12,
        8000,
        8000,
        `The repayment is worth ${dollars(repayment)} today. With the coupons, that makes the price: ${dollars(cost)}.`,
      ),
    ],
    'coupon-gap': [
      couponGap(
        at,
        160,
        `Each coupon is $120.00 more than buyers want. Times the annuity factor, that is a premium of ${dollars(cost - 8000)}.`,
      ),
      couponGap(par, 280, 'Each coupon is what buyers want, so the bond sells for what it repays.'),
      couponGap(
        cheap,
        400,
        `Each coupon is $120.00 short. Times the annuity factor, that is a discount of ${dollars(8000 - worth(0.05))}.`,
      ),
      couponGap(`${par}&redemption=110`, 308, /^Each coupon is \$28\.00 short/),
    ],
    'pull-to-par': [
      pullToPar(at, 0.02, (size) => `is ${size} less than the coupon, so the value falls to`),
      pullToPar(par, 0.035, () => 'equals the coupon, so the value stays at'),
      pullToPar(cheap, 0.05, (size) => `is ${size} more than the coupon, so the value rises to`),
    ],
  },
  guesses: { price: { answer: dollars(cost), from: 0 } },
  slips: {
    answer: [
      { ids: price(terms) },
      { link: `${at}&redemption=104`, ids: price({ ...terms, text: 'at 104 per 100' }) },
      { link: 'face=8000&coupon=0&years=6&yield=4', ids: strip({ ...terms, rates: [0.04] }) },
      { link: found, ids: { 'one-period': 0.02, 'current-yield': 560 / cost } },
      { link: foundStrip, ids: stripYield({ money: [5000, 8000], years: [6] }) },
    ],
    'repaid-value': {
      ids: { ...strip({ ...terms, rates: [0.04] }), 'coupon-rate-discounts': 8000 / 1.035 ** 12 },
    },
    'first-carrying': {
      ids: {
        'coupon-kept': cost * 1.02,
        'interest-on-face': cost + 160 - 280,
        'straight-line': cost - (cost - 8000) / 12,
        'rate-not-halved': cost * 1.04 - 280,
      },
    },
  },
});

test.each([
  [at, 'Amortizing the premium'],
  [par, 'No premium or discount to amortize'],
  [cheap, 'Amortizing the discount'],
])('the table at %s is captioned “%s”', (link, caption) =>
  expect(outcomeOf('bond-value', link).tables.schedule.caption).toBe(caption),
);
