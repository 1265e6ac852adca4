import * as fc from 'fast-check';

export const decimals = (min, max, places) =>
  fc
    .integer({ min: min * 10 ** places, max: max * 10 ** places })
    .map((units) => String(Number((units / 10 ** places).toFixed(places))));

const padded = (min, max) => fc.integer({ min, max }).map((value) => String(value).padStart(2, '0'));
const dateOf = (...parts) => fc.tuple(...parts).map((values) => values.join('-'));

/** What might be typed in a field, by the kind of its input. */
export const BY_KIND = {
  money: fc.oneof(fc.constantFrom('0', '0.01', '1', '1000000000000'), decimals(0, 1_000_000, 2)),
  percent: fc.oneof(fc.constantFrom('0', '-50', '100', '99', '0.0000000001'), decimals(-5, 40, 3)),
  years: fc.oneof(
    fc.constantFrom('0', '1', '0.5', '7 months', '0.0001', '50', '100'),
    decimals(0, 40, 2),
    decimals(1, 40, 0),
  ),
  number: fc.oneof(
    fc.constantFrom('0', '1', '2', '12', '365', '0.5', '36500'),
    decimals(1, 400, 0),
    decimals(0, 60, 2),
  ),
  price: fc.oneof(fc.constantFrom('100', '99-16+', '1'), decimals(40, 160, 3)),
  date: dateOf(padded(2015, 2060), padded(1, 12), padded(1, 31)),
  span: fc.oneof(
    fc.constantFrom('0d', '1d', '12m10d', '1200m'),
    fc.nat(400).map((days) => `${days}d`),
    fc.nat(60).map((months) => `${months}m`),
  ),
  month: dateOf(padded(1998, 2060), padded(1, 12)),
};

export const rowOf = (...cells) => fc.tuple(...cells).map((texts) => texts.join(':'));
export const rowsOf = (row, minLength, maxLength) =>
  fc.array(row, { minLength, maxLength }).map((rows) => rows.join(';'));
