import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { topics } from '../../../src/practice/catalog';

test.each(Object.keys(topics))('%s has a test file that checks it against its own words', (id) => {
  const source = readFileSync(`tests/unit/practice/topics/${id}.test.ts`, 'utf8');
  expect(source).toContain(`/src/practice/topics/${id}'`);
  expect(source).toContain('checkTopic(');
});
