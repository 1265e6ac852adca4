import { checkExample } from '../../support/check-example';
import { apy, balance, cents, frequencies, grow } from '../../support/solving';
import { dollars } from '../../support/taught';

// $8,000 for 7 years. B's lower rate wins, by compounding monthly.
const at = 'principal=8000&years=7&rate-a=9&frequency-a=2&rate-b=8.9&frequency-b=12';
const withA = (years = 7) => cents(8000 * grow(0.09, years));
const withB = (years = 7, n = 12) => cents(8000 * grow(0.089, years, n));
const [a, b] = [
  [0.09, 2],
  [0.089, 12],
].map(([rate, n]) => ({ money: [8000], rates: [rate], years: [7], n }));
const gapWith = (n) => Math.abs(withA() - withB(7, n));

// $10,500 against $10,490, though B's APY is 10.04%.
const split = 'years=0.5&rate-a=10&frequency-a=1&rate-b=9.8&frequency-b=2&part=simple';

const verdict = {
  [at]: `Offer B wins, by ${dollars(gapWith(12))} after 7 years, although its nominal rate is lower.`,
  '': 'Offer A wins, by $4.08 after 5 years.',
  'rate-a=6&rate-b=6.09&frequency-b=1': 'The APYs are equal, so neither offer wins.',
  'principal=10': 'Offer A has the higher APY, but here the two balances agree to the cent.',
  [split]: /^Offer A wins, by \$10\.00 .* the part period decides it/,
};

checkExample('offers', {
  at,
  steps: {
    [at]: {
      'apy-a': /through 2 half-years/,
      'apy-b': /through 12 months/,
      'balance-a': 'Compound the deposit for 14 half-years.',
      'balance-b': 'Compound the deposit for 84 months.',
    },
    [split]: { 'apy-a': /in a single period/, 'split-a': /simple interest for the part year/ },
  },
  // A quarter of a year is a part period for A alone.
  flags: { 'part-period': ['years=0.25', at] },
  words: {
    verdict,
    summary: verdict,
    convention: { [at]: /with no fees\. /, [split]: /a part period earns simple interest/ },
  },
  tables: {
    schedule: [
      {
        rows: {
          1: {
            Year: '2',
            'Offer A': dollars(withA(2)),
            'Offer B': dollars(withB(2)),
            'B’s lead': dollars(withB(2) - withA(2)),
          },
        },
      },
      {
        link: split,
        rows: { 0: { Year: '0.5', 'Offer A': '$10,500.00', 'Offer B': '$10,490.00', Gap: '$10.00' } },
      },
    ],
  },
  slips: {
    'apy-a': { ids: apy(a) },
    'apy-b': { ids: apy(b) },
    'balance-a': { ids: balance(a) },
    'balance-b': { ids: balance(b) },
    gap: {
      ids: {
        'same-frequency': gapWith(2),
        'simple-interest': 56,
        'balance-for-gap': withB(),
        ...frequencies(gapWith, 12),
      },
    },
  },
});
