import { describe, expect, test } from 'vitest';
import { Decimal, roundHalfUp } from '../../../src/engine/basics/decimal';
import { growthFactor } from '../../../src/engine/growth/growth';
import { definitions } from '../../../src/catalog/all-examples';
import { workOut } from '../../../src/kit/example/evaluate';
import { figureValue } from '../../../src/kit/example/figure';
import misprints from '../../../content/figures/misprints.json';

test.each(misprints)('$example gives $right for $result, not the printed $printed', (misprint) => {
  const { results } = workOut(definitions[misprint.example], misprint.inputs).outcome;
  expect(figureValue(results[misprint.result])).toBe(misprint.right);
  expect(misprint.right).not.toBe(misprint.printed);
});

describe('the daily compounding misprint', () => {
  const { results } = workOut(definitions.frequency).outcome;
  const printed = (name) =>
    misprints.find(({ example, result }) => example === 'frequency' && result === name).printed;

  test.each(['daily', 'daily-interest', 'daily-gain'])('puts %s exactly one cent too high', (name) => {
    expect(new Decimal(printed(name)).minus(results[name].value).toFixed()).toBe('0.01');
  });

  test('is what a growth factor rounded to 1.82203 gives', () => {
    const factor = roundHalfUp(growthFactor(new Decimal('0.06'), 365, new Decimal(10)), 5);
    const balance = factor.times(10000);
    expect(factor.toFixed()).toBe('1.82203');
    expect(balance.toFixed(2)).toBe(printed('daily'));
    expect(balance.minus(10000).toFixed(2)).toBe(printed('daily-interest'));
    expect(balance.minus(results.monthly.value).toFixed(2)).toBe(printed('daily-gain'));
  });
});
