import { expect, test } from 'vitest';
import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { dollars, percents, taught } from '../../support/taught';

// $8,200 now and $150 a quarter for 5 years, at 7% compounded semiannually.
const i = 1.035 ** 0.5 - 1;
const future = (rate = i, n = 20, each = 150) =>
  8200 * (1 + rate) ** n + (each * ((1 + rate) ** n - 1)) / rate;
const fv = future();
const given = { n: '20', iy: '7', pv: '-8200', pmt: '-150', fv: fv.toFixed(6), py: '4', cy: '2' };
const solving = (solve) => String(new URLSearchParams({ ...given, solve }));
const at = solving('fv');

const twoRates = 'solve=iy&n=2&pv=-100&pmt=230&fv=-362&py=1&cy=1';
const doubling = 'n=20&pv=-1000&pmt=0&fv=2000&py=2';

/** The payment on the default loan. */
const repaid = (rate, n = 300) => (-500000 * rate) / (1 - (1 + rate) ** -n);
const monthly = 1.025 ** (1 / 6) - 1;

const flows = { stops: [0, ...range(20, (index) => (index + 1) / 20), 1], hops: [] };
const amounts = [-8200, -150, fv];
const year = (hops) => ({
  stops: range(hops + 1, (index) => index / hops),
  hops: range(hops, (index) => [index / hops, (index + 1) / hops]),
});

