import { describe, expect, test } from 'vitest';
import { topics } from '../../../src/catalog/all-topics';
import { drawQuestion } from '../../../src/practice/drawing/generate';
import { LATEST_EDITION } from '../../../src/practice/drawing/seed';
import { float } from '../../support/solving';

// A learner who does no thinking must not be able to pass a kind that is answered by a letter.

const DRAWS = 20;

const kindsShaped = (shape) =>
  Object.values(topics).flatMap(({ id, kinds }) =>
    kinds.filter((kind) => kind.shape === shape).map((kind) => [`${id}.${kind.id}`, kind]),
  );

const drawn = (kind) =>
  Array.from({ length: DRAWS }, (_, number) => {
    const { choices, answer, steps } = drawQuestion(kind, { edition: LATEST_EDITION, number }, 'habits');
    const texts = choices.map(({ text }) => text);
    return { texts, right: texts[answer.toNumber()], sides: steps.map(({ title }) => title) };
  });

const variety = (items) => new Set(items).size;

describe.each(kindsShaped('compare'))('%s', (_, kind) => {
  test('can be won by either side, and not always by the longest choice', () => {
    const questions = drawn(kind);
    const winners = questions.map(({ right, sides }) =>
      sides.findIndex((side) => right.startsWith(`${side},`)),
    );
    expect(winners).toEqual(expect.arrayContaining([0, 1]));
    const longest = questions.filter(({ texts, right }) =>
      texts.every(({ length }) => length <= right.length),
    );
    expect(longest.length).toBeLessThan(DRAWS * 0.75);
  });
});

test.each(kindsShaped('estimate'))('%s has its answer at no fixed place among the figures', (_, kind) => {
  const figure = (text) => float(text.replace(/^About | years$/g, ''));
  const places = drawn(kind).map(
    ({ texts, right }) => texts.filter((text) => figure(text) < figure(right)).length,
  );
  expect(variety(places)).toBeGreaterThan(1);
});

test.each(kindsShaped('find-error'))('%s shows a line with no sum whether or not it is wrong', (_, kind) => {
  const lines = drawn(kind).flatMap(({ texts, right }) =>
    texts.slice(0, -1).map((text, at) => ({
      name: `${at} ${text.split(': ')[0]}`,
      hasSum: text.includes(' = '),
      isWrong: text === right,
    })),
  );
  const givenAway = lines.filter(
    ({ name, hasSum, isWrong }) =>
      isWrong && !hasSum && lines.some((other) => other.name === name && other.hasSum),
  );
  expect(givenAway).toEqual([]);
});
