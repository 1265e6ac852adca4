import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { topics } from '../../../src/catalog/all-topics';

test.each(Object.keys(topics))('%s has a test file that checks it against its own words', (id) => {
  const source = readFileSync(`tests/topics/${id}/practice.test.ts`, 'utf8');
  expect(source).toContain(`/src/topics/${id}/practice/questions'`);
  expect(source).toContain('checkTopic(');
});
