import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

const given = { principal: '212000', rate: '6.2', payment: '1640' };
const lesson = taught('mortgage-plan', given);
const i = 1.031 ** (1 / 6) - 1;

/** A ledger, where the lesson has closed forms. */
function run(lump = 0, number = 0) {
  let [owed, payments, interest] = [212000, 0, 0];
  while (owed > 0) {
    interest += owed * i;
    owed += owed * i - 1640 - (++payments === number ? lump : 0);
  }
  return { payments, interest };
}

const saved = (lump, number) => Number((run().interest - run(lump, number).interest).toPrecision(3));

test.each([0, 7, 15])('a lump sum after %d years', (year) => {
  const number = 12 * year + 1;
  expect(lesson.labels('far-end', year)).toEqual([
    `Payments removed ${run().payments - run(6000, number).payments}`,
  ]);
  expect(lesson.frame('far-end', year).says).toContain(
    `about $${saved(6000, number).toLocaleString('en-US')} of`,
  );
});

test('the guess takes the size of the reader’s first lump sum, and pays it now', () =>
  expect(+taught('mortgage-plan', { ...given, lumps: '40:25000' }).guess('saved').answer.value).toBe(
    saved(25000, 1),
  ));

test.each([{ rate: '0' }, { lumps: '5:900000' }, { payment: '500', lumps: '9:200000' }])(
  'the passages on a lump sum step aside at %o',
  (other) => expect(taught('mortgage-plan', { ...given, ...other }).scene.flag('lump-tells')).toBe(false),
);

test('the next payment, and the gap after a year', () => {
  expect(lesson.figure('next-balance')).toBe(dollars(212000 * (1 + i) - 1640));
  expect(lesson.figure('gap-in-a-year')).toBe(dollars(6000 * 1.031 ** 2));
  expect(lesson.frame('where-it-goes').says).toContain(dollars(212000 * i));
});

test.each([
  ['next-balance', 212000 - 1640, 'no-interest'],
  ['next-balance', (212000 - 1640) * (1 + i), 'paid-before-interest'],
  ['gap-in-a-year', 6000, 'gap-constant'],
  ['gap-in-a-year', 6000 * 1.062, 'simple-interest'],
])('for %s, %d is the slip %s', (name, value, slip) =>
  expect(lesson.mark(name, value.toFixed(2)).slip.id).toBe(slip),
);
