import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { sourceOf } from '../../../src/islands/classroom/questions/load-paper';
import { BLANK, resultsToAsk } from '../../../src/islands/classroom/questions/wording';
import { ownQuestion, readCase } from '../../../src/classroom/assignment/own-question';
import { readAsk } from '../../../src/classroom/assignment/assignment-link';
import { markTries } from '../../../src/classroom/assignment/results';
import { mark } from '../../../src/practice/marking/mark';
import { answerText, answerValue } from '../../../src/kit/questions/precision';
import { isSweeping } from '../../sweeps';
import { seededExamples } from '../../support/seeded-examples';
import { askedOf as asked, exampleOf } from './support';

test('a question is the story, with the teacher’s numbers and a blank', () => {
  const question = asked('loan/balance?principal=2000&rate=10&years=1');
  expect(question.text).toMatch(/\$2,000 at 10% .* 1 year\..* ______\.$/);
  // 2,000 × 1.05 × 1.05, and 2,000 × 1.1 × 1.1
  expect(mark(question, '2205').outcome).toBe('right');
  expect(mark(question, '2420').slip.name).toBe('Rate not halved');
});

test('a student’s varied numbers are the ones that are marked', () => {
  const principals = ['Ana', 'Bo', 'Cy'].map((name) => {
    const question = asked('loan/balance/vary?principal=2000&rate=10&years=1', name);
    const principal = Number(/\$([\d,]+)/.exec(question.text)[1].replace(',', ''));
    expect(mark(question, String((principal * 11025) / 10000)).outcome).toBe('right');
    return principal;
  });
  expect(new Set(principals).size).toBe(3);
});

test('a problem that asks for the rate is varied too', () => {
  const answers = ['Ana', 'Bo', 'Cy'].map(
    (name) => `${asked('calculator/answer/vary?solve=rate', name).answer}`,
  );
  expect(new Set(answers).size).toBe(3);
});

test('the time is not told where the number of payments is asked for', () => {
  expect(asked('mortgage-plan/payments').text).not.toContain('25 years');
});

test('later fields are told only if they bear on the answer', () => {
  expect(asked('mortgage/payment?renewal-rate=7.25').text).not.toContain('7.25%');
  expect(asked('mortgage/renewal-payment?renewal-rate=7.25').text).toContain('7.25%');
});

test('rows are told in words, and their sums are varied', () => {
  expect(asked('timeline/answer?flows=1:500;2:-x').text).toMatch(
    /Receive \$500 at 1 year\. Pay x at 2 years\./,
  );
  expect(asked('timeline/answer/vary?flows=1:500;2:-x').text).toMatch(
    /Receive \$(?!500)\d+ at 1 year\. Pay x at/,
  );
});

test('a rate that the example looks up is given', () => {
  // The Treasury's composite rate for bonds issued in January 2022.
  expect(asked('i-bond/value').text).toContain('7.12%');
});

test.each([
  ['cd/balance?rate=soon', /rate/i],
  ['cd/constructor', /no result called “constructor”/],
])('%s is refused', (ask, message) => {
  expect(sourceOf(exampleOf('cd'), readAsk(ask)).message).toMatch(message);
});

test.each(Object.keys(definitions))(
  'every result of %s makes a question that keeps its answer back',
  (id) => {
    const example = exampleOf(id);
    const own = readCase(example.definition, readAsk(`${id}/`)).value;
    const results = resultsToAsk(example.story, own);
    expect(results.length).toBeGreaterThan(0);
    const given = Object.values(own.texts).join(' ');
    for (const [result] of results) {
      const { wording } = sourceOf(example, readAsk(`${id}/${result}`)).value;
      const question = ownQuestion(own, result, wording, example.slips);
      const { text, answer, precision } = question;
      expect(text.split(BLANK), text).toHaveLength(2);
      expect(text).not.toMatch(/undefined|[<>{}]|import /);
      if (
        precision.kind === 'money' &&
        !answer.isInteger() &&
        !given.includes(answerText(answer, precision).slice(1))
      )
        expect(`${text} ${own.worked.outcome.convention}`).not.toContain(answerText(answer, precision));
      expect(mark(question, answerValue(answer, precision)).outcome).toBe('right');
    }
    expect(new Set(['Ana', 'Bo', 'Cy'].map((name) => asked(`${id}//vary`, name).text)).size).toBeGreaterThan(
      1,
    );
  },
);

test.each(Object.keys(definitions))(
  '%s makes a question that can be marked, whatever the teacher’s numbers',
  async (id) => {
    const example = exampleOf(id);
    for (const { link } of await seededExamples(example.definition, isSweeping ? 30 : 3)) {
      const ask = `${id}//vary${link}`;
      if (!sourceOf(example, readAsk(ask)).ok) continue;
      const question = asked(ask);
      expect(question.text, ask).not.toMatch(/undefined|NaN/);
      expect(mark(question, answerValue(question.answer, question.precision)).outcome, ask).toBe('right');
      expect(mark(question, '-987654321').outcome, ask).toBe('wrong');
    }
  },
  60_000,
);

test('a prepayment charge is asked for without saying which estimate is the greater', () => {
  const { text } = asked('mortgage-penalty/charge');
  expect(text).toContain('the greater of the two');
  expect(text).not.toContain('Here that is');
});

// 4.3% twice a year is 4.346225%, and 1% is 1.0025%. 6% daily is 6.1831%, and continuously 6.1837%.
test.each([
  ['rate=4.3', 2, '4.3', 'wrong', 'wrong'],
  ['rate=4.3', 2, '4.35', 'right', 'first'],
  ['rate=1', 4, '1.0025', 'right', 'first'],
  ['rate=1', 4, '1.00', 'unreadable', 'first'],
  ['frequency=365', 4, '6.1837', 'wrong', 'wrong'],
  ['frequency=365', 4, '6.183', 'rounding', 'first'],
  ['frequency=365', 4, '6.18', 'unreadable', 'first'],
])(
  'the APY at %s is asked to %i places: %s is %s, and %s in a receipt already sent',
  (query, places, text, outcome, standing) => {
    const question = asked(`apy/apy?${query}`);
    expect([question.precision.places, mark(question, text).outcome]).toEqual([places, outcome]);
    expect(markTries(question, { first: text, last: text }).standing).toBe(standing);
  },
);
