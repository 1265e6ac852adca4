import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { workOut } from '../../../src/kit/example/evaluate';
import { figureValue } from '../../../src/kit/example/figure';
import misprints from '../../../content/figures/misprints.json';

test.each(misprints)('$example gives $right for $result, not the printed $printed', (misprint) => {
  const { results } = workOut(definitions[misprint.example], misprint.inputs).outcome;
  expect(figureValue(results[misprint.result])).toBe(misprint.right);
  expect(misprint.right).not.toBe(misprint.printed);
});
