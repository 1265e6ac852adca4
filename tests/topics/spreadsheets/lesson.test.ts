import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

const given = { principal: '8200', rate: '6', years: '3', frequency: '4' };
const lesson = taught('spreadsheet', given);
const grown = 8200 * 1.015 ** 12;
const series = (1.015 ** 12 - 1) / 0.015;

test('the opening formula leaves out the minus, and any deposit', () => {
  const { scene, figure } = taught('spreadsheet', { ...given, deposit: '75' });
  expect(scene.words('first-try')).toBe('=FV(0.06/4, 3*4, 0, 8200)');
  expect(['grown', 'earned', 'owed'].map((name) => figure(name))).toEqual(
    [grown, grown - 8200, -grown].map(dollars),
  );
});

test('each argument brings its own amount', () => {
  const { labels, frame } = taught('spreadsheet', { ...given, deposit: '75' });
  expect(frame('four-arguments', 0).says).toContain('quarter: 1.5%');
  expect(frame('four-arguments', 1).says).toContain('12 quarters');
  expect(labels('four-arguments', 1)).toEqual([]);
  expect(labels('four-arguments', 2)).toEqual(['−$75.00']);
  expect(labels('four-arguments', 4)).toEqual([-8200, -75, grown + 75 * series].map(dollars));
});

test('a reversed principal reverses the answer, and the arrows follow the signs', () => {
  expect(lesson.labels('sign-rule')).toEqual([-8200, grown, 8200, -grown].map(dollars));
  const { lanes } = lesson.frame('sign-rule').pictures[0];
  expect(lanes.flatMap(({ stops }) => stops.map(({ arrow }) => arrow))).toEqual(['down', 'up', 'up', 'down']);
});

test('a reversed deposit changes the amount', () =>
  expect(lesson.labels('deposit-signs')).toEqual(
    [-8200, -100, grown + 100 * series, -8200, 100, grown - 100 * series].map(dollars),
  ));

test.each([
  ['7000', 'deposit-sign'],
  ['8500', 'periods-not-doubled'],
  ['-9400', 'negative-fv'],
  ['8200', 'deposits-left-out'],
])('at a zero rate, %s is the slip %s', (text, slip) =>
  expect(lesson.mark('flat-balance', text).slip.id).toBe(slip),
);

test.each(['principal', 'rate', 'years'])(
  'with a %s of 0, compounding monthly has nothing to show',
  (name) => {
    expect(taught('spreadsheet', { ...given, [name]: '0' }).scene.with('monthly')).toBeUndefined();
  },
);
