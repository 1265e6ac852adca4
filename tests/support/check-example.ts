import { describe, expect, test } from 'vitest';
import { slotText } from '../../src/kit/example/evaluate';
import { figureText } from '../../src/kit/example/figure';
import { expectInk } from './ink';
import { taught } from './taught';

const inputsAt = (link) => Object.fromEntries(new URLSearchParams(link));
const names = (...groups) => [...new Set(groups.flatMap((group) => Object.keys(group ?? {})))].sort();

function cellText(cell, worked) {
  if (typeof cell === 'string') return cell;
  if (cell.formula) return `formula ${cell.formula}`;
  return cell.result ? slotText(worked, {}, cell.result) : figureText(cell);
}

/** A row of a table, by heading. A negative index counts from the end. */
function rowOf(table, index, worked) {
  const from = index < 0 ? table.length + index : index;
  const cells = table.row(from, from + 1);
  expect(cells).toHaveLength(table.columns.length);
  return Object.fromEntries(table.columns.map((heading, at) => [heading, cellText(cells[at], worked)]));
}

const slackOf = ({ kind }) => (kind === 'money' ? 0.0101 : 1.01e-6);

const expectText = (text, expected) =>
  expected instanceof RegExp ? expect(text).toMatch(expected) : expect(text).toBe(expected);

/**
 * Holds all that an example and its teaching show to values worked out apart from them, and fails for anything
 * but a step that is left out. A link is a query such as "rate=0", and `at` is the usual one.
 *
 * - `figures`: the text of each figure that the lesson's notes add, or `{ link: text }`.
 * - `variations`: the field texts that each one changes.
 * - `steps`: `{ link: { formula: text or pattern } }`, for each way that a step's sentence can read.
 * - `flags`: a link where each is true, and one where it is false.
 * - `words`: for each, `{ link: text or pattern }`, with a link for every way that it can read. `summary` and
 *   `convention` count as words.
 * - `tables`: for each, `{ link?, rows: { index: { heading: text } } }`, or a list of such.
 * - `diagrams`: for each, `{ link?, step?, ink, labels, says }`, or a list of such. `ink.ts` describes the ink.
 * - `guesses`: for each, `{ link?, answer, from, ink? }`.
 * - `slips`: for each result or blank, `{ link?, ids: { id: figure or figures }, absent? }`, or a list of such. Each id
 *   must be made at one of the links, unless it gives the right answer or is listed in `absent`.
 */
export function checkExample(
  id,
  {
    at = '',
    figures = {},
    variations = {},
    steps = {},
    flags = {},
    words = {},
    tables = {},
    diagrams = {},
    guesses = {},
    slips = {},
  },
) {
  const lessonAt = (link = at) => taught(id, inputsAt(link));
  const cases = (group) =>
    Object.entries(group).flatMap(([name, some]) => [some].flat().map((each) => [name, each]));

  describe(id, () => {
    test('has all that it shows checked here', () => {
      const { scene, teaching, markers } = lessonAt();
      const { values, outcome } = scene.worked;
      const notes = teaching?.notes?.(values, outcome);
      expect(names(figures)).toEqual(names(notes?.figures));
      expect(names(variations)).toEqual(names(teaching?.variations));
      expect(names(flags)).toEqual(names(outcome.flags, notes?.flags));
      expect(names(words)).toEqual(names(outcome.words, notes?.words, { summary: 0, convention: 0 }));
      expect(names(tables)).toEqual(names(outcome.tables));
      expect(names(diagrams)).toEqual(names(teaching?.diagrams));
      expect(names(guesses)).toEqual(names(teaching?.guesses));
      // A marker that only lists other right answers is checked in standard-methods.test.ts.
      const namesSlips = ([name, marker]) =>
        name in slips || Object.keys(marker(values, outcome)).join() !== 'roundings';
      expect(names(slips)).toEqual(names(Object.fromEntries(Object.entries(markers).filter(namesSlips))));
    });

    test.each(Object.entries(figures))('the figure %s is %j', (name, expected) => {
      for (const [link, text] of Object.entries(typeof expected === 'string' ? { [at]: expected } : expected))
        expect(lessonAt(link).figure(name)).toBe(text);
    });

    test.each(Object.entries(variations))('the variation %s sets %j', (name, changes) =>
      expect(lessonAt().scene.changes(name)).toEqual(changes),
    );

    test.each(Object.entries(steps))('the steps at “%s” are true of their numbers', (link, byFormula) => {
      const shown = lessonAt(link).scene.worked.outcome.steps;
      for (const [formula, expected] of Object.entries(byFormula))
        expectText(shown.find((step) => step.formula === formula).text, expected);
    });

    test.each(Object.entries(flags))(
      'the flag %s holds at the first link and not the second: %j',
      (name, links) => expect(links.map((link) => lessonAt(link).scene.flag(name))).toEqual([true, false]),
    );

    test.each(Object.entries(words))('the wording %s is true of its numbers', (name, byLink) => {
      expect(byLink).not.toEqual({});
      for (const [link, expected] of Object.entries(byLink)) {
        const { scene } = lessonAt(link);
        expectText(scene.words(name) ?? scene.worked.outcome[name], expected);
      }
    });

    test.each(cases(tables))('the table %s has each column under its heading', (name, { link, rows }) => {
      const { worked } = lessonAt(link).scene;
      expect(rows).not.toEqual({});
      for (const [index, expected] of Object.entries(rows))
        expect(rowOf(worked.outcome.tables[name], Number(index), worked)).toEqual(expected);
    });

    test.each(cases(diagrams))(
      'the diagram %s is drawn to its figures',
      (name, { link, step, ink, labels, says }) => {
        const lesson = lessonAt(link);
        const frame = lesson.frame(name, step);
        expectInk(frame.pictures, ink);
        expect(lesson.labels(name, step)).toEqual(labels);
        expectText(frame.says, says);
      },
    );

    test.each(cases(guesses))('the guess %s is drawn to its answer', (name, { link, answer, from, ink }) => {
      const guess = lessonAt(link).guess(name);
      expect(figureText(guess.answer)).toBe(answer);
      expect(+guess.from).toBeCloseTo(from, 6);
      expectInk([guess.chart ?? []].flat(), ink ? [ink] : []);
    });

    test.each(cases(slips))('each slip in %s gives what its mistake would', (name, { link, ids }) => {
      const lesson = lessonAt(link);
      const slack = slackOf(lesson.scene.figure(name));
      const made = lesson.marks(name).slips;
      expect(made).not.toEqual([]);
      for (const slip of made) {
        const gaps = [ids[slip.id] ?? NaN].flat().map((figure) => Math.abs(figure - slip.value));
        expect(Math.min(...gaps), `${slip.id} gives ${slip.value}, not ${ids[slip.id]}`).toBeLessThan(
          slack + Math.abs(slip.value) * 1e-10,
        );
      }
    });

    test.each(Object.entries(slips))('no slip in %s is missing', (name, some) => {
      const [made, expected] = [new Set(), new Set()];
      for (const { link, ids, absent = [] } of [some].flat()) {
        const lesson = lessonAt(link);
        const answer = lesson.scene.figure(name);
        const isWrong = (figure) => Math.abs(figure - answer.value) > slackOf(answer);
        for (const slip of lesson.marks(name).slips) made.add(slip.id);
        // A solver that practice shares lists the answer among its slips.
        for (const [slip, figures] of Object.entries(ids))
          if (!['answer', ...absent].includes(slip) && [figures].flat().some(isWrong)) expected.add(slip);
      }
      expect([...expected].filter((slip) => !made.has(slip))).toEqual([]);
    });
  });
}
