import { readFileSync } from 'node:fs';
import Whole from 'decimal.js';
import { expect, test } from 'vitest';
import { UNUSED_METHODS, withoutUnused } from '../../../src/build/plugins/trim-decimal';

const source = readFileSync('node_modules/decimal.js/decimal.mjs', 'utf8');
const Trimmed = new Function(
  withoutUnused(source).replace('export default', 'return').replace('export var', 'var'),
)();

test('only the listed methods go, and the rest are as they were', () => {
  const kept = (holder) => Object.keys(holder).filter((name) => !UNUSED_METHODS.includes(name));
  expect(Object.keys(Trimmed)).toEqual(kept(Whole));
  expect(Object.keys(Trimmed.prototype)).toEqual(kept(Whole.prototype));
});

test('every method that is left gives what the whole library gives', () => {
  const outcome = (Library, name) => {
    try {
      return String(new Library('1.0225')[name](3));
    } catch (error) {
      return error.message;
    }
  };
  for (const name of Object.keys(Trimmed.prototype).filter((key) => Trimmed.prototype[key].call))
    expect(outcome(Trimmed, name), name).toBe(outcome(Whole, name));
  expect(+new Trimmed('1.0225').pow('10.5')).toBeCloseTo(1.0225 ** 10.5, 12);
});

test('a library that has changed its shape stops the build', () => {
  expect(() => withoutUnused(source.replace('P.cosine = P.cos =', 'P.cos ='))).toThrow('without cosine');
});
