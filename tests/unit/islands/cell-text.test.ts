import { expect, test } from 'vitest';
import spreadsheet from '../../../src/topics/spreadsheets/spreadsheet/definition';
import { cellText, readCell } from '../../../src/islands/sheet/cell-text';

const { rate, frequency, principal } = spreadsheet.inputs;

test.each([
  ['0.05', '0.05'],
  ['0,045', '0.045'],
  ['.5', '0.5'],
  ['-0.01', '-0.01'],
  ['1/20', '0.05'],
  ['5%', '0.05'],
  ['0.05%', '0.0005'],
])('%s in the rate cell is the fraction %s', (text, fraction) => {
  expect(rate.read(readCell(rate, text).field).value.toFixed()).toBe(fraction);
});

test.each([
  ['5', 'so that is 500%. For 5%, type 0.05.'],
  ['-0.6', 'so that is −60%. For −0.6%, type -0.006.'],
  ['250', 'Enter a decimal from −0.5 to 1.'],
  ['0.0000000000001', 'at most 12 decimal places'],
])('%s in the rate cell is refused, in the field too', (text, reason) => {
  const { field, refusal } = readCell(rate, text);
  expect(refusal).toContain(reason);
  expect(rate.read(field).ok).toBe(false);
});

test('a cell shows its field as a plain number, and refused text as it was typed', () => {
  expect([cellText(rate, '4.5'), cellText(principal, '$25k'), cellText(principal, 'lots')]).toEqual([
    '0.045',
    '25000',
    'lots',
  ]);
  expect(cellText(rate, '500')).toBe('500%');
});

test('the frequency cell picks one of the field’s choices', () => {
  expect(readCell(frequency, ' 12 ').field).toBe('12');
  expect(frequency.read(readCell(frequency, '3').field).message).toBe(
    'Use 1, 2, 4, 12, 52 or 365 periods a year.',
  );
});
