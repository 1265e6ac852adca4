import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { teachings } from '../../../src/catalog/all-teachings';
import { figureValue } from '../../../src/kit/example/figure';
import { guessRange } from '../../../src/kit/lesson/guess-range';
import { sceneOf } from '../../../src/kit/lesson/scene';
import { sweptRuns } from '../../sweeps';
import { seededExamples } from '../../support/seeded-examples';
import { isTrueSum } from '../../support/sums';
import { taught } from '../../support/taught';

/** More shapes than this could not be told apart, and would slow an edit. */
const MOST_PARTS = 6000;

function* leavesOf(part) {
  if (part && typeof part === 'object' && !part.toFixed)
    for (const each of Object.values(part)) yield* leavesOf(each);
  else yield part;
}

function expectDrawable(part, where) {
  const leaves = [...leavesOf(part)];
  const broken = leaves.filter((leaf) =>
    typeof leaf === 'string'
      ? /NaN|undefined|Infinity|\[object/.test(leaf)
      : leaf?.toFixed && !Number.isFinite(+leaf),
  );
  expect(broken, where).toEqual([]);
  expect(leaves.length, where).toBeLessThan(MOST_PARTS);
}

const kindsIn = ({ pictures }) => pictures.map(({ kind }) => kind);

const labeled = (parts) =>
  parts.filter(({ figure }) => figure?.kind === 'money' && figure.value.abs().gte(5));

/** For each row of ink that is on one scale, each amount of money that it prints and the size that it is drawn at. */
function drawnAmounts({ columns = [], strips = [], series = [], magnifier }) {
  const pieces = [columns.flat(), strips.flatMap((strip) => strip.pieces), magnifier?.pieces ?? []];
  return [
    ...pieces.map((row) => labeled(row).map(({ figure, size }) => [figure.value, size])),
    labeled(series).map(({ figure, points }) => [figure.value, points.at(-1)[1]]),
  ];
}

/** To within what the eye can tell: ink is placed in floats, and a savings bond's by its unit's cents. */
function expectToScale(picture, where) {
  for (const row of drawnAmounts(picture)) {
    // One label may stand for several pieces.
    const once = row.filter(([amount]) => row.filter(([other]) => other.eq(amount)).length === 1);
    const scales = once.map(([amount, size]) => Math.abs(size / amount));
    if (once.length) expect(Math.max(...scales), where).toBeLessThanOrEqual(Math.min(...scales) * 1.05);
  }
}

/** A mark beyond the columns would stand under nothing. */
function expectMarksUnderColumns({ kind, columns, marks }, where) {
  if (kind !== 'blocks') return;
  const astray = marks.filter(({ at }) => +at < 0 || +at > columns.length);
  expect(astray, where).toEqual([]);
}

function checkDiagram({ title, steps: { count = 1, start = 0 } = {}, frame }, where) {
  expect(start, where).toBeLessThan(count);
  for (const step of new Set([0, start, count >> 1, count - 1])) {
    const shown = frame(step);
    expectDrawable([title, shown], `${where}, step ${step}`);
    expect(shown.says, where).toMatch(/\w.*[.?]$/);
    for (const picture of shown.pictures) expectMarksUnderColumns(picture, where);
    // The controls under a diagram must hold still.
    expect(kindsIn(shown), where).toEqual(kindsIn(frame(0)));
    if (shown.sum) expect(isTrueSum(shown.sum), `${where}, step ${step}: ${shown.sum}`).toBe(true);
  }
}

test.each(Object.keys(teachings))('the teaching of %s holds at any inputs', async (id) => {
  const teaching = teachings[id];
  for (const { worked, link } of await seededExamples(definitions[id], sweptRuns(100).numRuns)) {
    const made = (kind) =>
      Object.entries(kind ?? {}).map(([name, make]) => [
        `${name} at ${link}`,
        make(worked.values, worked.outcome),
      ]);
    const scene = sceneOf({ worked, teaching });
    expectDrawable(teaching.notes?.(worked.values, worked.outcome), link);
    for (const name of Object.keys(teaching.variations ?? {})) {
      const changes = scene.changes(name);
      expectDrawable(changes, link);
      // The compiler lets a function return a misspelled input beside a right one.
      for (const input of Object.keys(changes ?? {}))
        expect(worked.definition.inputs, `the variation ${name}`).toHaveProperty([input]);
    }
    for (const [where, diagram] of made(teaching.diagrams)) checkDiagram(diagram, where);
    for (const [where, guess] of made(teaching.guesses)) {
      const { low, high } = guessRange(guess);
      expectDrawable(guess, where);
      expect(low.lte(guess.answer.value) && high.gte(guess.answer.value), where).toBe(true);
    }
  }
});

/** At a negative rate a piece shows what is left under the label of what was paid, and floats lose a soaring one. */
const hasOrdinaryRates = ({ definition, values }) =>
  Object.entries(definition.inputs).every(
    ([name, { kind }]) => kind !== 'percent' || (values[name] >= 0 && values[name] <= 0.4),
  );

test.each(Object.keys(teachings))('the pictures of %s draw each amount to one scale', async (id) => {
  const { diagrams = {}, guesses = {} } = teachings[id];
  for (const { worked, link } of await seededExamples(definitions[id], sweptRuns(100).numRuns)) {
    if (!hasOrdinaryRates(worked)) continue;
    for (const [name, make] of Object.entries({ ...diagrams, ...guesses })) {
      const { frame, steps, chart = [] } = make(worked.values, worked.outcome);
      const pictures = frame?.((steps?.count ?? 1) >> 1).pictures ?? [chart].flat();
      for (const picture of pictures) expectToScale(picture, `${name} at ${link}`);
    }
  }
});

test.each(Object.keys(teachings))(
  'in the lesson on %s, every prompt, step and blank does something',
  (id) => {
    const { scene, teaching, markers, mark } = taught(id);
    const { values, outcome } = scene.worked;
    const inputs = (each) => JSON.stringify(each.worked.values);
    for (const name of Object.keys(teaching.variations ?? {}))
      if (scene.changes(name)) expect(inputs(scene.with(name)), name).not.toBe(inputs(scene));
    for (const [name, make] of Object.entries(teaching.diagrams ?? {})) {
      const { steps, frame } = make(values, outcome);
      const told = Array.from({ length: steps?.count ?? 1 }, (_, step) => JSON.stringify(frame(step)));
      expect(new Set(told).size, name).toBe(told.length);
    }
    for (const name of Object.keys(markers).filter(scene.figure))
      expect(mark(name, figureValue(scene.figure(name))).outcome, name).toBe('right');
  },
);

test.each([
  ['$1,025.00 × 1.025 = $1,050.63', true],
  ['$1,025.00 × 1.025 = $1,050.64', false],
  ['$100.00 × (1 + 5%)^2 = $110.25', true],
  ['$1,000,000.00 × 1.0083… = $1,008,333.33', true],
  ['$1,000,000.00 × 1.0083 = $1,008,333.33', false],
  ['6% ÷ 2 = 2%', false],
])('the sum %s is judged %s', (sum, truth) => expect(isTrueSum(sum)).toBe(truth));
