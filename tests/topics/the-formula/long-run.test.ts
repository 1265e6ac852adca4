import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

test('the home page’s picture runs on until the curve shows', () => {
  expect(taught('formula').labels('long-run')).toEqual([
    'Deposit $10,000.00',
    'Interest $21,000.00',
    `Interest on interest ${dollars(10_000 * 1.03 ** 70 - 31_000)}`,
  ]);
});
