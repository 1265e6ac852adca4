import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import {
  formatAmount,
  formatCount,
  formatMoney,
  formatNumber,
  formatPercent,
  plain,
} from '../../../src/numbers/format';
import { formatDate, formatMonth, isoDate, isoMonth } from '../../../src/numbers/format-date';
import { readDate, readMonth } from '../../../src/numbers/read-date';
import { readMoney } from '../../../src/numbers/read-money';
import { readNumber } from '../../../src/numbers/read-number';
import { readPercent } from '../../../src/numbers/read-percent';
import { readPrice } from '../../../src/numbers/read-price';
import { readYears } from '../../../src/numbers/read-years';
import { MAX_TYPED_LENGTH } from '../../../src/numbers/typed-text';
import { DATES, MONEY, MONTHS, outcome, PRICES, RATES, SIGNED_MONEY, YEARS } from './tables';

// Wholly random text seldom gets past the first pattern, so most is built from the grammar's own pieces.
const PIECES = [
  ..."00112359..,,' -−+()/:$€%½kmey#\t",
  ...'000 12 2023 -01 e99 usd months jan NaN Infinity'.split(' '),
];
const anyText = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.array(fc.constantFrom(...PIECES), { maxLength: 9 }).map((pieces) => pieces.join('')),
  },
  fc.string({ unit: 'binary', maxLength: 30 }),
  fc
    .tuple(fc.constantFrom(...PIECES), fc.constantFrom(...PIECES))
    .map(([piece, end]) => piece.repeat(60).slice(0, 50) + end),
);

describe.each([
  ['readMoney', readMoney, MONEY],
  ['readPercent', readPercent, RATES],
  ['readYears', readYears, YEARS],
  ['readNumber', readNumber, SIGNED_MONEY],
  ['readPrice', readPrice, PRICES],
  ['readDate', readDate, DATES],
  ['readMonth', readMonth, MONTHS],
])('%s', (_, read, range) => {
  it('gives any text a value in range or a short, named refusal', async () => {
    const property = fc.property(anyText, (text) => {
      const reading = read(text, range);
      expect(reading.ok ? (reading.note ?? '') : reading.message).not.toMatch(
        /NaN|Infinity|undefined|−\$?0(\.0+)?[% .]?$/,
      );
      if (!reading.ok) return /^[A-Z].{10,160}\.$/s.test(reading.message);
      const { value } = reading;
      if (Decimal.isDecimal(value))
        return value.gte(range.min) && value.lte(range.max) && value.valueOf() !== '-0';
      const iso = 'day' in value ? isoDate(value) : isoMonth(value);
      return iso >= range.min && iso <= range.max;
    });
    await fc.assert(property, { numRuns: 3000 });
  });

  it('reads text of the greatest length', () => {
    expect(read(range.max.padEnd(MAX_TYPED_LENGTH), range).ok).toBe(true);
  });

  it.each([61, 1_000_000])('refuses %i characters by their length alone', (length) => {
    expect(read(range.max.padEnd(length), range)).toEqual({
      ok: false,
      message: expect.stringMatching(/^Use at most 60 characters, like ./),
      unfinished: false,
    });
  });
});

function decimals(min: bigint, max: bigint, places: number): fc.Arbitrary<Decimal> {
  return fc.bigInt({ min, max }).map((digits) => new Decimal(`${digits}e-${places}`));
}

const amounts = fc.oneof(decimals(-(10n ** 14n), 10n ** 14n, 2), decimals(0n, 10n ** 6n, 0));

describe('formatting and then reading', () => {
  it.each([
    ['money', amounts, formatMoney, readMoney, SIGNED_MONEY],
    ['an amount', amounts, formatAmount, readMoney, SIGNED_MONEY],
    ['a plain decimal', amounts, (value: Decimal) => plain(value, 2), readMoney, SIGNED_MONEY],
    [
      'a rate',
      decimals(-50_000n, 100_000n, 3),
      (value: Decimal) => formatPercent(value.div(100)),
      readPercent,
      RATES,
    ],
    ['a term', decimals(0n, 100_000n, 3), (value: Decimal) => formatCount(value, 'year'), readYears, YEARS],
    ['a number', decimals(0n, 10n ** 10n, 6), (value: Decimal) => formatNumber(value, 6), readNumber, MONEY],
    [
      'a price',
      decimals(10n ** 6n, 5n * 10n ** 8n, 6),
      (value: Decimal) => formatNumber(value, 6),
      readPrice,
      PRICES,
    ],
  ])('gives back %s, with no note', async (_, values, format, read, range) => {
    await fc.assert(
      fc.property(values, (value) => {
        expect(outcome(read(format(value), range))).toEqual({ ok: true, value: value.toString() });
      }),
    );
  });

  it.each(['en-US', 'en-IN', 'en-CA', 'fr-CA', 'fr-FR', 'de-DE', 'de-CH', 'pt-BR', 'sv-SE', 'nl-NL'])(
    'gives back money written for %s',
    async (locale) => {
      const local = new Intl.NumberFormat(locale, { style: 'currency', currency: 'CAD' });
      await fc.assert(
        fc.property(amounts, (value) => {
          expect(outcome(readMoney(local.format(value.toNumber()), SIGNED_MONEY)).value).toBe(
            value.toString(),
          );
        }),
      );
    },
  );

  it('gives back a date and a month', async () => {
    const instants = fc.date({
      min: new Date('1998-09-01'),
      max: new Date('2060-12-31'),
      noInvalidDate: true,
    });
    await fc.assert(
      fc.property(instants, (instant) => {
        const month = { year: instant.getUTCFullYear(), month: instant.getUTCMonth() + 1 };
        const date = { ...month, day: instant.getUTCDate() };
        for (const text of [formatDate(date), isoDate(date)])
          expect(readDate(text, DATES)).toEqual({ ok: true, value: date });
        for (const text of [formatMonth(month), isoMonth(month)])
          expect(readMonth(text, MONTHS)).toEqual({ ok: true, value: month });
      }),
    );
  });
});
