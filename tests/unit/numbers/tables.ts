import { expect, it } from 'vitest';
import type { Reading } from '../../../src/numbers/reading';

type Read = (text: string) => Reading<unknown>;

export const MONEY = { min: '0', max: '1000000000000' };
export const SIGNED_MONEY = { min: '-1000000000000', max: '1000000000000' };
export const RATES = { min: '-50', max: '100' };
export const YEARS = { min: '0', max: '100' };
export const PRICES = { min: '1', max: '500' };
export const DATES = { min: '1980-01-01', max: '2079-12-31' };
export const MONTHS = { min: '1998-09', max: '2060-12' };

/** A reading with its Decimal as text, ready to compare with a literal. */
export function outcome(reading: Reading<unknown>): Record<string, unknown> {
  return JSON.parse(JSON.stringify(reading));
}

export function readsSilently(read: Read, rows: [text: string, value: unknown][]): void {
  it.each(rows)('reads %j as %j with no note', (text, value) => {
    expect(outcome(read(text))).toEqual({ ok: true, value });
  });
}

/** Which of these get a note is in `notes.test.ts`. */
export function readsAs(read: Read, rows: [text: string, value: unknown][]): void {
  it.each(rows)('reads %j as %j', (text, value) => {
    const reading = outcome(read(text));
    expect([reading.ok, reading.value]).toEqual([true, value]);
  });
}

export function refuses(read: Read, rows: [text: string, cause: string][]): void {
  it.each(rows)('refuses %j, saying %j', (text, cause) => {
    expect(read(text)).toMatchObject({ ok: false, message: expect.stringContaining(cause) });
  });
}

export function waitsOn(read: Read, texts: string[]): void {
  it.each(texts)('waits for more after %j', (text) => {
    expect(read(text)).toMatchObject({ ok: false, unfinished: true });
  });
}

export function refusesAtOnce(read: Read, texts: string[]): void {
  it.each(texts)('does not wait for more after %j', (text) => {
    expect(read(text)).toMatchObject({ ok: false, unfinished: false });
  });
}

export function neverScolds(read: Read, texts: string[]): void {
  it.each(texts)('scolds no keystroke on the way to %j', (text) => {
    const starts = [...text].map((_, length) => text.slice(0, length));
    const scolded = starts.filter((start) => {
      const reading = read(start);
      return !reading.ok && !reading.unfinished;
    });
    expect(scolded).toEqual([]);
    expect(read(text).ok).toBe(true);
  });
}
