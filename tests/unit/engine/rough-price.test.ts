import { expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { roughPrice } from '../../../src/engine/bonds/rough-price';

test.each([0.04, 0, -0.01])('at %d a period, it is the payments discounted one by one', (i) => {
  const price = roughPrice(new Decimal(3), new Decimal(i), 104);
  expect(price(3)).toBeCloseTo(3 / (1 + i) + 3 / (1 + i) ** 2 + 107 / (1 + i) ** 3, 9);
  expect(price(0)).toBe(104);
});