checkExample('tvm', {
  at,
  figures: { 'yearly-rate': { [at]: '7%', [solving('iy')]: '7%' }, 'other-periods': '28' },
  variations: {
    'other-side': { pv: '8200', pmt: '150', fv: '0' },
    'cy-forgotten': { cy: '4' },
    'other-timing': { timing: 'start' },
  },
  steps: {
    [at]: { fv: /the three amounts/, 'period-rate-equivalent': /m = 4 a year/ },
    [`${doubling}&solve=pv`]: { 'pv-alone': /the two amounts/ },
    [`${doubling}&solve=n`]: { 'needed-alone': /Each dollar of PV/, n: /a logarithm/ },
    [`${doubling}&solve=iy`]: { root: /^With no payments/, 'yearly-rate': /^Multiply/ },
    [solving('n')]: { 'offset-end': /^K is the sum/ },
    'solve=n&iy=0': { 'n-flat': /^At 0%/ },
    'solve=n&fv=-500000': { 'n-none': /cancel already/ },
    [solving('iy')]: { search: /until the amounts balance\.$/ },
    [twoRates]: { search: /a second rate fits too/ },
    // −100 + 400/x − 330/x² is 0 at x = 1.16 and 2.84.
    'solve=iy&n=2&pv=-100&pmt=400&fv=-730&py=1&cy=1': { search: /no other rate/ },
  },
  flags: {
    'two-rates': [twoRates, solving('iy')],
    searched: [solving('iy'), at],
    'in-step': ['py=2', at],
    loan: ['', 'fv=-1000'],
    savings: [at, 'solve=pv&pmt=25&fv=1000'],
  },
  words: {
    answer: { [at]: 'FV', [solving('iy')]: 'I/Y' },
    meaning: {
      [at]: `It is positive, so you receive ${dollars(fv)} at the end.`,
      [solving('pv')]: 'It is negative, so you pay $8,200.00 at the start.',
      [solving('pmt')]: 'It is negative, so you pay $150.00 each period.',
      'pv=0': 'No money moves each period.',
      'solve=n&iy=0&pv=600&pmt=-10': 'That is 5 years.',
      [solving('iy')]: 'That is the nominal rate for a year.',
      [twoRates]: '',
    },
    unknown: {
      [solving('n')]: 'the number of periods',
      [solving('iy')]: 'the yearly rate',
      [solving('pv')]: 'the amount now',
      [solving('pmt')]: 'the payment',
      [at]: 'the amount at the finish',
    },
    'period-unit': { [at]: 'periods', 'n=1': 'period' },
    periods: { [at]: '4 periods' },
    compoundings: { [at]: '2 compoundings' },
    'other-years': { [at]: '7 years' },
    summary: { [at]: `FV is ${dollars(fv)}.`, [twoRates]: 'I/Y is 10% or 20%.' },
    convention: { [at]: /receive is positive.*until it is shown\.$/, 'n=2.5': /part of a payment\.$/ },
  },
  tables: {
    schedule: {
      rows: {
        5: {
          N: '6',
          'PMT so far': '−$900.00',
          'Interest so far': dollars(future(i, 6) - 9100),
          FV: dollars(future(i, 6)),
        },
      },
    },
  },
  diagrams: {
    'key-by-key': [
      'Enter N: the line is 20 periods long.',
      'Enter I/Y: money moves along the line at 7% a year.',
      'Enter PV: you pay $8,200.00 now, so it is negative and points down.',
      'Enter PMT: you pay $150.00 at the end of each period, so it is negative and points down.',
      `Compute FV: you receive ${dollars(fv)} at the finish, so it is positive and points up.`,
    ].map((says, step) => ({
      step,
      ink: [[flows]],
      // An amount has no figure until its key is entered.
      labels: amounts.slice(0, Math.max(step - 1, 0)).map(dollars),
      says,
    })),
    'both-sides': {
      ink: [[flows, flows]],
      labels: [...amounts, ...amounts.map((amount) => -amount)].map(dollars),
      says: /^What one side pays, the other receives/,
    },
    'two-clocks': [
      { ink: [[year(2), year(4)]], labels: [], says: /4 hops below .* 2 hops above\.$/ },
      { link: 'cy=365', ink: [[year(52), year(12)]], labels: [], says: /365 hops above\. At most 52/ },
    ],
  },
  guesses: { answer: { answer: dollars(fv), from: 0 } },
  slips: {
    answer: [
      {
        ids: {
          'cy-forgotten': future(0.0175),
          'years-for-n': future(i, 5),
          'settings-at-one': future(0.07),
          'cy-at-one': future(1.07 ** 0.25 - 1),
          'bgn-left-on': future(i, 20, 150 * (1 + i)),
          'signs-mixed': future(i, 20, -150),
          'pmt-left-out': future(i, 20, 0),
        },
      },
      {
        link: '',
        ids: {
          'cy-forgotten': repaid(0.05 / 12),
          'years-for-n': repaid(monthly, 25),
          'settings-at-one': repaid(0.05),
          'cy-at-one': repaid(1.05 ** (1 / 12) - 1),
          'bgn-left-on': repaid(monthly) / (1 + monthly),
          'sign-dropped': -repaid(monthly),
        },
      },
      // With P/Y at 1, the payment would not cover the interest, so that miskey gives no figure.
      {
        link: 'solve=n&pv=1000&pmt=-40&py=2&timing=start',
        ids: { 'cy-at-one': Math.log(1 / (1 - 25 * (1 - 1.05 ** -0.5))) / Math.log(1.05 ** 0.5) },
      },
    ],
    'period-rate': { ids: { 'cy-forgotten': 0.0175, 'compounding-rate': 0.035, 'power-inverted': 0.071225 } },
    'other-periods': { ids: { 'years-for-n': 7, 'compoundings-for-n': 14 } },
  },
});

test.each([
  ['n', 'N'],
  ['iy', 'I/Y'],
  ['pv', 'PV'],
  ['pmt', 'PMT'],
  ['fv', 'FV'],
])('solving for %s draws the same deal, whatever its field last held', (solve, name) => {
  const { labels, frame, figure } = taught('tvm', { ...given, [solve]: '1', solve });
  expect(labels('key-by-key')).toEqual(amounts.map(dollars));
  expect(frame('key-by-key').says).toContain(`Compute ${name}:`);
  expect(frame('two-clocks').pictures[0].lanes[0].hops.map(({ text }) => text)).toEqual(['3.5%', '3.5%']);
  expect(figure('period-rate')).toBe(percents(i));
});

test('payments at the start of four periods are drawn a period sooner', () => {
  const { stops } = taught('tvm', { n: '4', timing: 'start' }).frame('key-by-key').pictures[0].lanes[0];
  expect(stops.slice(1, -1).map(({ at }) => at)).toEqual([0, 0.25, 0.5, 0.75]);
});

test.each(['cy-forgotten', 'other-timing'])('with no interest, %s has nothing to show', (prompt) => {
  expect(taught('tvm', { iy: '0' }).scene.with(prompt)).toBeUndefined();
});
