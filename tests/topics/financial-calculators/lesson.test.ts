import { expect, test } from 'vitest';
import { dollars, percents, taught } from '../../support/taught';

const i = 1.035 ** 0.5 - 1;
const fv = 8200 * (1 + i) ** 20 + (150 * ((1 + i) ** 20 - 1)) / i;
const given = { n: '20', iy: '7', pv: '-8200', pmt: '-150', fv: fv.toFixed(6), py: '4', cy: '2' };
const lesson = taught('tvm', { ...given, solve: 'fv' });

test.each([
  ['n', 'N'],
  ['iy', 'I/Y'],
  ['pv', 'PV'],
  ['pmt', 'PMT'],
  ['fv', 'FV'],
])('solving for %s draws the same deal, whatever its field last held', (solve, name) => {
  const { labels, frame, figure } = taught('tvm', { ...given, [solve]: '1', solve });
  expect(labels('key-by-key')).toEqual([-8200, -150, fv].map(dollars));
  expect(frame('key-by-key').says).toContain(`Compute ${name}:`);
  expect(labels('both-sides')).toEqual([-8200, -150, fv, 8200, 150, -fv].map(dollars));
  expect(frame('two-clocks').pictures[0].lanes[0].hops.map(({ text }) => text)).toEqual(['3.5%', '3.5%']);
  expect([figure('yearly-rate'), figure('period-rate')]).toEqual(['7%', percents(i)]);
});

test('an amount has no figure until its key is entered', () => {
  expect(lesson.labels('key-by-key', 1)).toEqual([]);
  expect(lesson.labels('key-by-key', 3)).toEqual(['−$8,200.00', '−$150.00']);
});

test.each([
  ['end', [0.25, 0.5, 0.75, 1]],
  ['start', [0, 0.25, 0.5, 0.75]],
])('payments at the %s of four periods', (timing, places) => {
  const { stops } = taught('tvm', { n: '4', timing }).frame('key-by-key').pictures[0].lanes[0];
  expect(stops.slice(1, -1).map(({ at }) => at)).toEqual(places);
});

test('the prompts', () => {
  expect(lesson.figure('answer', 'other-side')).toBe(dollars(-fv));
  expect(lesson.figure('answer', 'cy-forgotten')).toBe(
    dollars(8200 * 1.0175 ** 20 + (150 * (1.0175 ** 20 - 1)) / 0.0175),
  );
  expect(lesson.figure('answer', 'other-timing')).toBe(dollars(fv + 150 * ((1 + i) ** 20 - 1)));
});

test.each([
  ['other-periods', '7', 'years-for-n'],
  ['other-periods', '14', 'compoundings-for-n'],
  ['period-rate', '1.75', 'cy-forgotten'],
  ['period-rate', '3.5', 'compounding-rate'],
  ['period-rate', '7.1225', 'power-inverted'],
])('for %s, %s is the slip %s', (name, text, slip) =>
  expect(lesson.mark(name, text, name === 'period-rate' ? 4 : undefined).slip.id).toBe(slip),
);

test.each(['cy-forgotten', 'other-timing'])('with no interest, %s has nothing to show', (prompt) => {
  expect(taught('tvm', { iy: '0' }).scene.with(prompt)).toBeUndefined();
});

test.each([
  [{}, [true, false]],
  [{ ...given, solve: 'fv' }, [false, true]],
  [{ solve: 'pv', pmt: '25', fv: '1000' }, [false, false]],
])('%o is called a loan or savings only if it is one', (inputs, kinds) => {
  const { scene } = taught('tvm', inputs);
  expect([scene.flag('loan'), scene.flag('savings')]).toEqual(kinds);
});
