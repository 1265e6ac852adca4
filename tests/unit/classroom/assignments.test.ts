import { describe, expect, test } from 'vitest';
import { rowsCsv } from '../../../src/export/csv';
import { withStop } from '../../../src/classroom/full-stop';
import { commonSlips, gradebookRows, markTries } from '../../../src/classroom/assignment/results';
import { assignmentFrom, stampOf, tagOf } from '../../../src/classroom/assignment/stamp';
import { readName } from '../../../src/classroom/assignment/student';
import { nameOn, ownersOf, workKey, writeWork } from '../../../src/classroom/assignment/saved-work';
import { areSimilar } from '../../../src/classroom/assignment/similar-names';
import { handedIn, isCostly, uncheckedIn } from '../../../src/classroom/assignment/unchecked';
import { readWork, withDraft, withTry } from '../../../src/classroom/assignment/work';
import { topics } from '../../../src/catalog/all-topics';
import {
  assignmentTexts,
  readPastedLink,
  writeAssignmentLink,
} from '../../../src/classroom/assignment/assignment-link';
import { answerValue } from '../../../src/kit/questions/precision';
import frozen from '../../fixtures/homework-v1.json';
import { recordIn } from '../../support/records';
import { assignmentAt, paperFor } from './support';

const papers = recordIn('homework-v1.json', { section: 'papers' });

const questionsAt = (query, name = 'Ana') => [...paperFor(assignmentAt(query)).questionsFor(name)];
const textsAt = (query, name) => questionsAt(query, name).map(({ text }) => text);

// Numbers and not words, since a story may be reworded. One listed as null is filled in, once, with FREEZE=1.
test.each(Object.keys(papers.entries))('%s keeps each student’s numbers', (query) => {
  const paper = ['Ana Díaz', '李明 😀'].flatMap((name) =>
    questionsAt(query, name).map(({ answer, precision }) => answerValue(answer, precision)),
  );
  expect(paper).toEqual(papers.promised(query, paper));
});

test('a name picks the numbers, however it is spaced, cased or composed', () => {
  const query = 'topics=the-formula,loans&count=6&seed=42';
  const own = textsAt(query, 'Zoë O’Neil');
  expect(textsAt(query, "  ZOE\u0308  o'neil ")).toEqual(own);
  expect(textsAt(query, 'Zoe O’Neil').filter((text) => own.includes(text))).toEqual([]);
  expect(textsAt(query, '😀')).not.toEqual(textsAt(query, '😁'));
});

test('a name that is empty or too long is refused', () => {
  expect(readName(' \u200b').message).toMatch(/Type your name/);
  expect(readName('x'.repeat(61)).message).toMatch(/at most 60/);
});

describe('a link', () => {
  const query =
    'topics=loans,the-formula&count=4&seed=2-42&kinds=the-formula.estimate&ask=cd/balance/vary%3Frate%3D5%26years%3D3';

  test('is written as it is read', () => {
    expect(writeAssignmentLink(assignmentTexts(assignmentAt(query)))).toBe(query);
  });

  test('can be told from its stamp, unless its own questions are long', () => {
    const assignment = assignmentAt(query);
    expect(assignmentFrom(stampOf(assignment), topics)).toEqual(assignment);
    const long = assignmentAt(query + '&ask=cd/interest/vary?rate=5'.repeat(9));
    expect(stampOf(long).length).toBeLessThan(50);
    expect(assignmentFrom(stampOf(long), topics)).toBeUndefined();
  });

  test('has a stamp that the frozen receipts carry', () => {
    const links = Object.keys(frozen.papers).slice(0, 2);
    expect(links.map((link) => stampOf(assignmentAt(link)))).toEqual(
      Object.values(frozen.receipts).map(({ stamp }) => stamp),
    );
  });

  test('names no two topics, or kinds of a topic, by the same tag', () => {
    const groups = Object.values(topics).map(({ id, kinds }) => kinds.map((kind) => `${id}.${kind.id}`));
    for (const names of [Object.keys(topics), ...groups])
      expect(new Set(names.map(tagOf)).size).toBe(names.length);
  });

  test.each([
    ['topics=loans', /no seed/],
    ['seed=1&topics=nothing', /no topic called “nothing”/],
    ['seed=1&ask=cd', /does not name an example and a result/],
    [`seed=1${'&ask=cd/balance'.repeat(11)}`, /at most 10/],
  ])('%s is refused', (bad, message) => {
    expect(readPastedLink(`https://site.invalid/assignment/?${bad}#top`, topics).message).toMatch(message);
  });
});

// $8,000 at 9% for 3 years: 8,000 × 1.045^6 = 10,418.08. Simple interest gives 10,160, and 1.09^6 gives 13,416.80.
const [loan] = questionsAt('seed=1&ask=loan/balance');
const [choice] = questionsAt('kinds=the-formula.estimate&count=1&seed=2-1');
const right = answerValue(choice.answer, choice.precision);
const wrong = right === 'A' ? 'B' : 'A';

describe('a student’s work', () => {
  const sent = (question, ...texts) =>
    texts.reduce((work, text) => withTry(withDraft(work, 0, text), 0, question, 100), readWork(null, 1));

  test('keeps the first and last readable tries, and what is being typed', () => {
    const work = sent(loan, 'eh?', '1', '2', ' 3 ', 'no idea');
    expect(work.entries).toEqual([{ first: '1', last: '3', draft: 'no idea' }]);
    expect(readWork(JSON.stringify(work), 1)).toEqual(work);
  });

  test('allows one try at a choice, and so does the marking', () => {
    expect(sent(choice, wrong, right).entries[0].last).toBe(wrong);
    expect(markTries(choice, { first: wrong, last: right }).standing).toBe('wrong');
  });

  test.each(['{', 'null', '{"entries":[{"first":5}],"time":"x"}'])(
    'stored as %s counts as none',
    (stored) => {
      expect(readWork(stored, 1)).toEqual({
        entries: [{ first: '', last: '', draft: '' }],
        time: 0,
        isHandedIn: false,
      });
    },
  );
});

