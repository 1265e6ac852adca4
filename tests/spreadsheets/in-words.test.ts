import { beforeAll, describe, expect, test } from 'vitest';
import { exampleFile } from '../unit/export/example-file';
import { readXlsx } from '../unit/export/xlsx-file';
import { differences, errorCells, tableWarning } from './compare';
import { withFacts, withInput, withRows } from './edits';
import { recalculate } from './libreoffice';

const day = (date) => Date.parse(date) / 86_400_000 + 25_569;

async function edited(id, base, cells) {
  return Object.entries(cells).reduce((file, cell) => withInput(file, ...cell), await exampleFile(id, base));
}

// The example, the inputs it was downloaded at, the cells typed into, and what some named cells then show.
const CASES = [
  [
    'mortgage',
    {},
    { years: 60, schedule: 'weekly' },
    {
      total_interest: 'needs more rows',
      term_balance: 'needs more rows',
      renewal_payment: 'needs more rows',
    },
  ],
  // The exact balance needs no rows, and the ledger's does.
  [
    'cd',
    { method: 'exact' },
    { years: 10, frequency: 365 },
    { balance: Math.round(2_500_000 * (1 + 0.045 / 365) ** 3650) / 100, ledger_balance: 'needs more rows' },
  ],
  ['cd', { method: 'ledger' }, { years: 10, frequency: 365 }, { interest: 'needs more rows' }],
  [
    'mortgage-plan',
    {},
    { payment: 1000 },
    { payments: 'not repaid in 100 years', last_payment: 'not repaid in 100 years' },
  ],
  ['mortgage-penalty', {}, { comparison: 0.06 }, { charge: 3750, crossing_months: 'none' }],
  [
    'payout',
    { solve: 'years' },
    { payment: 400 },
    { answer: 'never paid off', total_paid: 'never paid off' },
  ],
  ['payout', {}, { years: 0.5, payments: 1 }, { answer: 'under one payment period' }],
  ['calculator', { solve: 'years' }, { balance: 5000 }, { answer: 'no length of time fits' }],
  ['calculator', { solve: 'deposit' }, { years: 20 }, { answer: 'none needed', interest: 'none needed' }],
  ['tvm', { solve: 'n' }, { pmt: -100 }, { answer: 'no length of time fits' }],
  ['tvm', { solve: 'iy' }, { pmt: 100 }, { answer: 'no rate fits' }],
  ['bond', {}, { years: 10.25 }, { balance: 'needs whole half-years' }],
  ['bond-value', { solve: 'yield' }, { price: 0 }, { answer: 'no rate fits' }],
  [
    'bond-yield',
    {},
    { settlement: day('2033-01-17') },
    { yield: 'matured by settlement', cost: 'matured by settlement' },
  ],
  ['i-bond', {}, { on: day('2021-01-01') }, { value: 'not issued by then' }],
  ['i-bond', {}, { issued: day('1997-01-01') }, { value: 'before the first I bonds' }],
  ['ee-bond', {}, { issued: day('2004-01-01') }, { value: 'no rate for that issue month' }],
  ['bank-cd', {}, { held_months: 18 }, { penalty: 0, break_even: 'none' }],
];

describe('where there is no figure to give', () => {
  let recalculated;
  beforeAll(async () => {
    const files = [];
    for (const [id, base, cells] of CASES) files.push(await edited(id, base, cells));
    recalculated = await recalculate(files);
  });

  test.each(CASES.map((each, index) => [...each, index]))(
    '%s, downloaded at %j and changed to %j, shows %j',
    (_, __, ___, shown, index) => {
      const { named } = recalculated[index];
      expect(Object.fromEntries(Object.keys(shown).map((name) => [name, named[name].value]))).toEqual(shown);
      expect(errorCells(recalculated[index]).slice(0, 5)).toEqual([]);
    },
  );
});

test('a table that has run out says how far to copy it down, and is right once that is done', async () => {
  const file = await edited('payout', {}, { years: 20, payments: 52 });
  const [short, copied] = await recalculate([file, withRows(file, 1040)]);
  expect(tableWarning(short)).toBe('This table stops early. Copy its last row down to row 1041.');
  expect(tableWarning(copied)).toBe('');
  const fresh = await exampleFile('payout', { years: '20', payments: '52' });
  expect(differences(copied, readXlsx(fresh))).toEqual([]);
});

test('a timeline counts an amount added with only its date, and does not ignore an added rate', async () => {
  const file = await exampleFile('timeline');
  const [added, secondRate] = await recalculate([
    withFacts(file, 5, { A: 3, B: 1000 }),
    withFacts(file, 5, { F: 4, G: 0.09, H: 2 }),
  ]);
  expect(added.named.answer.value).toBeCloseTo(4000 * 1.03 ** 2 + 6000 / 1.03 ** 4 + 1000, 2);
  expect(secondRate.named.answer.value).toBe('download again for these rates');
});

test('an I bond valued past the announced rates says so beside its value', async () => {
  const books = await recalculate([
    await edited('i-bond', { on: '2024-01' }, { on: day('2050-01-01') }),
    await edited('i-bond', { on: '2050-01' }, { on: day('2024-01-01') }),
  ]);
  const remarks = books.map(
    ({ tabs, named }) => tabs.Example.get(named.value.address.replace('B', 'C')).value,
  );
  expect(remarks).toEqual([expect.stringMatching(/^Projected/), '']);
});
