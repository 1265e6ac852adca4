import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { valueTimeline } from '../../../src/engine/time-value/timeline';
import { definitions } from '../../../src/catalog/all-examples';
import { timelineScene } from '../../../src/topics/timelines/timeline/scene';
import { workOut } from '../../../src/kit/example/evaluate';
import { placeLabels } from '../../../src/islands/timeline/labels';
import { layOut } from '../../../src/islands/timeline/layout';
import { sweptRuns } from '../../sweeps';
import { displayedFormulas, falseLines } from '../../support/equations/check';
import cases from './timeline.cases';
import { outcomeOf, refusalsOf, resultsOf } from '../../support/outcomes';
import { seededExamples } from '../../support/seeded-examples';

const { timeline } = definitions;
const answer = (query) => resultsOf('timeline', query).answer;
const seeded = (runs, links) => seededExamples(timeline, sweptRuns(runs).numRuns, links);
const solved = ({ flows, rates, at }, date = at) => valueTimeline(flows, rates, new Decimal(date));

/** Growth from time 0 in floats, a rate at a time, which shares nothing with the engine. */
function grown(rates, time) {
  const ordered = [...rates].sort((a, b) => a.from - b.from);
  return ordered.reduce((total, { from, rate, frequency }, index) => {
    const years = Math.max(Math.min(time, ordered[index + 1]?.from ?? Infinity) - from, 0);
    return (
      total *
      (frequency === 'continuous' ? Math.exp(rate * years) : (1 + rate / frequency) ** (frequency * years))
    );
  }, 1);
}

describe('over seeded timelines', () => {
  test('x put back, a payment at a time, balances the two sides; without x they differ by the answer', async () => {
    for (const { worked, link } of await seeded(300)) {
      const { flows, rates, at } = worked.values;
      const { x, known } = solved(worked.values);
      const terms = flows.flatMap(
        ({ when, amount, unknown, series: { count, perYear } = { count: 1, perYear: 1 } }) =>
          Array.from(
            { length: count },
            (_, k) => (amount * (unknown ? x : 1) * grown(rates, +at)) / grown(rates, +when + k / perYear),
          ),
      );
      const miss = terms.reduce((sum, term) => sum + term, x ? 0 : -known);
      expect(Math.abs(miss), link).toBeLessThanOrEqual(1e-10 * Math.max(...terms.map(Math.abs)));
    }
  });

  test('x does not depend on the focal date', async () => {
    const withX = (await seeded(300)).filter(({ worked }) => worked.outcome.flags.unknown);
    expect(withX.length).toBeGreaterThan(20);
    for (const { worked, link } of withX) {
      const xs = [worked.values.at, 0, '7.3', 100].map((date) =>
        solved(worked.values, date).x.toPrecision(22),
      );
      expect(new Set(xs).size, link).toBe(1);
    }
  });

  test('every line that holds x is true once x is put in', async () => {
    for (const { worked, link } of await seeded(200, cases.formulaLinks)) {
      const lines = displayedFormulas(worked).filter(({ key }) => cases.notArithmetic[key]);
      const filled = lines.map((line) => {
        // A line that only moves x holds for any x.
        const x = line.key.startsWith('equation') ? solved(worked.values).x.toFixed().replace('-', '−') : '1';
        const figure = `<mo>(</mo><mn data-slot>${x}${x.length > 20 ? '…' : ''}</mn><mo>)</mo>`;
        const numbers = line.numbers
          .replace(/<(\w+) [^>]*data-slot[^>]*><\/\1>/g, '')
          .replaceAll('<mi>x</mi>', figure);
        return { ...line, symbols: undefined, numbers };
      });
      expect(falseLines(worked, filled), link).toEqual([]);
    }
  });

  test('the picture stays in its frame, and its columns are equal when x balances them', async () => {
    for (const { worked, link } of await seeded(200)) {
      const scene = timelineScene(worked.values);
      const layout = layOut(scene, scene.end);
      const marks = layout.sides.flatMap((side) => side.marks);
      const within = (most) => (place) => place >= 0 && place <= most + 1e-9;
      expect([layout.focal, ...marks.flatMap(({ from, to }) => [from, to])].every(within(100)), link).toBe(
        true,
      );
      expect(marks.flatMap(({ tip, share }) => [tip, ...share]).every(within(layout.height)), link).toBe(
        true,
      );
      const [up, down] = layout.sides.map(({ base, top }) => Math.abs(top - base));
      if (worked.outcome.flags.unknown) expect(up, link).toBeCloseTo(down, 6);
    }
  });
});

