import { describe, expect, it } from 'vitest';
import { readPrice } from '../../../src/numbers/read-price';
import { neverScolds, PRICES, readsSilently, readsAs, refuses, refusesAtOnce } from './tables';

describe('readPrice', () => {
  const read = (text: string) => readPrice(text, PRICES);

  readsSilently(read, [
    ['104.51558', '104.51558'],
    ['$99.50', '99.5'],
    ['99.5%', '99.5'],
  ]);

  readsAs(read, [
    ['99-16', '99.5'],
    ['99:16', '99.5'],
    ["99'16", '99.5'],
    ['99’16', '99.5'],
    ['99–16', '99.5'],
    ['99 16/32', '99.5'],
    ['99-16/32', '99.5'],
    ['99½', '99.5'],
    ['99,5', '99.5'],
    ['99-16+', '99.515625'],
    ['99-164', '99.515625'],
    ['99-16½', '99.515625'],
    ['99-16 1/2', '99.515625'],
    ['99-162', '99.5078125'],
    ['99-16¼', '99.5078125'],
    ['99-317', '99.99609375'],
    ['100-00', '100'],
    ['104,516', '104.516'],
  ]);

  it('hints that a very high price may be per $1,000', () => {
    const noteOn = (text) => readPrice(text, { min: '1', max: '10000' }).note;
    expect(noteOn('$995')).toBe('Read as 995 per 100. For $995 per $1,000, type 99.5.');
    expect(noteOn('499')).toBeUndefined();
  });

  refuses(read, [
    ['99-32', '00 to 31'],
    ['99-168', 'eighths'],
    ['99-16 3/2', 'eighths'],
    ['99-5', 'two digits'],
    ['600-16', 'Enter a price from 1 to 500.'],
    ['0-16', 'Enter a price from 1 to 500.'],
    ['501', 'Enter a price from 1 to 500.'],
  ]);

  refusesAtOnce(read, ['99-32', '600-16']);

  neverScolds(read, ['99-16+', '99:162', '99 16/32', '99-16 1/2']);
});
