import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { I_BOND_RATES } from '../../../src/engine/savings-bonds/i-bond-rates';
import { topics } from '../../../src/catalog/all-topics';
import { askedAt, drawQuestion, questionAt } from '../../../src/practice/drawing/generate';
import { nextPosition, readPosition, writePosition } from '../../../src/practice/links/practice-link';
import { answerValue } from '../../../src/kit/questions/precision';
import { randomFor } from '../../../src/kit/questions/random';
import { freshSeed, LATEST_EDITION, readSeed, writeSeed } from '../../../src/practice/drawing/seed';
import { versionsOf } from '../../../src/practice/drawing/worksheet';
import { readSheet, readSheetLink } from '../../../src/practice/links/worksheet-link';
import { HOW_TO_FREEZE, recordIn } from '../../support/records';

const latestSeed = writeSeed({ edition: LATEST_EDITION, number: 42 });
const required = Object.fromEntries(
  Object.keys(topics).map((id) => [`/practice/${id}/?seed=${latestSeed}`, id]),
);
const frozen = recordIn('practice-seeds.json', { required });

const SEED = { edition: 1, number: 42 };
const line = ({ text, choices = [], answer, precision }) =>
  `${[text, ...choices.map((choice) => choice.text)].join(' | ')} → ${answerValue(answer, precision)}`;
const run = (topic, seed, count) =>
  Array.from({ length: count }, (_, index) => line(questionAt(topic, seed, index + 1)));

/** The first few questions of a link in full, and a digest of many more. */
function sample(link) {
  const { pathname, searchParams } = new URL(link, 'https://site.invalid');
  const topic = topics[pathname.split('/')[2]];
  let lines;
  if (topic) {
    lines = run(topic, readPosition(searchParams).value.seed, 40);
  } else {
    const { plan } = readSheet(readSheetLink(searchParams), topics);
    const questions = versionsOf(
      plan.topics.map((id) => topics[id]),
      plan.count,
      plan.seed,
    );
    lines = Array.from({ length: plan.count * plan.versions }, () => line(questions.next().value));
  }
  return {
    first: lines.slice(0, 5),
    digest: createHash('sha256').update(lines.join('\n')).digest('hex').slice(0, 16),
  };
}

describe('published links keep their questions', () => {
  test.each(Object.keys(frozen.entries))('%s', (link) => {
    const drawn = sample(link);
    expect(drawn).toEqual(frozen.promised(link, drawn));
  });

  test('every topic is frozen for the latest edition', () => {
    expect(Object.keys(frozen.entries), HOW_TO_FREEZE).toEqual(expect.arrayContaining(Object.keys(required)));
  });
});

test('the generator matches the same algorithm run in Python', () => {
  const random = randomFor('42/the-formula/1');
  expect([1, 2, 3, 4].map(() => random.whole(0, 999_999))).toEqual([434655, 987953, 526812, 250648]);
});

describe('a later edition', () => {
  const { loans, bonds } = topics;

  test('can add a kind without disturbing an old seed', () => {
    const grown = { ...loans, kinds: [{ ...bonds.kinds[0], since: 2 }, ...loans.kinds] };
    expect(run(grown, SEED, 8)).toEqual(run(loans, SEED, 8));
    expect(questionAt(grown, { ...SEED, edition: 2 }, 1).result).toBe('coupon-payment');
  });

  test('can add an optional slip without any seed rejecting more numbers', () => {
    const [kind] = loans.kinds;
    const clashing = (optional) => ({
      id: 'clashing',
      draft(random) {
        const draft = kind.draft(random);
        return { ...draft, slips: [...draft.slips, { ...draft.slips[0], id: 'again', optional }] };
      },
    });
    const question = drawQuestion(clashing(true), SEED, 'x');
    expect(line(question)).toBe(line(drawQuestion(kind, SEED, 'x')));
    expect(question.slips.map(({ id }) => id)).not.toContain('again');
    expect(() => drawQuestion(clashing(false), SEED, 'x')).toThrow(
      /"clashing" gave no usable numbers in 200 draws/,
    );
  });

  test('has seeds of its own, which this release refuses', () => {
    expect(readSeed('2-42', 2)).toEqual({ ok: true, value: { edition: 2, number: 42 } });
    expect(readSeed(`${LATEST_EDITION + 1}-42`).message).toMatch(/newer release/);
  });
});

test('announcing a new I bond rate changes no question', () => {
  const before = run(topics['savings-bonds'], SEED, 150);
  const [year, month] = I_BOND_RATES.at(-1);
  I_BOND_RATES.push(month === 5 ? [year, 11, 9, 9] : [year + 1, 5, 9, 9]);
  try {
    expect(run(topics['savings-bonds'], SEED, 150)).toEqual(before);
  } finally {
    I_BOND_RATES.pop();
  }
});

test('the latest month that an I bond question can draw needs no assumed rate', () => {
  for (const kind of topics['savings-bonds'].kinds.filter(({ shape }) => !shape)) {
    // Issue months count back from the last, and months held count up.
    const random = { ...randomFor('x'), whole: (least, most) => (least === 0 ? 0 : most) };
    const { values, outcome } = kind.draft(random).worked;
    expect(values.on.year * 12 + values.on.month).toBeLessThanOrEqual(2026 * 12 + 11);
    expect(outcome.flags).toMatchObject({ projection: false, 'projected-penalty': false });
  }
});

test.each([
  ['seed=abc', /“abc” is not a whole number/],
  ['seed=-1', /not a whole number/],
  ['seed=4.2', /not a whole number/],
  ['seed=0x10', /not a whole number/],
  ['seed=', /empty/],
  [`seed=${'9'.repeat(500)}`, /^The seed “9{30}…” is too long/],
  ['seed=42&q=0', /question number “0”/],
  ['seed=42&q=two', /question number “two”/],
])('%s is refused with its cause', (query, message) => {
  expect(readPosition(new URLSearchParams(query))).toMatchObject({
    ok: false,
    message: expect.stringMatching(message),
  });
});

test('a link can keep to one kind, and names a kind that the topic lacks', () => {
  const { loans } = topics;
  const read = (query) => readPosition(new URLSearchParams(query), loans.kinds);
  const next = nextPosition(read('seed=42&kind=deferred').value);
  expect(askedAt(loans, next).question.text).toMatch(/^A student takes/);
  expect(read(String(writePosition(next, new URLSearchParams()))).value).toEqual(next);
  expect(read('kind=birthday').message).toMatch(/no kind of question called “birthday”/);
});

test('a position comes back from its link, and so does the next one', () => {
  for (const seed of [freshSeed(), { edition: 1, number: 0 }, { edition: 1, number: 999_999_999_999_999 }]) {
    for (const position of [1, 2, 999_999].flatMap((place) => [
      { seed, place },
      nextPosition({ seed, place }),
    ])) {
      expect(readPosition(writePosition(position, new URLSearchParams())).value).toEqual(position);
    }
  }
});