describe('handing in', () => {
  const workOf = (...entries) => readWork(JSON.stringify({ entries }), entries.length);
  const checked = (text, draft) => ({ first: text, last: text, draft });

  test.each([
    ['a first answer', loan, { draft: '1' }, 'counts', false],
    ['one after a wrong one', loan, checked('1', '2'), 'counts', false],
    ['one after a right one', loan, checked('10418.08', '1041'), 'replaces-right', true],
    ['a right choice', choice, { draft: right }, 'spends-try', true],
    ['a wrong choice', choice, { draft: wrong }, 'spends-try', true],
    ['words', loan, checked('10418.08', 'eh?'), 'unreadable', false],
    ['an emptied box', loan, checked('1', ' '), 'emptied', false],
  ])('says what it would do with %s', (_, question, entry, effect, asks) => {
    const found = uncheckedIn(workOf(entry), [question]);
    expect(found.map((each) => [each.effect, isCostly(each)])).toEqual([[effect, asks]]);
  });

  test('has nothing to say of a blank, a checked answer or a spent choice', () => {
    expect(uncheckedIn(workOf({}, checked('1', ' 1 '), checked('A', 'B')), [loan, loan, choice])).toEqual([]);
  });

  test('counts all but what is left out, and a later check puts the receipt away', () => {
    const before = workOf({ draft: '1' }, checked('10418.08', '2'), { draft: 'B' });
    const work = handedIn(before, [loan, loan, choice], [1, 2], 100);
    expect(work.entries).toEqual([checked('1', '1'), checked('10418.08', '2'), checked('', 'B')]);
    expect(work.isHandedIn).toBe(true);
    expect(withTry(work, 2, choice, 200).isHandedIn).toBe(false);
  });
});

describe('saved work', () => {
  const key = 'twice-a-year:homework:v1:["42 3 495562","josé o\'neil-núñez"]';

  test('is found by its key, under a name that draws the same paper', () => {
    expect(workKey('42 3 495562', 'JOSÉ O’Neil-Núñez')).toBe(key);
    const [owner, ...others] = ownersOf(['twice-a-year:theme', 'twice-a-year:homework:v1:[', key]);
    expect(others).toEqual([]);
    expect(nameOn(owner, writeWork(readWork(null, 1), 'JOSÉ O’Neil-Núñez'))).toBe('JOSÉ O’Neil-Núñez');
    for (const stored of ['{"entries":[]}', '{"name":"Bo"}', '{"name":5}', 'null', '{'])
      expect(nameOn(owner, stored)).toBe("José O'Neil-Núñez");
  });

  test.each([
    ['José Núñez', 'Jose Nunez', true],
    ['José Núñez', 'Nunez, Jose', true],
    ['José Núñez', 'Jose M. Nunez', true],
    ['José Núñez', 'jose', true],
    ['José Núñez', 'Jose Nunes', true],
    ['José Núñez', 'Jsoe Nunez', true],
    ['José Núñez', 'Jose Nuez', true],
    ['Bo O’Neil-Li', 'Bo ONeil Li', true],
    ['Łuk Søe', 'Luk Soe', true],
    ['李 明', '李明', true],
    ['0012345', '12345', true],
    ['José Núñez', 'Ana Núñez', false],
    ['Dan Li', 'Don Li', false],
    ['s20261234', 's20261235', false],
    ['李明', '李娜', false],
    ['😀', 'Ana', false],
  ])('of %s is offered to %s: %s', (one, other, isOffered) => {
    expect([areSimilar(one, other), areSimilar(other, one)]).toEqual([isOffered, isOffered]);
  });
});

describe('a class', () => {
  const results = [
    ['=1+1', '10418.08', '10418.08'],
    ['Bo, "B"', '10160', '8000*1.045^6'],
    ['@Cy', '13416.80', '10160'],
    ['Di', '', ''],
  ].map(([name, first, last]) => ({
    key: name,
    receipt: { name },
    marked: [markTries(loan, { first, last })],
  }));

  test('has its slips counted by student, each with the step to reteach', () => {
    expect(commonSlips(results)).toMatchObject([
      { name: 'Simple interest', students: 2, questions: [1] },
      { name: 'Rate not halved', students: 1, step: { path: '/examples/loan/#loan-step-1' } },
    ]);
  });

  test('has a gradebook in which no name is a formula', () => {
    expect(rowsCsv(gradebookRows(results, 1)).split('\r\n')).toEqual([
      '\uFEFFStudent,Right,Right first time,Answered,Out of,Q1,Slips',
      "'=1+1,1,1,1,1,1,",
      '"Bo, ""B""",1,0,1,1,1,Q1: Simple interest',
      '\'@Cy,0,0,1,1,0,"Q1: Rate not halved; Q1: Simple interest"',
      'Di,0,0,0,1,,',
      '',
    ]);
  });
});

test.each([
  ['Ana', 'Ana.'],
  ['Sam Lee Jr.', 'Sam Lee Jr.'],
  ['Which rate?', 'Which rate?'],
  ['B. It says “no.”', 'B. It says “no.”'],
  ['(1 + i)', '(1 + i).'],
])('a sentence that ends with %s has one stop', (text, sentence) => {
  expect(withStop(text)).toBe(sentence);
});
