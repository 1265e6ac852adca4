import { expect, test } from 'vitest';
import { outcomeOf } from '../../support/outcomes';
import { checkExample } from '../../support/check-example';

// Three months of 6% on $240,000 is $3,600, and 2% of it for 21 months is $8,400.
const loan = 'principal=240000&rate=6&comparison=4';
const at = `${loan}&months=21`;

checkExample('mortgage-penalty', {
  at,
  steps: {
    [at]: { differential: /interest that the lender loses/, crossing: /They are equal when/ },
    'comparison=5': { 'no-differential': /it loses nothing/ },
  },
  flags: {
    'rates-fell': ['comparison=4.99', 'comparison=5'],
    'crosses-by-rate': ['months=3', 'months=2'],
    'crosses-by-months': ['comparison=4.99', 'comparison=5'],
    'law-may-limit': [`${loan}&months=10`, `${loan}&months=9`],
    'nearly-over': ['months=2', 'months=3'],
  },
  words: {
    greater: {
      [`${loan}&months=10`]: 'Here that is the differential.',
      [`${loan}&months=9`]: 'Here they are equal.',
      [`${loan}&months=8`]: 'Here that is three months’ interest.',
    },
    months: { [at]: 'months', 'rate=1&comparison=-2': 'month' },
    summary: {
      [at]: 'The charge is about $8,400.00: three months’ interest is $3,600.00, and the differential is $8,400.00.',
    },
    convention: { [at]: /simple interest on the whole balance/ },
  },
  tables: {
    schedule: {
      rows: {
        1: { 'Months left': '18', '3 months': '$3,600.00', Differential: '$7,200.00', Charge: '$7,200.00' },
        [-1]: { 'Months left': '3', '3 months': '$3,600.00', Differential: '$1,200.00', Charge: '$3,600.00' },
      },
    },
  },
  slips: {
    differential: { ids: { 'whole-rate': 25200 } },
    charge: [
      { ids: { 'whole-rate': 25200, 'both-added': 12000, 'lesser-taken': 3600 } },
      { link: `${loan}&months=2`, ids: { 'both-added': 4400, 'lesser-taken': 800 } },
    ],
  },
});

test('the countdown says when the five-year limit has surely begun, unless it changes nothing', () => {
  const noteAt = (months) => outcomeOf('mortgage-penalty', `${loan}&months=${months}`).tables.schedule.note;
  expect(noteAt(96)).toMatch(/have passed, at the latest with 36 months left, an individual’s/);
  expect(noteAt(60)).toMatch(/have passed, an individual’s/);
  expect(noteAt(9)).toBeUndefined();
});
