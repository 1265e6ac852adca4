import { describe, expect, it } from 'vitest';
import { readMoney } from '../../../src/numbers/read-money';
import {
  MONEY,
  neverScolds,
  outcome,
  readsSilently,
  readsAs,
  refuses,
  refusesAtOnce,
  SIGNED_MONEY,
  waitsOn,
} from './tables';

describe('readMoney', () => {
  const read = (text: string) => readMoney(text, MONEY);

  readsSilently(read, [
    ['$1,030.23', '1030.23'],
    ['1,500', '1500'],
    ['1500.0000', '1500'],
    ['4.', '4'],
    ['4,', '4'],
    ['$.50', '0.5'],
    ['0.500', '0.5'],
    ['-0', '0'],
    ['-0.00', '0'],
    ['1,000,000,000,000', '1000000000000'],
    ['\ufeff25\u200b000\u200e', '25000'],
    ['"25,000"', '25000'],
    ['=25000', '25000'],
    ["'25000", '25000'],
    ['\t25000\r\n', '25000'],
    ['２５，０００', '25000'],
  ]);

  readsAs(read, [
    ['1.500.000', '1500000'],
    ['1 500 000', '1500000'],
    ['1\u202f500\u202f000', '1500000'],
    ['1.5M', '1500000'],
    ['1,5 m', '1500000'],
    ['1,500k', '1500000'],
    ["1'000.50", '1000.5'],
    ['1’000.50', '1000.5'],
    ['1.000,5', '1000.5'],
    ['1\u00a0000,50\u00a0€', '1000.5'],
    ['12,34,567', '1234567'],
    ['2.5k', '2500'],
    ['2,5 k$', '2500'],
    ['2½k', '2500'],
    ['2.5 thousand', '2500'],
    ['2.5E+03', '2500'],
    ['2,5E+03', '2500'],
    ['1.234 million', '1234000'],
    ['$1.234MM', '1234000'],
    ['2bn', '2000000000'],
    ['1 trillion', '1000000000000'],
    ['C$900', '900'],
    ['US$ 900', '900'],
    ['R$900', '900'],
    ['€900', '900'],
    ['£900', '900'],
    ['900 CAD', '900'],
    ['$900 CAD', '900'],
    ['900 $ CA', '900'],
    ['900 KES', '900'],
    ['900 MXN', '900'],
    ['900 kr', '900'],
    ['Rs.900', '900'],
    ['900円', '900'],
    ['900 dollars', '900'],
    ['+900', '900'],
    ['25.-', '25'],
    ['Fr. 25.–', '25'],
    ['25,--', '25'],
    ['1.500,-', '1500'],
    ['1.500k', '1500'],
  ]);

  refuses(read, [
    ['1.500', 'That could be $1,500 or $1.50. Type 1500 or 1.50.'],
    ['1.234', 'That could be $1,234 or $1.234. Type 1234 or 1.23.'],
    ['1030.225', 'at most 2 decimal places'],
    ['1e-999999999999999999', 'at most 2 decimal places'],
    ['abc 500', '“abc”'],
    ['500 abc', '“abc”'],
    ['50¢', '“¢”'],
    ['5%', '“%”'],
    ['k$5', '“k$”'],
    ['10²', 'Can’t read'],
    ['100\t200', 'more than one number'],
    ['100\n200', 'more than one number'],
    ['5kk', 'Can’t read'],
    ['1,0000', 'separators'],
    ['1234,500', 'separators'],
    ['1,000 000', 'separators'],
    ['0,500,000', 'separators'],
    ['100-200', 'range'],
    ['1/0', 'fraction'],
    ['½2', 'more than one number'],
    ['4 3/2', 'fraction'],
    ['12 000/12', 'fraction'],
    ['--5', 'signs'],
    ['-(5)', 'signs'],
    ['5)', 'signs'],
    ['(5', 'signs'],
    ['NaN', 'in digits'],
    ['Infinity', 'in digits'],
    ['$', 'in digits'],
    ['-1', 'from $0 to $1,000,000,000,000.'],
    ['(500)', 'from $0 to $1,000,000,000,000.'],
    ['1000000000000.01', 'from $0 to $1,000,000,000,000.'],
    ['1e999999999999999999999', 'from $0 to $1,000,000,000,000.'],
  ]);

  waitsOn(read, ['', '-', '.', '$', 'US', '1.500', '1,000,0', '1 0', '2 mill', '900 CA']);

  refusesAtOnce(read, ['1,0000', '-500', '2000000000000', 'abc 500']);

  neverScolds(read, [
    '$1,234,567.89',
    '1.234.567,89 €',
    '12,34,567',
    "1'000'000",
    'US$ 1.2 million',
    '2.5E+04',
  ]);

  it('says how another style was read', () => {
    expect(outcome(read('25.000,50'))).toMatchObject({ note: 'Read as $25,000.50.' });
  });

  it('takes the one reading of 1.500 that is in range', () => {
    expect(outcome(readMoney('1.500', { min: '25', max: '10000' }))).toMatchObject({
      value: '1500',
      note: 'Read as $1,500.',
    });
  });

  it('never shrinks 25,000 to $25 to fit a range', () => {
    expect(outcome(readMoney('25,000', { min: '25', max: '10000' }))).toMatchObject({
      message: 'Enter an amount from $25 to $10,000.',
    });
  });

  it('waits on an amount below the minimum', () => {
    expect(outcome(readMoney('2', { min: '25', max: '10000' }))).toMatchObject({
      ok: false,
      unfinished: true,
    });
  });
});

describe('readMoney on a practice answer', () => {
  const read = (text: string) => readMoney(text, SIGNED_MONEY, 6);

  readsSilently(read, [
    ['1030.225', '1030.225'],
    ['$1,030.225', '1030.225'],
    ['−$247.21', '-247.21'],
    ['–247.21', '-247.21'],
    ['1.500', '1.5'],
    ['1,500', '1500'],
  ]);

  readsAs(read, [
    ['$-247.21', '-247.21'],
    ['($247.21)', '-247.21'],
    ['$(247.21)', '-247.21'],
    ['247.21-', '-247.21'],
  ]);

  refuses(read, [['1.2345678', 'at most 6 decimal places']]);
});
