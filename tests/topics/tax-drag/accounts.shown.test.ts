import { checkExample } from '../../support/check-example';
import { cents, grow, growth, through } from '../../support/solving';
import { dollars } from '../../support/taught';

// $6,100 of income at 7% for 20 years, taxed at 30% now and 15% later.
const at = 'income=6100&rate=7&years=20&tax=30&tax-later=15';
const grown = (years = 20) => 6100 * grow(0.07, years);
const taxable = (years = 20) => 4270 * (1 + (1.035 ** 2 - 1) * 0.7) ** years;
const [free, deferred] = [cents(grown() * 0.7), cents(grown() * 0.85)];
const growthSlips = (share) => through(growth(6100, 0.07, 20), (balance) => balance * share);

checkExample('accounts', {
  at,
  variations: { 'same-tax-later': { 'tax-later': '30' }, 'higher-tax-later': { 'tax-later': '38' } },
  words: {
    verdict: {
      [at]: `Of the two shelters, the tax-deferred account is ahead by ${dollars(deferred - free)}, because the tax rate is lower later.`,
      'income=6100&rate=7&years=20&tax=15&tax-later=30': `Of the two shelters, the tax-free account is ahead by ${dollars(deferred - free)}, because the tax rate is higher later.`,
      'tax-later=24': 'The two shelters tie, because the tax rate is the same now and later.',
      'income=0': 'The two shelters tie to the cent.',
    },
    summary: {
      [at]: `After all tax, the taxable account leaves ${dollars(taxable())}, the tax-free one ${dollars(free)}, and the tax-deferred one ${dollars(deferred)}.`,
    },
    convention: {
      [at]: /to the cent\.$/,
      'years=1.5': /part year .* taxed when it ends\.$/,
      'rate=-2': /earn a tax refund/,
      'rate=-2&tax=0': /to the cent\.$/,
    },
  },
  tables: {
    accounts: {
      rows: [
        ['Taxable', 'Now, and on each year’s interest', taxable()],
        ['Tax-free (Roth\u00a0IRA, TFSA)', 'Now only', free],
        ['Tax-deferred (401(k), RRSP)', 'On withdrawal only', deferred],
      ].map(([Account, Taxed, kept]) => ({ Account, Taxed, 'You keep': dollars(kept) })),
    },
    schedule: {
      rows: {
        4: {
          Year: '5',
          Taxable: dollars(taxable(5)),
          'Tax-free': dollars(grown(5) * 0.7),
          'Tax-deferred': dollars(grown(5) * 0.85),
        },
      },
    },
  },
  slips: {
    'taxable-balance': { ids: { 'no-tax': taxable() / 0.7, 'interest-untaxed': free } },
    'tax-free-balance': { ids: { ...growthSlips(0.7), 'no-tax': grown() } },
    'deferred-balance': {
      ids: {
        ...growthSlips(0.85),
        'no-tax': grown(),
        'taxed-now': free,
        'gain-taxed': grown() - (grown() - 6100) * 0.15,
        'taxed-twice': grown() * 0.7 * 0.85,
      },
    },
  },
});