test('the picture labels every amount, its worth, x and both totals', () => {
  const scene = timelineScene(workOut(timeline, { at: '4' }).values);
  // 4,000 × 1.03^4 and 6,000 / 1.03^2.
  expect(placeLabels(layOut(scene, scene.end)).map(({ text }) => text)).toEqual(
    expect.arrayContaining([
      '$4,000',
      '$6,000',
      '$4,502.04',
      '$5,655.58',
      'x = $9,574.52',
      'Received $10,157.61',
      'Paid $10,157.61',
    ]),
  );
});

describe('agrees with', () => {
  const terms = fc.record({
    amount: fc.integer({ min: 100, max: 900_000 }),
    rate: fc.integer({ min: -200, max: 1500 }).map((points) => points / 100),
    years: fc.integer({ min: 1, max: 30 }),
    n: fc.constantFrom(1, 2, 4, 12, 365),
    m: fc.constantFrom(1, 2, 4, 12, 26),
  });
  const OTHERS = {
    formula: ({ amount, rate, years, n }) => [
      `flows=0:${amount}&at=${years}.3`,
      resultsOf('formula', `principal=${amount}&rate=${rate}&years=${years}.3&frequency=${n}`).balance,
    ],
    calculator: ({ amount, rate, years, n, m }) => [
      `flows=0:${amount};0:75:${years * m}:${m}&at=${years}`,
      resultsOf(
        'calculator',
        `principal=${amount}&rate=${rate}&years=${years}&frequency=${n}&deposit=75&deposits=${m}&timing=start`,
      ).answer,
    ],
    payout: ({ amount, rate, years, n, m }) => [
      `flows=0:${amount};${2 * m + 1}/${m}:-x:${years * m}:${m}`,
      resultsOf(
        'payout',
        `principal=${amount}&rate=${rate}&years=${years}&frequency=${n}&payments=${m}&wait=2`,
      ).answer,
    ],
    'bond-value': ({ rate, years }) => [
      `flows=0.5:25:${years * 2}:2;${years}:1000&at=0&rates=0:${rate}:2`,
      resultsOf('bond-value', `yield=${rate}&years=${years}`).answer,
    ],
  };
  test.each(Object.keys(OTHERS))('%s', async (id) => {
    const check = (given) => {
      const [query, expected] = OTHERS[id](given);
      expect(answer(`rates=0:${given.rate}:${given.n}&${query}`)).toBe(expected);
    };
    await fc.assert(fc.property(terms, check), sweptRuns(100));
  });
});

test('the steps move each amount, write the equation and solve it', () => {
  expect(outcomeOf('timeline', 'flows=0:5000;1/12:-x:24:12&at=0').steps.map(({ title }) => title)).toEqual([
    'Find the growth in one half-year',
    'Leave $5,000 where it is',
    'Find the rate for one month',
    'Gather 24 payments of x',
    'Write the equation of value',
    'Solve for x',
  ]);
});

test.each([
  ['flows=', 'flows', 'Add at least one amount.'],
  ['flows=1:x;1:-x;0:5', 'flows', 'x drops out of the equation'],
  ['flows=1:5;2:abc', 'flows', 'Row 2: '],
  ['flows=0:1:5200:52;0:1', 'flows', 'Row 2: That makes 5,201 payments in all, and the most is 5,200.'],
  [`flows=${'1:1;'.repeat(51)}`, 'flows', 'That makes 51 rows, and the most is 50.'],
  ['flows=0:1:101:1', 'flows', 'at most 100 years'],
  ['flows=0:1:101 years:1', 'flows', '100'],
  ['flows=2026-01-15:1', 'flows', 'not a calendar date'],
  ['rates=1:6:2', 'rates', 'The first rate must start at 0.'],
  ['rates=0:6:2;2:5:2;2:4:2', 'rates', 'Row 3: Another rate already starts then.'],
])('?%s is refused', (query, input, reason) => {
  expect(refusalsOf('timeline', query)).toEqual({ [input]: expect.stringContaining(reason) });
});
