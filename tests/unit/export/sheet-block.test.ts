import { expect, test } from 'vitest';
import spreadsheet from '../../../src/topics/spreadsheets/spreadsheet/definition';
import { workOut } from '../../../src/kit/example/evaluate';
import { sheetBlock } from '../../../src/export/sheet-block';

const columnB = (inputs, style = 'commas', withDeposit = false) =>
  sheetBlock(workOut(spreadsheet, inputs).values, style, withDeposit)
    .split('\n')
    .map((line) => line.split('\t')[1]);

test('the block is the lesson’s A1:B6', () => {
  expect(columnB({})).toEqual(['10000', '0.05', '5', '2', '=FV(B2/B4, B3*B4, 0, -B1)', '=EFFECT(B2, B4)']);
});

test('a deposit goes in B7, negative like the principal, with semicolons and decimal commas on request', () => {
  expect(columnB({ principal: '$1,234.50', deposit: '99.5' }, 'semicolons')).toEqual([
    '1234,5',
    '0,05',
    '5',
    '2',
    '=FV(B2/B4; B3*B4; -B7; -B1)',
    '=EFFECT(B2; B4)',
    '99,5',
  ]);
});

test('an empty deposit cell can be asked for', () => {
  expect(columnB({}, 'commas', true).slice(4)).toEqual([
    '=FV(B2/B4, B3*B4, -B7, -B1)',
    '=EFFECT(B2, B4)',
    '0',
  ]);
});

test.each(['0', '-2'])('at %s%% it avoids EFFECT, which Excel refuses', (rate) => {
  expect(columnB({ rate })[5]).toBe('=(1+B2/B4)^B4-1');
});

test('numbers have no exponent, and the digits that a spreadsheet keeps', () => {
  expect(
    columnB({ principal: '999999999999.99', rate: '0.0000000001', years: '7 months' }).slice(0, 3),
  ).toEqual(['999999999999.99', '0.000000000001', '0.583333333333333']);
});
