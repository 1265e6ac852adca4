import { expect, test } from 'vitest';
import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { dollars, taught } from '../../support/taught';
import { moving } from './moving';

// $2,700 at 1 year and $5,300 at 8, met by x at 4. Money earns 2.5% a half-year, and the focal date is year 2.
const at = 'flows=1:2700;8:5300;4:-x&rates=0:5:2&at=2';
const known = 2700 * 1.025 ** 2 + 5300 / 1.025 ** 12;
const x = known * 1.025 ** 4;

// 2.5% a half-year until year 4, and then 2% a quarter.
const changing = 'flows=3:2700&rates=0:5:2;4:8:4&at=5';
const changed = 2700 * 1.025 ** 2 * 1.02 ** 4;

const series = 'flows=0:5000;1:-x:3:1&at=0';
const each = (yearly) => 5000 / (1 / yearly + 1 / yearly ** 2 + 1 / yearly ** 3);

const halves = (from, count) => range(count, (index) => from + index / 2);
const row = (name, factor, value) => ({ Row: name, Factor: factor.toFixed(6), Value: dollars(value) });

function gathered(step, says) {
  const total = range(step + 1, (index) => 2700 * 1.025 ** (6 - 2 * index)).reduce((a, b) => a + b);
  return {
    step,
    ink: [[{ stops: [1, 2, 3, 4], hops: range(Math.min(step + 1, 3), (index) => [index + 1, 4]) }]],
    labels: [dollars(total)],
    says: says.replace('_', () => dollars(total)),
  };
}

