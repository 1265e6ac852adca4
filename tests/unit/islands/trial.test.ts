import { expect, test } from 'vitest';
import { standingOf } from '../../../src/islands/lesson/trial';
import { fieldTexts } from '../../../src/kit/example/evaluate';
import loan from '../../../src/topics/loans/loan/definition';

const texts = (given) => fieldTexts(loan, given);
const tried = (before, after) => ({ prompt: '', before: texts(before), after: texts(after) });
const trial = tried({ principal: '8000', years: '3' }, { principal: '8000000', years: '6' });

test('the same numbers, written another way, are no edit', () => {
  expect(standingOf(loan, trial, { ...trial.after, principal: '8000000' })).toEqual({
    own: trial.before,
    isUnedited: true,
  });
});

test('what the reader typed since is theirs, and the rest goes back', () => {
  expect(standingOf(loan, trial, { ...trial.after, years: '9', rate: '2' })).toEqual({
    own: texts({ principal: '8000', years: '9', rate: '2' }),
    isUnedited: false,
  });
});

test('nothing is left to undo once each of its numbers is typed over, or after Reset', () => {
  expect(standingOf(loan, trial, texts({ principal: '5', years: '9' }))).toBeUndefined();
  expect(standingOf(loan, tried({ principal: '8000' }, { rate: '1' }), texts({}))).toBeUndefined();
});
