import { expect, test } from 'vitest';
import { checkExample } from '../../support/check-example';
import { dollars, percents, taught } from '../../support/taught';
import { quickEstimate, realBalance, realRate } from './solved';

const at = 'principal=8200&rate=7&inflation=4&years=12';
const terms = { money: [8200], rates: [0.07, 0.04], years: [12] };
const balance = (years) => 8200 * 1.035 ** (2 * years);
const worth = (years) => balance(years) / 1.04 ** years;
const basket = (years) => 820 * 1.04 ** years;

const decade = (years) => ({
  After: `${years} years`,
  Balance: dollars(balance(years)),
  'In today’s dollars': dollars(worth(years)),
});

function baskets(step, years = step, link = at) {
  const when = years ? `After ${years} years` : 'At the start';
  return {
    link,
    step,
    ink: [[8200, balance(years), basket(years)].map((size) => [0, size])],
    labels: [
      'Today $8,200.00',
      `${when} ${dollars(balance(years))}`,
      `One basket then ${dollars(basket(years))}`,
    ],
    says: `Each cell is one basket. ${when} the balance buys about ${+(balance(years) / basket(years)).toFixed(1)} baskets, where the deposit buys 10 today.`,
  };
}

/** On $10,000. The pieces are what keeps up, the real gain and the shortfall. */
const race = (link, interest, needed, pieces, outcome) => ({
  link,
  ink: [
    [
      [0, ...pieces],
      [0, needed],
    ],
  ],
  labels: [`Interest ${dollars(interest)}`, `Needed to keep up ${dollars(needed)}`],
  says: `Over a year your money ${outcome} the price of what it buys today.`,
});

checkExample('inflation', {
  at,
  figures: {
    'basket-now': '$820.00',
    'basket-next': '$852.80',
    'basket-after': '$886.91',
    'estimate-apy': '3.0225%',
  },
  variations: {
    drawer: { rate: '0' },
    'inflation-wins': { inflation: '9' },
    'both-high': { rate: '27', inflation: '24' },
  },
  steps: {
    [at]: {
      prices: /costs after 12 years\.$/,
      'real-rate': /APY of 7\.1225%\.$/,
      estimate: /resulting 3% in/,
    },
  },
  flags: {
    erodes: [at, 'inflation=-1'],
    grows: [at, 'rate=0'],
    'loses-ground': ['rate=2&inflation=6', at],
  },
  words: {
    verdict: {
      [at]: 'It buys more than your deposit buys now.',
      'inflation=5.0625': 'It buys just what your deposit buys now.',
      'rate=2&inflation=6': 'It buys less than your deposit buys now.',
    },
    gap: { '': '$40.42 too high', 'inflation=0': 'right to the cent', 'rate=0': '$81.80 too low' },
    summary: {
      [at]: `The balance of ${dollars(balance(12))} is worth ${dollars(worth(12))} in today’s dollars, a real rate of ${percents(worth(1) / 8200 - 1)}.`,
    },
    convention: { [at]: /steady rate\. /, 'years=7.25': /with a fractional exponent/ },
  },
  tables: {
    decades: { rows: { 0: decade(20), 1: decade(30), 2: decade(40) } },
    schedule: {
      rows: {
        4: {
          Year: '5',
          Balance: dollars(balance(5)),
          'Today’s dollars': dollars(worth(5)),
          'Quick estimate': dollars(8200 * 1.015 ** 10),
        },
      },
    },
  },
  diagrams: {
    baskets: [baskets(0), baskets(5), baskets(12), baskets(3, 2.5, at.replace('=12', '=2.5'))],
    'standing-still': [
      race('', 506.25, 300, [300, 206.25, 0], 'gets $206.25 ahead of'),
      race('inflation=5.0625', 506.25, 506.25, [506.25, 0, 0], 'just keeps up with'),
      race('rate=2&inflation=6', 201, 600, [201, 0, 399], 'falls $399.00 behind'),
    ],
  },
  guesses: {
    'real-balance': {
      answer: dollars(worth(12)),
      from: 0,
      ink: [balance, worth].map((height) => ({ to: 12, height })),
    },
  },
  slips: {
    'real-balance': { ids: realBalance(terms) },
    'real-rate': { ids: realRate(terms) },
    'approximate-balance': { ids: quickEstimate(terms) },
    'basket-after': {
      ids: {
        'simple-inflation': 820 * 1.08,
        'prices-semiannual': basket(1) * 1.02 ** 2,
        'change-for-price': basket(1) * 0.04,
      },
    },
  },
});

test('the baskets are ruled at each year’s price, on a scale that holds the longest strip', () => {
  const drawn = (link, step) =>
    taught('inflation', Object.fromEntries(new URLSearchParams(link))).frame('baskets', step).pictures[0];
  expect(drawn(at, 1).strips.map(({ cell }) => cell?.toNumber())).toEqual([820, 852.8, undefined]);
  expect(drawn(at, 1).end).toBeCloseTo(balance(12), 1);
  expect(drawn('rate=0&inflation=20', 1).end).toBeCloseTo(1000 * 1.2 ** 30, 1);
});

test.each([
  [{ rate: '1', inflation: '8', years: '100' }, 'buys only a sliver of one,'],
  [{ principal: '0.01' }, 'A basket would cost less than a cent.'],
])('at %j, where baskets cannot be counted, the picture says “%s”', (given, words) =>
  expect(taught('inflation', given).frame('baskets').says).toContain(words),
);

test.each([
  ['4', /rise|loses value|buys less/, /fallen|gains|change/],
  ['-2', /fallen|gains value|change in prices/, /ris(e|ing)|loses/],
])('at inflation of %s percent, the replies have prices moving the right way', (inflation, said, unsaid) => {
  const { marks } = taught('inflation', { inflation });
  const replies = (name) => marks(name).slips.map(({ advice }) => advice);
  expect(replies('real-rate').filter((reply) => said.test(reply))).toHaveLength(3);
  expect([...replies('real-rate'), ...replies('real-balance')].join(' ')).not.toMatch(unsaid);
});
