import { expect, test } from 'vitest';
import { outcomeOf } from '../../support/outcomes';

test('simple interest explains a balance below zero', () => {
  expect(outcomeOf('simple-interest', 'rate=-20').convention).toContain('past zero');
  expect(outcomeOf('simple-interest').convention).not.toContain('past zero');
});
