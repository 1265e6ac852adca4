import { describe } from 'vitest';
import { readNumber } from '../../../src/numbers/read-number';
import { readsSilently, readsAs, refuses } from './tables';

describe('readNumber', () => {
  const read = (text: string) => readNumber(text, { min: '-1', max: '10000' });

  readsSilently(read, [
    ['20', '20'],
    ['1.249203', '1.249203'],
    ['1,560', '1560'],
    ['1.560', '1.56'],
    ['-0.05', '-0.05'],
  ]);

  readsAs(read, [
    ['1,249203', '1.249203'],
    ['2.25E-02', '0.0225'],
    ['1 560', '1560'],
  ]);

  refuses(read, [
    ['5%', '“%”'],
    ['$5', '“$”'],
    ['10001', 'Enter a number from −1 to 10,000.'],
  ]);
});
