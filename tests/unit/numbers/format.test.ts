import { describe, expect, it } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import {
  formatAmount,
  formatCount,
  formatMoney,
  formatNumber,
  formatPercent,
  formatShort,
  plain,
} from '../../../src/numbers/format';
import { formatDate, formatMonth, isoDate, isoMonth } from '../../../src/numbers/format-date';

function writes(format: (value: Decimal) => string, rows: [value: string, text: string][]): void {
  it.each(rows)('writes %s as %s', (value, text) => {
    expect(format(new Decimal(value))).toBe(text);
  });
}

describe('formatMoney', () => {
  writes(formatMoney, [
    ['1030.225', '$1,030.23'],
    ['999.995', '$1,000.00'],
    ['-247.205', '−$247.21'],
    ['-0.004', '$0.00'],
    ['-0', '$0.00'],
    ['999999999999999999.99', '$999,999,999,999,999,999.99'],
    ['1e18', '≈$1.0000 × 10¹⁸'],
    ['-1.23456e100', '≈−$1.2346 × 10¹⁰⁰'],
  ]);
});

describe('formatAmount', () => {
  writes(formatAmount, [
    ['25000', '$25,000'],
    ['25000.5', '$25,000.50'],
  ]);
});

describe('formatNumber to between one and six places', () => {
  writes(
    (value) => formatNumber(value, 6, 1),
    [
      ['1234.5678915', '1,234.567892'],
      ['2', '2.0'],
      ['1e-7', '0.0'],
    ],
  );
});

describe('formatPercent', () => {
  writes(formatPercent, [
    ['0.045', '4.5%'],
    ['0.06167781', '6.1678%'],
    ['-0.005', '−0.5%'],
    ['-1e-9', '0%'],
  ]);
});

describe('formatCount', () => {
  writes(
    (value) => formatCount(value, 'year'),
    [
      ['0', '0 years'],
      ['1', '1 year'],
      ['1.00001', '1 year'],
      ['2.5', '2.5 years'],
    ],
  );
});

describe('formatShort', () => {
  writes(formatShort, [
    ['0.5', '0.5'],
    ['1500', '1.5k'],
    ['9.96e39', '1e40'],
  ]);

  writes(
    (value) => formatShort(value, true),
    [
      ['0', '$0'],
      ['950', '$950'],
      ['25000', '$25k'],
      ['1250000', '$1.25M'],
      ['-3e9', '−$3B'],
      ['1e12', '$1T'],
      ['2.5e15', '$2.5e15'],
      ['-2e15', '−$2e15'],
    ],
  );
});

describe('plain to two places', () => {
  writes(
    (value) => plain(value, 2),
    [
      ['31230.075', '31230.08'],
      ['-1.5', '-1.50'],
      ['-0.001', '0.00'],
    ],
  );
});

describe('the date formats', () => {
  it.each([
    ['Mar 7, 2023', formatDate],
    ['Mar 2023', formatMonth],
    ['2023-03-07', isoDate],
    ['2023-03', isoMonth],
  ])('write the seventh of March as %s', (text, format) => {
    expect(format({ year: 2023, month: 3, day: 7 })).toBe(text);
  });
});
