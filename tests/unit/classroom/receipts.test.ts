import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findReceipts } from '../../../src/classroom/assignment/find-receipts';
import { writeReceipt } from '../../../src/classroom/assignment/receipt';
import { MOST_RECEIPTS, rosterOf } from '../../../src/classroom/assignment/roster';

const frozen = JSON.parse(readFileSync('tests/fixtures/homework-v1.json', 'utf8')).receipts;
const [[ANA, ana], [LI, li]] = Object.entries(frozen);

const found = (text) => [...findReceipts(text)];
const receiptsIn = (text) => found(text).map(({ receipt }) => receipt);
const wrapped = (text, width, between) => text.match(new RegExp(`.{1,${width}}`, 'g')).join(between);
const once = (text) => ({ first: text, last: text });

test.each(Object.entries(frozen))('the first version of the format is frozen: %#', (text, receipt) => {
  expect(receiptsIn(text)).toEqual([receipt]);
  expect(writeReceipt(receipt)).toBe(text);
});

test('any name and answers come back, wrapped at any width', async () => {
  const text = fc.string({ unit: 'binary', minLength: 1 }).filter((each) => !each.includes('\t'));
  const tries = fc.array(fc.record({ first: text, last: text }));
  await fc.assert(
    fc.property(text, tries, fc.integer({ min: 1, max: 80 }), (name, tries, width) => {
      const receipt = { name, stamp: '42', time: 5, tries };
      expect(receiptsIn(`Hi!\n> ${wrapped(writeReceipt(receipt), width, '\r\n> ')} Thanks`)).toEqual([
        receipt,
      ]);
    }),
  );
});

test.each(
  Object.entries({
    'quoted twice': (text) => `On Monday, Ana wrote:\n> > ${wrapped(text, 40, '\n> > ')}\n> > Bye`,
    'quoted with initials': (text) => `AD> ${wrapped(text, 40, '\nAD> ')}`,
    'as quoted-printable': (text) => wrapped(`Here: ${text}`, 75, '=\r\n'),
    'with soft hyphens throughout': (text) => wrapped(text, 1, '\u00ad'),
    'with soft hyphens as quoted-printable': (text) => wrapped(text, 20, '=C2=AD'),
    'with invisible breaks': (text) => wrapped(text, 20, '\u200b'),
    'in lower case': (text) => text.toLowerCase(),
    'run into the next word': (text) => `receipt:${text}Thanks`,
    'in a form’s CSV': (text) => `"Time","Receipt"\r\n"2026/12/01","${wrapped(text, 60, '\n')}","Yes"\r\n`,
    'after words like a receipt’s start': (text) => `I can stay 1-2 days, or STAY 3 - 4.\n${text}`,
  }),
)('receipts are read %s', (_, send) => {
  expect(receiptsIn(`${send(ANA)}\n${send(LI)}`)).toEqual([ana, li]);
});

describe('a damaged receipt', () => {
  test('is never taken, whichever symbol is changed or lost, and spoils no other', () => {
    for (let at = 5; at < ANA.length; at += 1) {
      for (const put of ['', ANA[at] === '7' ? '8' : '7'])
        expect(receiptsIn(`${ANA.slice(0, at)}${put}${ANA.slice(at + 1)}\n${LI}`)).toEqual([undefined, li]);
    }
  });

  test('is named by its student and its line', () => {
    expect(found(`${LI}\n\n${ANA.slice(0, 60)}`)[1]).toMatchObject({
      name: 'Ana Díaz',
      line: 3,
      receipt: undefined,
    });
  });

  test('is noticed when its start is lost, or its version is newer', () => {
    expect(found(ANA.slice(12))).toEqual([{ line: 1, start: ANA.slice(12, 28) }]);
    expect(found(ANA.replace('TAY1', 'TAY2'))).toMatchObject([{ isNewer: true, receipt: undefined }]);
  });
});

describe('a roster', () => {
  test('merges a student’s receipts in the order they were made, however they are pasted', () => {
    const later = { ...ana, name: ' ana  DÍAZ', time: ana.time + 9, tries: [once('7'), once('8')] };
    const { students, repeats } = rosterOf(found([writeReceipt(later), ANA, ANA].join('\n')));
    expect(students.map(({ receipt }) => receipt.tries)).toEqual([
      [{ first: '6155.90', last: '7' }, once('8'), ana.tries[2]],
    ]);
    expect(repeats).toBe(2);
  });

  test('takes the assignment that most are for, unless told, and names the rest', () => {
    const heap = found([LI, ANA, writeReceipt({ ...ana, name: 'Bo' })].join(' '));
    expect([...rosterOf(heap).others]).toEqual([[li.stamp, [li.name]]]);
    expect([...rosterOf(heap, li.stamp).others]).toEqual([[ana.stamp, ['Ana Díaz', 'Bo']]]);
  });

  test('stops at the limit, and counts what is over', () => {
    const heap = Array.from({ length: MOST_RECEIPTS + 3 }, (_, index) => ({
      receipt: { ...ana, name: `S${index}` },
    }));
    const { students, overLimit, repeats } = rosterOf(heap);
    expect([students.length, overLimit, repeats]).toEqual([MOST_RECEIPTS, 3, 0]);
  });
});
