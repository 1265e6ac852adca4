import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { topics } from '../../../src/catalog/all-topics';
import { readAsk } from '../../../src/classroom/assignment/assignment-link';
import { askableResults, ownQuestion, readCase } from '../../../src/classroom/assignment/own-question';
import { wordingOf } from '../../../src/islands/classroom/questions/wording';
import { drawQuestion } from '../../../src/practice/drawing/generate';
import { canWalk, NEW_ATTEMPT, withAnswer } from '../../../src/practice/marking/attempt';
import { isAccepted, mark } from '../../../src/practice/marking/mark';
import { arbitraryInputs } from '../../support/arbitrary-inputs';
import { wordsOf } from '../../support/solving';
import { isSweeping } from '../../sweeps';
import { exampleOf } from '../classroom/support';

const LABELS = {
  money: ['Balance $#', '$# a month', 'PMT #', '# in interest'],
  percent: ['APY #%', '#% effective', 'rate #% compounded monthly'],
  years: ['time # years'],
  count: ['# payments', 'N #'],
  factor: ['growth factor #'],
  price: ['clean price # per 100'],
};

function expectFairMarks(question, where) {
  const { text, answer, precision, roundings, slips, closeSlips } = question;
  const { kind, places } = precision;
  const typed = (value, to = places) =>
    value
      .times(kind === 'percent' ? 100 : 1)
      .toSignificantDigits(30)
      .toFixed(to, 4);
  const passes = (figure) => isAccepted(mark(question, figure));
  const isRight = (figure) =>
    [answer, ...roundings.map(({ value }) => value)].some(
      (value) => Math.abs(typed(value) - figure) < 0.5001 * 10 ** -places,
    );

  const { money, rates } = wordsOf(text);
  const copied = { money, percent: rates.map((rate) => +(rate * 100).toFixed(10)) }[kind] ?? [];
  const mistaken = [...slips, ...closeSlips]
    .filter(({ id }) => !id.includes('rounded'))
    .map(({ value }) => typed(value));
  for (const figure of [...copied, ...mistaken, ...mistaken.map(Number)].map(String))
    if (!isRight(figure)) expect(passes(figure), `${figure} in ${where}`).toBe(false);

  for (const { value } of roundings.filter(({ value }) => value.abs().lt(1e12)))
    expect(passes(typed(value)), `the method that gives ${value} in ${where}`).toBe(true);

  for (const { id, step } of [...slips, ...closeSlips])
    expect(question.steps[step], `the step of ${id} in ${where}`).toBeDefined();

  // Each further place brings the figure closer.
  const ladder = Array.from({ length: places + 3 }, (_, to) => typed(answer, to));
  const marks = ladder.map((figure) => mark(question, figure));
  const roughest = marks.findIndex(isAccepted);
  expect(roughest, where).toBeGreaterThanOrEqual(0);
  for (const [to, { outcome }] of marks.entries())
    if (to > roughest && places) expect(outcome, `${ladder[to]} in ${where}`).not.toBe('wrong');

  if (answer.gte(0))
    for (const label of LABELS[kind])
      expect(mark(question, label.replace('#', typed(answer))).outcome, `${label} in ${where}`).toBe('right');
}

describe('no copied figure or slip passes, and no closer or labeled answer fails', () => {
  test.each(Object.values(topics).map((topic) => [topic.id, topic]))('in the topic %s', (id, { kinds }) => {
    for (const kind of kinds.filter(({ shape }) => !shape))
      for (let number = 0; number < (isSweeping ? 8 : 1); number += 1) {
        const question = drawQuestion(kind, { edition: 2, number }, id);
        expectFairMarks(question, question.text);
        const slipped = withAnswer(
          NEW_ATTEMPT,
          question,
          `${question.slips[0].value.times(question.precision.kind === 'percent' ? 100 : 1).toFixed(question.precision.places, 4)}`,
        );
        expect([!!slipped.mark.slip, canWalk(slipped, question)], question.text).toEqual([true, true]);
      }
  });

  test.each(Object.keys(definitions))('in any result of %s', async (id) => {
    const { definition, story, slips } = exampleOf(id);
    const lowRates = definition.inputs.rate ? ['rate=4.3', 'rate=1'] : [];
    const seeded = await fc.sample(arbitraryInputs(definition), { numRuns: isSweeping ? 40 : 2 });
    for (const link of ['', ...lowRates, ...seeded].map((given) => `?${new URLSearchParams(given)}`)) {
      const own = readCase(definition, readAsk(`${id}/${link}`)).value;
      for (const result of own ? askableResults(own.worked) : [])
        expectFairMarks(
          ownQuestion(own, result, wordingOf(story, own, result), slips),
          `${id}/${result}${link}`,
        );
    }
  });
});
