import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { workOut } from '../../../src/kit/example/evaluate';
import { marksBy } from '../../../src/kit/slips/slip';
import { isSweeping } from '../../sweeps';
import { seededExamples } from '../../support/seeded-examples';
import { exampleSlips } from '../../support/slips';

/** For each job that a step's title names, the only slips that can be made in doing it. */
const JOBS = [
  [
    /^Find one coupon/,
    /^(coupon-not-halved|rate-not-halved|rates-swapped|yield-for-coupon|compounded-yearly)$/,
  ],
  [/^Count the |number of periods/, /period|exponent|span|term|halved-twice|no-penalty/],
  [
    /(rate|yield) for (one|a) (?!year)|^Halve/,
    /rate|yield|apy|compounded|frequency|percent|divided|full-year|simple-interest/,
  ],
];

/** Slips that belong to one job alone. */
const HOMES = { 'exponent-added': JOBS[1][0], 'percent-twice': JOBS[2][0] };

/** Each slip that names its step, at each example's defaults. */
const pointed = Object.entries(definitions).flatMap(([id, definition]) => {
  const worked = workOut(definition, {});
  const { steps, results } = worked.outcome;
  return Object.entries(exampleSlips[id] ?? {})
    .filter(([name]) => results[name])
    .flatMap(([name, marker]) =>
      marksBy(marker, worked).slips.flatMap(({ id: slip, step }) => {
        if (step === undefined) return [];
        const { title } = steps.find(({ formula }, index) => [formula, index + 1].includes(step)) ?? {};
        return { slip, title, steps, where: `${slip} in ${name} of ${id}` };
      }),
    );
});

test('each slip points to a step that is shown', () =>
  expect(pointed.filter(({ title }) => !title).map(({ where }) => where)).toEqual([]));

// Elsewhere, a step that some inputs leave out gives way to the one that reaches the answer.
test.each(['apy', 'nominal-rate', 'frequency'])('and so does each of %s, at any inputs', async (id) => {
  const choices = Object.entries(definitions[id].inputs).flatMap(([name, { options = [] }]) =>
    options.map(([value]) => `${name}=${value}`),
  );
  const lost = (await seededExamples(definitions[id], isSweeping ? 40 : 4, choices)).flatMap(
    ({ worked, link }) => {
      const { steps, results } = worked.outcome;
      const shown = [undefined, ...steps.flatMap(({ formula }, index) => [formula, index + 1])];
      return Object.entries(exampleSlips[id])
        .flatMap(([name, marker]) => (results[name] ? marksBy(marker, worked).slips : []))
        .flatMap(({ id: slip, step }) => (shown.includes(step) ? [] : `${slip} to ${step} at ${link}`));
    },
  );
  expect(lost.slice(0, 3)).toEqual([]);
});

test.each(JOBS)('only a slip in that job points to the step %s', (job, slips) => {
  const here = pointed.filter(({ title }) => job.test(title));
  expect(here).not.toEqual([]);
  expect(here.filter(({ slip }) => !slips.test(slip)).map(({ where }) => where)).toEqual([]);
});

test.each(Object.entries(HOMES))('%s points to the step %s, where there is one', (id, job) => {
  const placed = pointed.filter(
    ({ slip, steps }) => slip === id && steps.some(({ title }) => job.test(title)),
  );
  expect(placed).not.toEqual([]);
  expect(placed.filter(({ title }) => !job.test(title)).map(({ where }) => where)).toEqual([]);
});
