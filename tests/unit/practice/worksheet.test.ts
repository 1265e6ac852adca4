import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { topics } from '../../../src/catalog/all-topics';
import { narrowed, versionsOf } from '../../../src/practice/drawing/worksheet';
import { readSheet, readSheetLink, writeSheetLink } from '../../../src/practice/links/worksheet-link';

const SEED = { edition: 1, number: 42 };

function versions(chosen, count, total) {
  const questions = versionsOf(chosen, count, SEED);
  return Array.from({ length: total }, () => Array.from({ length: count }, () => questions.next().value));
}

const textsOf = (sheet) => sheet.map(({ text }) => text);
const read = (query) => readSheet(readSheetLink(new URLSearchParams(query)), topics);

test.each(Object.values(topics))('$id alone fills 50 questions with no repeat', (topic) => {
  expect(new Set(textsOf(versions([topic], 50, 1)[0])).size).toBe(50);
});

test('versions ask for the same things with different numbers, even from a small pool', () => {
  const sheets = versions([topics['savings-bonds']], 12, 8);
  for (const [index, { hint }] of sheets[0].entries()) {
    expect(new Set(sheets.map((sheet) => sheet[index].text)).size).toBe(8);
    expect(sheets.map((sheet) => sheet[index].hint)).toEqual(Array(8).fill(hint));
  }
});

test('the topics take turns', () => {
  const [sheet] = versions([topics.loans, topics.bonds], 4, 1);
  expect(sheet.map(({ worked }) => worked.definition.id)).toEqual(['loan', 'bond', 'loan', 'bond']);
});

test('a choice of kinds narrows its own topic, and names it too', () => {
  const { plan } = read('topics=loans&kinds=the-formula.estimate&seed=2-42');
  const chosen = plan.topics.map((id) => narrowed(topics[id], plan.kinds));
  expect(chosen.map(({ kinds }) => kinds.length)).toEqual([topics.loans.kinds.length, 1]);
  expect(chosen[1].kinds[0].shape).toBe('estimate');
});

test('a longer sheet begins with the shorter one', () => {
  const [short, long] = [4, 9].map((count) => versions([topics.loans, topics.bonds], count, 2));
  expect(long.map((sheet) => textsOf(sheet).slice(0, 4))).toEqual(short.map(textsOf));
});

test('a link gives its plan, and parameters that the site does not know are ignored', () => {
  expect(read('topics=loans,bonds&count=12&seed=42&versions=3&title=Quiz+1&key=1&fbclid=x').plan).toEqual({
    topics: ['loans', 'bonds'],
    count: 12,
    seed: SEED,
    versions: 3,
    title: 'Quiz 1',
    key: true,
    kinds: [],
    layout: 'roomy',
  });
  expect(read('seed=42').plan).toEqual({
    topics: ['the-formula'],
    count: 10,
    seed: SEED,
    versions: 1,
    title: '',
    key: false,
    kinds: [],
    layout: 'roomy',
  });
});

test.each([
  ['topics=loans,annuities', 'topics', /no topic called “annuities”/],
  ['topics=constructor', 'topics', /no topic called/],
  ['topics=loans,loans', 'topics', /“loans” twice/],
  ['topics=', 'topics', /at least one/],
  ['count=51', 'count', /“51” is not a whole number from 1 to 50/],
  ['count=0', 'count', /from 1 to 50/],
  ['count=2.5', 'count', /whole number/],
  ['count=1e1', 'count', /whole number/],
  ['count=', 'count', /empty/],
  ['versions=9', 'versions', /from 1 to 8/],
  ['seed=abc', 'seed', /“abc”/],
  ['kinds=loans.nothing', 'kinds', /no kind of question called “loans.nothing”/],
  ['seed=42&kinds=the-formula.estimate', 'kinds', /newer than this seed/],
  ['layout=tiny', 'layout', /layout=compact/],
  ['key=yes', 'key', /key=1/],
  [`title=${'x'.repeat(121)}`, 'title', /120 characters/],
])('%s is refused with its cause', (query, name, message) => {
  expect(read(query)).toEqual({ problems: { [name]: expect.stringMatching(message) } });
});

test('whatever the form holds comes back from its link', async () => {
  const text = fc.string({ unit: 'grapheme' });
  await fc.assert(
    fc.property(
      fc.record({
        topics: text,
        count: text,
        seed: text,
        versions: text,
        title: text,
        key: text,
        kinds: text,
        layout: text,
      }),
      (texts) => {
        expect(readSheetLink(new URLSearchParams(`${writeSheetLink(texts)}`))).toEqual({ ...texts });
      },
    ),
  );
});
