import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flowEntry } from '../../../src/topics/timelines/timeline/flow-entry';
import { flowsInput } from '../../../src/topics/timelines/timeline/flow-rows';
import { ratesInput } from '../../../src/topics/timelines/timeline/rate-rows';
import { joinRows, splitRows } from '../../../src/kit/inputs/rows/row-text';
import { rateEntry } from '../../../src/topics/timelines/timeline/rate-entry';
import { entering } from '../../support/entering';
import { taught } from '../../support/taught';
import { sweptRuns } from '../../sweeps';
import cases from './timeline.cases';

const typed = entering(flowsInput, flowEntry);
const linkFor = (text) => typed(text).link;

test.each([
  ['pay x at 3 years', '3:-x'],
  ['Pay $4,000 due in 2 years', '2:-4000'],
  ['$4000 due today', '0:owe 4000'],
  ['I owe 3,000 in 1 year', '1:owe 3000'],
  ['owe x every year for 2 years', '1:owe x:2:1'],
  ['pay 100 a year from now', '1:-100'],
  ['pay 100 monthly for 2 years starting a year from now', '1:-100:24:12'],
  ['pay $250/month for 30 years', '1/12:-250:360:12'],
  ['pay 500 half yearly for 4 years', '0.5:-500:8:2'],
  ['get eight payments of 500 every six months', '0.5:500:8:2'],
  ['deposit 100 at the end of each month for 2 years starting now', '1/12:-100:24:12'],
  ['deposit 100 at the start of each month for 2 years starting now', '0:-100:24:12'],
  ['get $250 monthly for 30 years', '1/12:250:360:12'],
  ['receive $250 every month for 30 years', '1/12:250:360:12'],
  ['Pay 2x in 18 months.', '1.5:-2x'],
  ['pay $1,500.50 today', '0:-1500.5'],
  ['I borrow 5k now', '0:5000'],
  ['receive 900 in a year', '1:900'],
  ['get 900 two years from now', '2:900'],
  ['receive 900 3 years from now', '3:900'],
  ['pay 500 in 2 years and 6 months', '2.5:-500'],
  ['pay 100 at year 4', '4:-100'],
  ['pay 100 at the end of year 4', '4:-100'],
  ['deposit 100 semi-annually for 3 years starting now', '0:-100:6:2'],
  ['deposit 100 at the start of each month for 1 year', '0:-100:12:12'],
  ['deposit 100 at the end of every quarter for 2 years', '0.25:-100:8:4'],
  ['deposit 100 every three months for 2 years', '0.25:-100:8:4'],
  ['deposit 100 every other week for 1 year', '1/26:-100:26:26'],
  ['deposit 100 yearly for 2 years starting a month', '1/12:-100:2:1'],
  ['get 100 in a year and a half every quarter for 1 year', '1.5:100:4:4'],
  ['pay $80 a month for a year', '1/12:-80:12:12'],
  ['pay x every two weeks, 10 times, starting at 2 years', '2:-x:10:26'],
  ['pay 5 now. Receive 6 at 1 year', '0:-5;1:6'],
  ['pay 5 now\nreceive 6 at 1 year', '0:-5;1:6'],
])('the sentence “%s” is %s', (sentence, link) => expect(linkFor(sentence)).toBe(link));

test('debts are set against the payments that replace them', () => {
  const flows = linkFor('owe 3,000 in 1 year\nowe 5,000 in 4 years\npay 2,000 now\npay x in 2.5 years');
  // 3,000 × 1.035^3 + 5,000 / 1.035^3 − 2,000 × 1.035^5.
  expect(taught('timeline', { flows, rates: '0:7:2' }).figure('answer')).toBe('$5,460.49');
});

test.each([
  ['7% compounded monthly after 2 years', ['2', '7', '12']],
  ['from 18 months, it earns 4.5%', ['1.5', '4.5', '2']],
  ['8% from year 3', ['2', '8', '2']],
])('the sentence “%s” is a rate', (sentence, cells) =>
  expect(ratesInput.row.show(ratesInput.row.read(rateEntry().fromSentence(sentence).value[0]).value)).toEqual(
    cells,
  ),
);

test('a bad pasted row is kept as it came, and marked alone', () => {
  const { rows: value } = typed('1\t100\n2\tten; or: so\n3\t300');
  expect(value[1]).toEqual(['2', 'ten; or: so']);
  const readings = flowsInput.readEach(splitRows(joinRows(value), 4));
  expect(readings.map(({ ok, cell }) => ok || cell)).toEqual([true, 1, true]);
});

test('a line that is no sentence is kept among those that are', () => {
  expect(typed('pay 5 now\nwhatever\nreceive 6 at 1 year').refused).toMatch(/^Can’t read “whatever”/);
});

test.each([
  ['1\t1\n'.repeat(51), 'That makes 51 rows, and the most is 50.'],
  ['1\t1\n'.repeat(100_000), 'That is too long. Paste at most 50 rows.'],
  ['pay 100 every month', 'Enter how long the payments go on.'],
  ['pay 100 every year for 2.5 years', 'That makes 2.5 payments.'],
  ['pay 100', 'Write it like “pay x at 3 years”'],
])('refusal %#', (text, reason) => expect(typed(text).refused).toContain(reason));

describe('seeded', () => {
  const PIECES = [
    ...'0123456789.,-/:;\\"\t\n x$()',
    'pay ',
    ' at ',
    ' for ',
    ' every month',
    ' years',
    'Year',
    'Date\tPay\tNet\n',
    '2027-01-',
    '|',
    '1e999',
    '<b>',
  ];
  const anyText = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 24 }),
  );

  test('whatever is typed in the cells comes back from the text', async () => {
    const rows = fc.array(fc.array(anyText, { minLength: 2, maxLength: 4 }), { maxLength: 4 });
    await fc.assert(
      fc.property(rows, (cells) => void expect(splitRows(joinRows(cells), 4)).toEqual(cells)),
      sweptRuns(1000),
    );
  });

  test('any text gives rows or a reason, as a link and as a paste', async () => {
    const check = (text) => {
      const rows = typed(text);
      const readings = [
        flowsInput.read(text),
        ratesInput.read(text),
        ...flowsInput.readEach(rows.rows ?? []),
      ];
      const reasons = [rows, entering(ratesInput, rateEntry())(text)].map(
        ({ asks, refused }) => asks ?? refused,
      );
      for (const reason of [...reasons, ...readings.map(({ message }) => message)])
        if (reason !== undefined) expect(reason).toMatch(/^\S.{10,}[.?]$/s);
    };
    await fc.assert(fc.property(anyText, check), sweptRuns(5000));
  });

  test.each([
    ['flows', flowsInput],
    ['rates', ratesInput],
  ])('%s read the same from the editor as from the link', async (name, input) => {
    const check = (text) => {
      const { ok, value } = input.read(text);
      fc.pre(ok);
      for (const form of [input.show, input.write])
        expect(input.write(input.read(form(value)).value)).toBe(input.write(value));
    };
    await fc.assert(fc.property(cases.rowInputs[name], check), sweptRuns(500));
  });

  test('rows in words can be typed back in', async () => {
    const check = (text) => {
      const { ok, value } = flowsInput.read(text);
      fc.pre(ok);
      expect(linkFor(flowsInput.inWords(value))).toBe(flowsInput.write(value));
    };
    await fc.assert(fc.property(cases.rowInputs.flows, check), sweptRuns(500));
  });
});

test.each(['4,000', '1,250,000'])('%j is not cut into columns at its commas', (text) => {
  expect(typed(text).refused).toMatch(/^Can’t read .* or paste two columns/);
});
