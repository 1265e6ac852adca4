import { describe, expect, test } from 'vitest';
import { drawQuestion, kindsOf } from '../../src/practice/drawing/generate';
import { LATEST_EDITION } from '../../src/practice/drawing/seed';
import { workLines } from '../../src/kit/questions/lines/line';
import { isAccepted, mark } from '../../src/practice/marking/mark';
import { answerValue } from '../../src/kit/questions/precision';
import { cents, float, round, wordsOf } from './solving';
import { expectMarking, expectNothingGivenAway, expectSolution } from './sound-question';
import { markLine } from '../../src/practice/marking/mark-line';

const RUNS = Number(process.env.PRACTICE_RUNS ?? 12);

/** A gap between two balances, or half a payment, is rounded twice. */
const slackOf = (kind, size) => (kind === 'money' ? 0.0101 : 1.01e-6) + Math.abs(size) * 1e-10;

function expectAmong(value, candidates, slack, what) {
  expect(candidates, `The solver gives nothing for ${what}`).toBeDefined();
  const gaps = [candidates].flat().map((candidate) => Math.abs(candidate - value));
  expect(Math.min(...gaps), `${what}: the site has ${value} and the solver ${candidates}`).toBeLessThan(
    slack,
  );
}

/** The figure after the last equals sign, or the only one. */
const figureIn = (text) =>
  float(
    text
      .split(/ = |: |^About /)
      .at(-1)
      .replace(/ years?$/, ''),
  );

/** The last line's value, with `keep` deciding what is carried on from each. */
function ending(lines, keep, letters = {}) {
  let value;
  for (const line of lines) letters[line.symbol] = keep((value = float(line.sum, letters)), line);
  return value;
}

function earlyEndings(lines) {
  return [2, 3, 4, 5]
    .flatMap((places) => [
      ...lines.map((rounded) =>
        ending(lines, (value, line) => (line === rounded ? round(value, places) : value)),
      ),
      ending(lines, (value) => value, { e: round(Math.E, places) }),
    ])
    .filter(Number.isFinite);
}

/** A learner who copies each line's figure to six places, or to the cent, is passed on to the next. */
function expectSteps(question) {
  const letters = {};
  question.lines.slice(0, -1).forEach(({ symbol, sum, kind, title }, index) => {
    const value = float(sum, letters);
    letters[symbol] = kind === 'money' ? cents(value) : value;
    const typed =
      kind === 'money' ? cents(value).toFixed(2) : (kind === 'percent' ? value * 100 : value).toFixed(6);
    expect(isAccepted(markLine(question, index, typed)), `“${title}” is ${typed} in "${question.text}"`).toBe(
      true,
    );
  });
}

function expectNumber(question, solved) {
  const { text, answer, precision, slips, lines, exact } = question;
  const slack = slackOf(precision.kind, answer);
  expectAmong(answer.toNumber(), solved.answer, slack, `the answer to "${text}"`);
  for (const { id, value } of slips) {
    const expected = id === 'rounded-early' ? earlyEndings(lines) : solved[id];
    expectAmong(value.toNumber(), expected, slackOf(precision.kind, value), `the slip ${id} in "${text}"`);
  }

  expect(lines.length, 'A numerical kind needs lines').toBeGreaterThanOrEqual(2);
  const written = answerValue(workLines(lines).at(-1).value, precision);
  expect(isAccepted(mark(question, written)), `The lines of "${text}" end at ${written}`).toBe(true);
  expectSteps(question);
  if (exact) return;
  // As the lessons teach it: six places, or the cent, on every line.
  const byHand = ending(lines, (value, { kind }) => (kind === 'money' ? cents(value) : round(value, 6)));
  const typed = (precision.kind === 'percent' ? byHand * 100 : byHand).toFixed(8);
  expect(isAccepted(mark(question, typed)), `By hand, "${text}" gives ${typed}`).toBe(true);
}

