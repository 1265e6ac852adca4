import * as fc from 'fast-check';
import { mapInputs } from '../../src/kit/example/evaluate';

const decimals = (min, max, places) =>
  fc
    .integer({ min: min * 10 ** places, max: max * 10 ** places })
    .map((units) => String(Number((units / 10 ** places).toFixed(places))));

const padded = (min, max) => fc.integer({ min, max }).map((value) => String(value).padStart(2, '0'));
const dateOf = (...parts) => fc.tuple(...parts).map((values) => values.join('-'));

const BY_KIND = {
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

const rowOf = (...cells) => fc.tuple(...cells).map((texts) => texts.join(':'));
const rowsOf = (row, minLength, maxLength) =>
  fc.array(row, { minLength, maxLength }).map((rows) => rows.join(';'));

const flowAmount = fc
  .tuple(
    fc.constantFrom('', '-'),
    fc.oneof(BY_KIND.money, BY_KIND.money, fc.constantFrom('x', 'x', '2x', 'x/3')),
  )
  .map((parts) => parts.join(''));
const flow = fc.oneof(
  rowOf(BY_KIND.years, flowAmount),
  rowOf(BY_KIND.years, flowAmount, decimals(1, 100, 0), fc.constantFrom(1, 2, 4, 12, 24, 26, 52, 365)),
);
const rateFrom = (from) =>
  rowOf(from, BY_KIND.percent, fc.constantFrom(1, 2, 2, 4, 12, 26, 365, 'continuous'));

/** Inputs that are lists of rows, by example. */
export const ROW_LISTS = {
  'mortgage-plan': {
    lumps: rowsOf(
      fc.tuple(decimals(1, 320, 0), BY_KIND.money).map((cells) => cells.join(':')),
      0,
      4,
    ),
  },
  timeline: {
    flows: rowsOf(flow, 1, 7),
    rates: fc
      .tuple(rateFrom(fc.constant('0')), rowsOf(rateFrom(decimals(1, 40, 1)), 0, 4))
      .map((rows) => rows.join(';')),
  },
};

/** Texts that each field accepts by itself, with the ends of the ranges well represented. */
export function arbitraryInputs(definition) {
  return fc.record(
    mapInputs(definition, (input, name) => {
      const initial = fc.constant(input.initial);
      if (input.options) return fc.constantFrom(...input.options.map(([value]) => value));
      const sizes = ROW_LISTS[definition.id]?.[name] ?? BY_KIND[input.kind] ?? initial;
      const isSigned = input.kind === 'money' && input.read('-1').ok;
      const texts = isSigned
        ? fc.oneof(
            sizes,
            sizes.map((text) => `-${text}`),
          )
        : sizes;
      const varied = texts.map((text) => (input.read(text).ok ? text : input.initial));
      return fc.oneof({ arbitrary: varied, weight: 3 }, { arbitrary: initial, weight: 1 });
    }),
  );
}
