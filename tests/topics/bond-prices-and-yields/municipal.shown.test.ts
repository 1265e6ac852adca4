import { checkExample } from '../../support/check-example';
import { percents } from '../../support/taught';
import { taxEquivalent } from './solvers';

const at = 'rate=4.2&tax=30';

const row = (tax) => ({
  'Tax rate': percents(tax),
  'Taxable yield': percents(0.042 / (1 - tax)),
  'Lost to tax': percents((0.042 * tax) / (1 - tax)),
});

checkExample('municipal', {
  at,
  flags: { negative: ['rate=-1', 'rate=0'] },
  words: {
    summary: { [at]: 'A taxable bond must yield 6% to match.' },
    convention: { [at]: /municipal bond is taken to be wholly tax-free/ },
  },
  tables: {
    schedule: [
      { rows: { 0: row(0), 5: row(0.3), 8: row(0.37), [-1]: row(0.5) } },
      { link: 'rate=4.2&tax=65', rows: { [-2]: row(0.6), [-1]: row(0.65) } },
    ],
  },
  slips: { 'equivalent-rate': { ids: taxEquivalent({ rates: [0.042, 0.3] }) } },
});