checkExample('timeline', {
  at,
  figures: {
    moved: { [at]: dollars(5300 / 1.025 ** 12), [changing]: dollars(changed) },
    'year-rate': '5.0625%',
  },
  variations: {
    'no-interest': { rates: '0:0:2' },
    'x-later': { flows: '1:2700;8:5300;5:-x' },
    'rate-rise': { rates: '0:5:2;4:7:2' },
  },
  steps: {
    [at]: {
      'period-growth': /^At 5% compounded semiannually, moving an amount forward one half-year multiplies/,
      'move-1': 'Receive $2,700 at 1 year. It goes forward 2 half-years.',
      'move-1-x': 'Pay x at 4 years. It goes back 4 half-years, so the power is negative.',
      'sum-2': 'What you receive counts as plus, and what you pay as minus.',
      solve: /^Divide, and round once/,
    },
    '': { 'times-x': /That is the focal date already/, 'solve-alone': /x counts exactly once/ },
    [changing]: { 'move-2': /forward 2 half-years at 5% .*, then 4 quarters at 8% / },
    [series]: {
      'interval-rate': /Earned each year, this rate grows money just as 6% /,
      'present-value-x': /worth this much now, one year before the first\.$/,
    },
    'flows=1:100:3:1&at=9': { 'future-value': /at 3 years, the date of the last\.$/ },
  },
  flags: {
    unknown: [at, changing],
    reversed: ['flows=0:100;1:x', at],
    warns: ['flows=1:-100;2:-x', 'flows=1:owe 100;2:-x'],
    earns: [at, 'rates=0:5:2;4:0:2'],
    written: [at, `flows=${'1:5;'.repeat(6)}2:-x`],
    moves: [at, 'flows=3:100'],
    changes: [changing, at],
    balances: [at, 'flows=0:100;1:x'],
  },
  words: {
    above: { [at]: 'receive', 'flows=1:owe 5;2:-x': 'owe', 'flows=0:5;1:owe 5;2:-x': 'receive or owe' },
    warning: {
      [at]: '',
      'flows=1:100': '',
      'flows=1:-100;2:-x': /nothing balances them.*set those to Owe/,
      'flows=1:100;2:owe 50': /only added up.*set those to Pay/,
      'flows=0:5;1:owe 5;2:-x': /counts twice/,
    },
    total: {
      [at]: 'what you receive less what you pay comes to',
      'flows=1:owe 5;2:-3': 'what you owe less what you pay comes to',
      [changing]: 'it all comes to',
    },
    rate: { [changing]: '5% compounded semiannually' },
    'year-factor': { [at]: '1.050625' },
    first: { [at]: '$2,700', 'flows=1:x': '$1,000' },
    far: { [at]: '$5,300 at 8 years' },
    focal: { [at]: 'at 2 years', [series]: 'now' },
    // 1.03^4, 1.03^-2 and 1.03^2.
    equation: {
      'at=4': /^\$4,000\s×\s1\.125509… \+ \$6,000\s×\s0\.942596… = x\s×\s1\.0609$/,
      [changing]: '',
    },
    way: {
      [at]: 'after the focal date, so it moves back: divide',
      [changing]: 'before the focal date, so it moves forward: multiply',
    },
    factor: { [at]: `${(1.025 ** 12).toFixed(8)}…`, [changing]: `${(changed / 2700).toFixed(8)}…` },
    summary: {
      [at]: `x is ${dollars(x)}. Each side is worth ${dollars(known)} at 2 years.`,
      [changing]: `Together the amounts are worth ${dollars(changed)} at 5 years.`,
    },
    convention: { [at]: /fractional exponent\. Only/, [series]: /a series earns the equivalent rate/ },
  },
  tables: {
    schedule: {
      rows: {
        1: row('Receive $5,300 at 8 years', 1.025 ** -12, 5300 / 1.025 ** 12),
        2: row('Pay x at 4 years', 1.025 ** -4, -known),
      },
    },
  },
  diagrams: {
    'one-amount': [
      {
        step: 0,
        ink: [[{ stops: halves(0, 7), hops: [[1, 0]] }]],
        labels: [dollars(2700 / 1.025 ** 2)],
        says: `1 year earlier, it is worth ${dollars(2700 / 1.025 ** 2)}.`,
      },
      {
        step: 2,
        ink: [[{ stops: halves(0, 7), hops: [] }]],
        labels: ['$2,700.00'],
        says: /^On its own date/,
      },
      {
        link: changing,
        step: 'last',
        ink: [[{ stops: halves(1, 9), hops: [[3, 5]] }]],
        labels: [dollars(changed)],
        says: `2 years later, it is worth ${dollars(changed)}.`,
      },
    ],
    'gathered-series': [
      gathered(1, 'Payment 2 moves 2 years. So far, _ has arrived.'),
      gathered(3, 'The last payment is there already. On its date, the four are worth _.'),
    ],
  },
  guesses: { answer: { answer: dollars(x), from: 0 } },
  slips: {
    answer: [
      { ids: moving(0.05, 2, (move) => (2700 * move(1) + 5300 * move(8)) / move(4)) },
      {
        link: series,
        ids: {
          'no-interest': each(1),
          'rate-not-halved': each(1.06 ** 2),
          'periods-not-doubled': each(1.03),
        },
      },
    ],
    moved: { ids: moving(0.05, 2, (move) => 5300 * move(8)) },
  },
});

const crossing = { flows: '3:2700', rates: '0:5:2;4:8:4', at: '5' };

test('an amount that crosses a change of rate shows a power for each', () =>
  expect(taught('timeline', crossing).frame('one-amount', 'last').sum).toBe(
    `$2,700 × 1.025^2 × 1.02^4 = ${dollars(changed)}`,
  ));

test.each([
  [crossing, 'no-interest', 'Move $2,700 forward to 5 years'],
  [crossing, 'second-rate-throughout', 'Move $2,700 forward to 5 years'],
  [crossing, 'rate-not-halved', 'Find the growth in one half-year'],
  [{}, 'moved-wrong-way', 'Move $6,000 back to 3 years'],
  [{ flows: '1:-300;0:900' }, 'payment-not-moved', 'Move $300 forward to 3 years'],
])('at %j, the slip %s points to “%s”', (given, id, title) => {
  const { marks, scene } = taught('timeline', given);
  const { step } = marks('answer').slips.find((slip) => slip.id === id);
  expect(scene.worked.outcome.steps[step - 1].title).toBe(title);
});
