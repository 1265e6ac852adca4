import * as fc from 'fast-check';
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { builtExample } from '../../../src/build/authoring/built-example';
import Keystrokes from '../../../src/islands/views/Keystrokes';
import { outcomeOf, refusalsOf, resultsOf, rowsOf } from '../../support/outcomes';
import { amount, answerOf, holds, rate, timing, units } from '../../support/textbook-problems';

test('a solved value, put back, gives the goal', () =>
  holds(
    {
      n: fc.integer({ min: 2, max: 120 }),
      iy: rate,
      pv: amount.map((size) => -size),
      pmt: units(-90000, -100, 100),
      py: fc.constantFrom(4, 12, 73),
      cy: fc.integer({ min: 1, max: 365 }),
      timing,
    },
    (keys) => {
      const all = { ...keys, fv: answerOf('tvm', { ...keys, solve: 'fv' }) };
      for (const [solve, scale, places] of [
        ['n', 1, 12],
        ['iy', 100, 10],
      ]) {
        const found = (scale * answerOf('tvm', { ...all, solve })).toFixed(places);
        expect(answerOf('tvm', { ...all, [solve]: found, solve: 'fv' }), solve).toBe(all.fv);
      }
      for (const solve of ['pv', 'pmt'])
        expect(Math.abs(answerOf('tvm', { ...all, solve }) - keys[solve]), solve).toBeLessThan(0.011);
    },
  ));

test('the last row of a loan leaves exactly 0', () =>
  expect(rowsOf(outcomeOf('tvm').tables.schedule).at(-1).at(-1)).toBe('0.00'));

test('where two rates fit, both are given', () => {
  // −100 + 230/x − 132/x² is 0 at x = 1.1 and 1.2.
  expect(resultsOf('tvm', 'solve=iy&n=2&pv=-100&pmt=230&fv=-362&py=1&cy=1')).toMatchObject({
    answer: '10.0000',
    'other-answer': '20.0000',
  });
});

test.each([
  ['solve=iy&pmt=2908.02', 'pmt', /opposite signs.*receive is positive/],
  ['solve=n&pmt=-100', 'pmt', /more than its interest/],
  ['solve=iy&n=2&pv=-100&pmt=230&fv=-400&py=1&cy=1', 'pmt', /No rate/],
])('at %s it says why there is no answer', (link, input, reason) => {
  expect(refusalsOf('tvm', link)).toEqual({ [input]: expect.stringMatching(reason) });
});

test('a lone amount that never reaches FV is not told to raise its payment', () => {
  expect(refusalsOf('tvm', 'solve=n&pmt=0&pv=-1000&fv=500').pv).toMatch(/^At this rate PV never becomes FV/);
});

test('a lesson’s keystrokes are complete as built', () => {
  const html = renderToString(h(Keystrokes, { example: builtExample('tvm', 'test') }));
  expect(html).toContain('−2908.02');
  expect(html).toContain('<kbd>CPT</kbd> <kbd>PMT</kbd>');
});
