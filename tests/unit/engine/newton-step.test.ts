import { expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { newtonStep } from '../../../src/engine/basics/newton-step';

const step = (valueAt, target, rate) =>
  +newtonStep(valueAt, new Decimal(target), new Decimal(rate), new Decimal('0.0001'));

test('one step is enough where the logarithm is straight', () => {
  expect(step((rate) => rate.times(-10).exp(), 0.5, 0.3)).toBeCloseTo(Math.LN2 / 10, 12);
});

test('a few steps settle on a strip’s yield', () => {
  const worth = (rate) => rate.div(2).plus(1).pow(-20);
  const found = [1, 2, 3, 4].reduce((rate) => step(worth, 0.4, rate), 0);
  expect(found).toBeCloseTo(2 * (2.5 ** 0.05 - 1), 10);
});