const CHOICE_CHECKS = {
  estimate({ text, choices, answer, slips }, solved) {
    choices.forEach((choice, index) => {
      const id = answer.eq(index) ? 'answer' : slips.find(({ value }) => value.eq(index))?.id;
      const figure = figureIn(choice.text);
      if (id) expectAmong(figure, solved[id], Math.abs(figure) * 0.051 + 1e-9, `${id} in "${text}"`);
      else expect(choice.reply).toContain(figure > [solved.answer].flat()[0] ? 'too high' : 'too low');
    });
    const distances = choices.map((choice) => Math.abs(figureIn(choice.text) - [solved.answer].flat()[0]));
    expect(distances.indexOf(Math.min(...distances))).toBe(answer.toNumber());
  },

  'find-error'({ text, choices, answer, slips }, solved) {
    const lines = choices.slice(0, -1).map((choice) => choice.text.split(': ').at(-1));
    for (const line of lines) {
      const [sum, figure] = [float(line.split(' = ')[0]), figureIn(line)];
      expectAmong(figure, sum, line.includes('$') ? 0.00501 : 1e-8 * (1 + Math.abs(sum)), line);
    }
    const id = answer.eq(lines.length) ? 'answer' : slips[0].id.replace('missed-', '');
    const last = figureIn(lines.at(-1));
    const slack = slackOf(lines.at(-1).includes('$') ? 'money' : 'other', last) + Math.abs(last) * 1e-6;
    expectAmong(last, solved[id], slack, `${id} in "${text}"`);
    if (id !== 'answer') expect(Math.abs(last - [solved.answer].flat()[0])).toBeGreaterThan(1e-6);
  },

  compare({ text, choices, answer, steps, slips }, sides) {
    steps.forEach((step, index) => {
      const slack = step.text.includes('$') ? 0.0101 + Math.abs(sides[index]) * 1e-6 : 1e-4;
      expectAmong(figureIn(step.text), sides[index], slack, `${step.title} in "${text}"`);
      expectAmong(float(step.text.split(' = ')[0]), sides[index], slack, step.text);
    });
    const isTie = figureIn(steps[0].text) === figureIn(steps[1].text);
    const winner = isTie ? 'They are the same' : steps[sides[1] > sides[0] ? 1 : 0].title;
    expect(choices[answer.toNumber()].text.startsWith(`${winner}, because`), text).toBe(true);
    expect(slips).toHaveLength(choices.length - 1);
  },
};

function expectChoices({ choices, answer }) {
  expect(choices.length).toBeGreaterThanOrEqual(3);
  expect(choices[answer.toNumber()]).toBeDefined();
  for (const part of ['text', 'reply'])
    expect(new Set(choices.map((choice) => choice[part])).size).toBe(choices.length);
}

/**
 * `solvers` has a function for each kind, from `wordsOf` its text to `{ answer, [slip id]: value }`. A value may be a
 * list, where one id has several. An estimate or a working takes the solver of the question that it is made from,
 * and a comparison's returns its two sides.
 */
export function checkTopic(topic, solvers) {
  describe(topic.id, () => {
    test('has three numerical kinds, starts with one, and has every other shape', () => {
      const { kinds } = topic;
      for (const part of ['id', 'name'])
        expect(new Set(kinds.map((kind) => kind[part])).size).toBe(kinds.length);
      expect(kindsOf(topic, 1).filter(({ shape }) => !shape).length).toBeGreaterThanOrEqual(3);
      expect(kinds[0].shape).toBeUndefined();
      expect(kinds.map(({ shape }) => shape)).toEqual(expect.arrayContaining(Object.keys(CHOICE_CHECKS)));
    });

    test.each(topic.kinds.map((kind) => [kind.id, kind]))(
      '%s agrees with its words, and is marked soundly',
      (id, kind) => {
        expect(solvers[id], `The kind ${id} needs a solver`).toBeDefined();
        const questions = [];
        const isUsed = (text) => questions.slice(-40).some((other) => other.text === text);
        for (let number = 0; number < RUNS; number += 1) {
          const edition = kind.since ?? 1 + (number % LATEST_EDITION);
          const question = drawQuestion(kind, { edition, number }, topic.id, isUsed);
          questions.push(question);
          const solved = solvers[id](wordsOf(question.text));
          (CHOICE_CHECKS[kind.shape] ?? expectNumber)(question, solved);
          (kind.shape ? expectChoices : expectNothingGivenAway)(question);
          expectMarking(question);
          expectSolution(question);
        }
        if (kind.shape)
          expect(new Set(questions.map(({ answer }) => answer.toNumber())).size).toBeGreaterThan(1);
      },
    );
  });
}
