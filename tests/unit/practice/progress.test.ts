import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { randomFor } from '../../../src/kit/questions/random';
import { topics } from '../../../src/catalog/all-topics';
import { questionAt } from '../../../src/practice/drawing/generate';
import { NEW_ATTEMPT, withAnswer, withHint } from '../../../src/practice/marking/attempt';
import { withFirstTry, withSlip } from '../../../src/practice/progress/record';
import { hasMet, pickForReview } from '../../../src/practice/progress/review';
import { kindsIn, scoreText, slipText, standingOf } from '../../../src/practice/progress/standing';
import {
  FIRST_PROGRESS_KEY,
  kindIn,
  openProgress,
  PROGRESS_KEY,
  topicIn,
} from '../../../src/practice/progress/store';

const [first, second] = ['v1', 'v2'].map((version) =>
  JSON.parse(readFileSync(`tests/fixtures/progress-${version}.json`, 'utf8')),
);
const EMPTY = openProgress(null);
const DAY = 20_000;

const asked = (text, kind = 'owed', topic = 'loans') => ({ topic, kind, question: { text } });
const score = (progress, topic = 'loans') => scoreText([topicIn(progress, topic)]);
const tried = (results, progress = EMPTY, kind = 'owed', day = DAY) =>
  results.reduce(
    (each, result, index) => withFirstTry(each, asked(`${kind} ${index}`, kind), result, day),
    progress,
  );
const reopened = (progress, firstText = null) => openProgress(JSON.stringify(progress), firstText);

describe('progress stored by the first release', () => {
  const migrated = openProgress(null, first.stored);

  test('opens whole', () => {
    expect(FIRST_PROGRESS_KEY).toBe(first.key);
    expect(['the-formula', 'cd-by-hand', 'bonds'].map((topic) => score(migrated, topic))).toEqual([
      '4 of 5 right',
      '0 of 2 right',
      '',
    ]);
  });

  test('stays on show beside first tries, and is taken in only once', () => {
    const progress = withFirstTry(migrated, asked('a', 'balance', 'the-formula'), 'right', DAY);
    expect(score(reopened(progress, first.stored), 'the-formula')).toBe(
      '1 of 1 right (earlier, 4 of 5 right)',
    );
    expect(score(reopened(progress), 'cd-by-hand')).toBe('0 of 2 right');
  });

  test('is used again if the newer text is damaged', () => {
    expect(score(openProgress('{"topi', first.stored), 'the-formula')).toBe('4 of 5 right');
  });

  test('keeps topics and fields that are unknown', () => {
    const later = '{"theme":3,"topics":{"annuities":{"tried":9,"stars":[1]}}}';
    expect(reopened(tried(['right'], openProgress(null, later)))).toMatchObject({
      theme: 3,
      topics: { annuities: { earlier: { tried: 9 }, stars: [1] } },
    });
  });
});

test('the present format is frozen', () => {
  const progress = openProgress(second.stored);
  expect(PROGRESS_KEY).toBe(second.key);
  expect(JSON.stringify(progress)).toBe(second.stored);
  expect(score(progress)).toBe('1 of 2 right (earlier, 4 of 5 right)');
  // "bf9cf968" is the published FNV-1a hash of "foobar".
  expect(topicIn(progress, 'loans').seen).toContain((0xbf9cf968).toString(36));
  expect(withFirstTry(progress, asked('foobar'), 'right', DAY)).toBe(progress);
});

describe('an answer after a hint', () => {
  const standing = (results) => standingOf(kindIn(tried(results), 'loans', 'owed'));

  test('is told from one without, and a miss is still a miss', () => {
    // $21,000 at 6.5% for 14 years.
    const question = questionAt(topics['the-formula'], { edition: 1, number: 7 }, 1);
    const [right, hinted] = ['21000 * 1.0325^28', withHint(NEW_ATTEMPT, question)];
    expect(withAnswer(NEW_ATTEMPT, question, right).firstTry).toBe('right');
    expect(withAnswer(hinted, question, right).firstTry).toBe('hinted');
    expect(withAnswer(hinted, question, '1').firstTry).toBe('missed');
  });

  test('adds to the score, and neither makes a kind solid nor undoes that', () => {
    expect(score(tried(['hinted', 'hinted']))).toBe('2 of 2 right');
    expect(standing(['hinted', 'hinted'])).toBe('shaky');
    expect(standing(['hinted', 'right'])).toBe('shaky');
    expect(standing(['right', 'right', 'hinted'])).toBe('solid');
  });

  test('is not called a miss in review', () => {
    const reason = (results) =>
      pickForReview([asked('')], reopened(tried(results)), DAY, randomFor('x')).reason;
    expect(reason(['hinted'])).toMatch(/used a hint/);
    expect(reason(['hinted', 'missed'])).toMatch(/missed/);
  });
});

