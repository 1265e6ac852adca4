import { expect, test } from 'vitest';
import { lumpEntry } from '../../../src/topics/your-own-mortgage/mortgage-plan/lump-entry';
import {
  keepingTimes,
  lumpsInput,
  whenPaid,
} from '../../../src/topics/your-own-mortgage/mortgage-plan/lump-rows';
import { entering } from '../../support/entering';
import { taught } from '../../support/taught';

const biweekly = entering(lumpsInput, lumpEntry(26));

test.each([
  ['pay $5,000 with payment 24', '24:5000'],
  ['5k extra at #24', '24:5000'],
  ['pay an extra 5000 with the 24th payment', '24:5000'],
  ['10,000 extra each year for three years', '26:10000;52:10000;78:10000'],
  ['add 500 every six months, 2 times, starting in 2 years', '52:500;65:500'],
  ['a lump sum of 900 in 18 months', '39:900'],
  ['Payment\tAmount\n24\t$5,000.00', '24:5000'],
  ['24\t5000', '24:5000'],
  ['Month\tExtra\n6\t700\n13\t800', '13:700;28:800'],
  ['Yr\tLump sum\n3\t(700)', '78:700'],
  ['When\tAmount\nYear 2\t700\nMonth 30\t800', '52:700;65:800'],
  [
    'No.\tDate\tPayment\tInterest\tPrepayment\tBalance\n1\t2027-01-08\t1,180\t752\t\t411,572\n2\t2027-01-22\t1,180\t751\t700\t410,443',
    '2:700',
  ],
])('on a bi-weekly plan, %j is %s', (text, link) => expect(biweekly(text)).toMatchObject({ link }));

test.each([
  ['Year\tExtra\n2027\t700\n2029\t800', 'A year in', '26:700;78:800'],
  ['Time\tExtra\n2\t700', 'Years', '52:700'],
  ['Month\tRegular payment\n6\t700', 'Yes, use it', '13:700'],
])('%j waits for an answer', (text, answer, link) => expect(biweekly(text, answer)).toMatchObject({ link }));

test.each([
  ['500 each year', /how long/],
  ['500 a month for 10 years', /120 lump sums.*Raise the payment/],
])('“%s” is refused', (text, reason) => expect(biweekly(text).refused).toMatch(reason));

test('a column of months is not taken for payment numbers', () => {
  const { link: lumps, note } = biweekly('Month\tExtra\n12\t10000\n24\t10000\n36\t10000');
  const plan = { schedule: 'biweekly', payment: '1180', principal: '412000', rate: '4.79', lumps };
  expect(taught('mortgage-plan', plan).figure('interest-saved')).toBe('$41,101.19');
  expect(note).toBe('Months from “Month”, each as the nearest of 26 payments a year; amounts from “Extra”.');
});

test.each([
  [12, 12, 'after 1 year'],
  [30, 12, 'after 2 years 6 months'],
  [12, 26, 'after about 6 months'],
  [3, 26, 'after 6 weeks'],
  [104, 52, 'after 2 years'],
])('payment %i of %i a year falls %s', (number, perYear, words) =>
  expect(whenPaid(number, perYear)).toBe(words),
);

test('lumps keep their times when the schedule changes', () => {
  expect(keepingTimes([{ number: 12 }, { number: 7 }], 12, 26)).toEqual([{ number: 26 }, { number: 15 }]);
});

test.each([
  ['Year\tExtra per month\n1\t100\n2\t200', /amounts that repeat/],
  ['Year\tPrepayment penalty\tAmount\n1\t300\t5000', /Which column/],
])('asks before it takes lump sums from %j', (text, question) =>
  expect(biweekly(text).asks).toMatch(question),
);
