import { describe, expect, it } from 'vitest';
import { readPercent } from '../../../src/numbers/read-percent';
import {
  neverScolds,
  outcome,
  RATES,
  readsSilently,
  readsAs,
  refuses,
  refusesAtOnce,
  waitsOn,
} from './tables';

describe('readPercent', () => {
  const read = (text: string) => readPercent(text, RATES);

  readsSilently(read, [
    ['4.5', '4.5'],
    ['4.5%', '4.5'],
    ['4.5 %', '4.5'],
    ['４．５％', '4.5'],
    ['4.125', '4.125'],
    ['4.%', '4'],
    ['0.05%', '0.05'],
    ['.5', '0.5'],
    ['0', '0'],
    ['0.00', '0'],
    ['−50', '-50'],
    ['1.0123456789', '1.0123456789'],
  ]);

  readsAs(read, [
    ['4.5%/yr', '4.5'],
    ['4.5% per annum', '4.5'],
    ['4,5', '4.5'],
    ['%4,5', '4.5'],
    ['4 1/2', '4.5'],
    ['4-1/2%', '4.5'],
    ['4½', '4.5'],
    ['9/2', '4.5'],
    ['4.5 percent', '4.5'],
    ['4.5 per cent', '4.5'],
    ['4.5% APR', '4.5'],
    ['4.5% p.a.', '4.5'],
    ['450 bps', '4.5'],
    ['4,125', '4.125'],
    ['4⅛', '4.125'],
    ['-½', '-0.5'],
    ['(0.5%)', '-0.5'],
    ['4 1/3', '4.3333333333'],
  ]);

  refuses(read, [
    ['450', 'Enter a rate from −50% to 100%.'],
    ['-51', 'Enter a rate from −50% to 100%.'],
    ['100.1', 'Enter a rate from −50% to 100%.'],
    ['1.01234567891', 'at most 10 decimal places'],
    ['4.5.1', 'separators'],
    ['$5', '“$”'],
    ['5k', '“k”'],
    ['5% APY', 'APY'],
  ]);

  waitsOn(read, ['', '-', '.', '4 1', '4 1/', '4 per']);

  refusesAtOnce(read, ['450', '-51', '4.5.1']);

  neverScolds(read, ['-0.25%', '4 15/16', '4-1/2', '4,125 percent']);

  it('reads 0.05 as 0.05% and hints at 5%', () => {
    expect(outcome(read('0.05'))).toMatchObject({ value: '0.05', note: 'Read as 0.05%. For 5%, type 5.' });
  });

  it('hints after a decimal comma too', () => {
    expect(outcome(read('0,045'))).toMatchObject({
      value: '0.045',
      note: 'Read as 0.045%. For 4.5%, type 4.5.',
    });
  });

  it('does not hint at a rate the field would refuse', () => {
    expect(readPercent('0.3', { min: '0', max: '20' })).not.toHaveProperty('note');
  });
});
