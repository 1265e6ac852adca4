import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import definition from '../../../src/topics/the-formula/formula/definition';
import { createStore } from '../../../src/islands/runtime/store';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function start() {
  const store = createStore(definition, () => '');
  const type = (name, text, from = 1) => {
    for (let end = from; end <= text.length; end++) store.example.set({ [name]: text.slice(0, end) }, name);
  };
  return { store, type, shown: (name) => String(store.example.worked.values[name]) };
}

test.each([
  ['years', '100 dayz', '5'],
  ['principal', '$100/month', '10000'],
])('refused %s "%s" shows the figures from before the typing', (name, text, before) => {
  const { store, type, shown } = start();
  type(name, text);
  expect(store.example.current).toBe(false);
  expect(shown(name)).toBe(before);
});

test('a pause before the units does not make a figure of the number', () => {
  const { store, type, shown } = start();
  type('years', '100');
  vi.runAllTimers();
  expect([shown('years'), store.example.typing]).toEqual(['100', undefined]);
  type('years', '100 dayz', 4);
  expect(shown('years')).toBe('5');
});

test('a value that was left, or typed over whole, is the one to go back to', () => {
  const { store, type, shown } = start();
  type('years', '7');
  store.example.set({});
  type('years', '7x', 2);
  expect(shown('years')).toBe('7');
  type('years', '8');
  type('years', '100 dayz');
  expect(shown('years')).toBe('8');
});