test('a question counts once, also after a reload or after its solution was opened', () => {
  expect(score(tried(['right'], reopened(tried(['missed']))))).toBe('0 of 1 right');
  expect(score(tried(['right'], reopened(tried(['forgone']))))).toBe('');
});

test('shuffled choices are the same question, and another working is not', () => {
  const withChoices = (progress, ...texts) =>
    withFirstTry(
      progress,
      { ...asked(''), question: { text: 'Which?', choices: texts.map((text) => ({ text })) } },
      'right',
      DAY,
    );
  const once = withChoices(EMPTY, 'a', 'b');
  expect([score(withChoices(once, 'b', 'a')), score(withChoices(once, 'a', 'c'))]).toEqual([
    '1 of 1 right',
    '2 of 2 right',
  ]);
});

test('the list of questions seen stops growing', () => {
  const progress = tried(Array(450).fill('right'));
  expect([topicIn(progress, 'loans').seen.length, score(progress)]).toEqual([400, '450 of 450 right']);
});

test.each([
  [[], 'new'],
  [['forgone'], 'new'],
  [['right'], 'shaky'],
  [['missed', 'right', 'right'], 'solid'],
  [['right', 'right', 'missed'], 'shaky'],
])('after %j a kind is %s', (results, standing) => {
  expect(standingOf(kindIn(tried(results), 'loans', 'owed'))).toBe(standing);
});

test('the most frequent slip is added up across kinds', () => {
  const made = [
    ['owed', 'A'],
    ['owed', 'B'],
    ['owed', 'B'],
    ['cost', 'A'],
    ['cost', 'A'],
  ];
  const progress = made.reduce(
    (each, [kind, id]) => withSlip(each, asked('', kind), { id, name: id }),
    EMPTY,
  );
  expect(slipText([kindIn(progress, 'loans', 'owed')])).toBe('Most frequent slip: B (2 times).');
  expect(slipText(kindsIn([topicIn(progress, 'loans')]))).toBe('Most frequent slip: A (3 times).');
});

test('whatever is stored, a score reads sensibly and the next try counts', async () => {
  const any = fc.oneof(fc.integer(), fc.jsonValue());
  const owed = fc.record({ tried: any, right: any, run: any, day: any, slips: any });
  const loans = fc.record({
    tried: any,
    right: any,
    earlier: any,
    seen: any,
    kinds: fc.oneof(any, fc.record({ owed })),
  });
  const texts = fc.oneof(
    fc.string(),
    fc.json(),
    loans.map((each) => JSON.stringify({ topics: { loans: each } })),
  );
  await fc.assert(
    fc.property(texts, texts, (own, old) => {
      const progress = tried(['right'], openProgress(own, old));
      expect(score(progress)).toMatch(/^[1-9]\d* of \d+ right( \(earlier, \d+ of \d+ right\))?$/);
      const record = kindIn(progress, 'loans', 'owed');
      expect(record.right).toBeLessThanOrEqual(record.tried);
    }),
  );
});

describe('the mixed review', () => {
  const named = (topic, ...kinds) => kinds.map((kind) => ({ topic, kind }));

  function timesPicked(offered, progress, last) {
    const random = randomFor('review');
    const picks = Array.from(
      { length: 1000 },
      () => pickForReview(offered, progress, DAY, random, last).kind,
    );
    return (kind) => picks.filter((each) => each === kind).length;
  }

  test('favors a miss, and then a solid kind left for weeks over one just seen', () => {
    const solid = ['right', 'right'];
    const progress = tried(solid, tried(solid, tried(['missed']), 'fresh'), 'stale', DAY - 42);
    const times = timesPicked(named('loans', 'owed', 'fresh', 'stale'), progress);
    expect(times('owed')).toBeGreaterThan(2 * times('stale'));
    expect(times('stale')).toBeGreaterThan(3 * times('fresh'));
    expect(times('fresh')).toBeGreaterThan(0);
  });

  test('does not lose a miss among a hundred untried kinds', () => {
    const untried = named('bonds', ...Array.from({ length: 100 }, (_, index) => `kind-${index}`));
    expect(timesPicked([...untried, ...named('loans', 'owed')], tried(['missed']))('owed')).toBeGreaterThan(
      400,
    );
  });

  test('changes the topic each time, or with one topic the kind', () => {
    const [last, other] = named('loans', 'owed', 'cost');
    expect(timesPicked([last, other, ...named('bonds', 'cash')], EMPTY, last)('cash')).toBe(1000);
    expect(timesPicked([last, other], EMPTY, last)('cost')).toBe(1000);
  });

  test('takes lessons that were read, practiced, or practiced in the first release', () => {
    const progress = tried(['missed'], openProgress(null, first.stored));
    const met = ['loans', 'cd-by-hand', 'bonds', 'inflation'].filter((topic) =>
      hasMet(progress, topic, ['bonds']),
    );
    expect(met).toEqual(['loans', 'cd-by-hand', 'bonds']);
  });
});
