import { afterEach, describe, expect, test } from 'vitest';
import { definitions, formulasOf } from '../../../src/catalog/all-examples';
import { topics } from '../../../src/catalog/all-topics';
import { askableResults, readCase } from '../../../src/classroom/assignment/own-question';
import { markTries } from '../../../src/classroom/assignment/results';
import { moodleXml } from '../../../src/classroom/formats/moodle';
import { Decimal } from '../../../src/engine/basics/decimal';
import { answerText, answerValue, instruction, unitsOf } from '../../../src/kit/questions/precision';
import { CURRENCIES, currencyCoded } from '../../../src/numbers/currencies';
import { DOLLAR, inCurrency, setCurrency } from '../../../src/numbers/currency';
import { formatMoney } from '../../../src/numbers/format';
import { drawQuestion } from '../../../src/practice/drawing/generate';
import { mark } from '../../../src/practice/marking/mark';
import { markLine } from '../../../src/practice/marking/mark-line';
import { readAnswer } from '../../../src/practice/marking/read-answer';
import { hasSeen, withFirstTry } from '../../../src/practice/progress/record';
import { openProgress } from '../../../src/practice/progress/store';
import { isSweeping } from '../../sweeps';
import { askedOf, assignmentAt, paperFor } from './support';

const STRAY = /\$|(?<![\w-])(dollar|cent)s?(?![\w-])/i;
const OTHERS = isSweeping ? ['INR', 'XXX', 'CZK'] : ['INR'];
const DOLLAR_TOPICS = [
  'bond-prices-and-yields',
  'canadian-mortgages',
  'ee-bonds',
  'savings-bonds',
  'your-own-mortgage',
];

afterEach(() => setCurrency(DOLLAR));

/** What a student might send: right, near, rough, each slip, and each figure of the question. */
function triesAt({ answer, precision, slips, givens, choices }) {
  if (choices) return choices.map(({ key }) => key);
  const right = answerValue(answer, precision);
  const others = [...slips.slice(0, 4).map(({ value }) => value), ...givens, answer.times(1.3)];
  const near = [(+right + 0.01).toFixed(2), (+right).toFixed(0), `${right} * 1`];
  return [right, ...near, ...others.map((value) => answerValue(value, precision))];
}

/** All that a question can say, on a page, a key or a file. */
function wordsOf(question, tries) {
  const { text, hint, steps, choices = [], lines, slips, roundings, precision, answer, worked } = question;
  const quiz = [{ title: 'Quiz', questions: question.choices ? [] : [{ name: '1', question }] }];
  const { id } = worked.definition;
  return [
    text,
    hint,
    worked.outcome.convention,
    instruction(precision),
    ...unitsOf(precision),
    answerText(answer, precision),
    ...[...steps, ...choices, ...lines, ...slips, ...roundings].flatMap(Object.values),
    ...tries.flatMap((typed) => Object.values(mark(question, typed))),
    ...lines.flatMap((_, at) => Object.values(markLine(question, at, '7 * 1'))),
    moodleXml(quiz, { [id]: formulasOf(id) }),
  ].filter((each) => typeof each === 'string');
}

function figuresOf(question, tries) {
  const { inputs, answer, givens, slips, roundings, precision } = question;
  const marks = tries.map((last) => markTries(question, { first: last, last }));
  return {
    inputs,
    places: precision.places,
    values: [answer, ...givens, ...[...slips, ...roundings].map(({ value }) => value)].map(String),
    marks: marks.map(({ standing, slips: made }) => [standing, made.map(({ id }) => id)]),
  };
}

function expectSameQuestion(make, keepsDollars) {
  setCurrency(DOLLAR);
  const usual = make();
  const tries = triesAt(usual);
  const [figures, words] = [figuresOf(usual, tries), keepsDollars && wordsOf(usual, tries)];
  const asked = (question) => ({ topic: 'any', kind: 'any', question });
  const progress = withFirstTry(openProgress(null), asked(usual), 'right', 1);
  for (const code of OTHERS) {
    setCurrency(currencyCoded(code));
    const question = make();
    expect(figuresOf(question, tries), usual.text).toEqual(figures);
    expect(hasSeen(progress, asked(question)), usual.text).toBe(true);
    const said = wordsOf(question, tries);
    if (keepsDollars) expect(said).toEqual(words);
    else expect(said.filter((text) => STRAY.test(text))).toEqual([]);
    // No sentence is added or left out.
    expect(question.text.split(/[.?] /).length, question.text).toBe(usual.text.split(/[.?] /).length);
  }
}

describe('another currency changes only the words', () => {
  test.each(Object.keys(topics))('in the topic %s', (id) => {
    for (const kind of topics[id].kinds)
      for (let number = 1; number <= (isSweeping ? 4 : 1); number += 1)
        expectSameQuestion(
          () => drawQuestion(kind, assignmentAt(`seed=2-${number}`).seed, id),
          DOLLAR_TOPICS.includes(id),
        );
  });

  test.each(Object.keys(definitions))('in a teacher’s own question from %s', (id) => {
    const results = askableResults(readCase(definitions[id], { query: '' }).value.worked);
    for (const result of isSweeping ? results : results.slice(0, 1))
      expectSameQuestion(() => askedOf(`${id}/${result}/vary`), definitions[id].keepsDollars);
  });

  test('in a paper long enough to draw a question twice', () => {
    const assignment = assignmentAt('topics=cd-by-hand&kinds=cd-by-hand.factor&count=40&seed=2-7');
    const drawn = () => [...paperFor(assignment).questionsFor('Ana')].map(({ inputs }) => inputs);
    expect(inCurrency(currencyCoded('XXX'), drawn)).toEqual(drawn());
  });
});

test('a question in rupees is written by lakhs', () => {
  setCurrency(currencyCoded('INR'));
  const question = askedOf('formula/balance?principal=150000&rate=10&years=1');
  expect(question.text).toContain('₹1,50,000');
  // 150000 × 1.05²
  expect(mark(question, '₹1,50,000 × 1.05^2')).toMatchObject({
    outcome: 'right',
    message: 'The answer is ₹1,65,375.00.',
  });
  expect(instruction(question.precision)).toBe('Answer in rupees, to the nearest paisa.');
});

describe('an answer is read the same on any page', () => {
  const read = (text) => readAnswer(text, { kind: 'money', places: 2 }).value?.toString();

  test.each(CURRENCIES)('when written as $name', (each) => {
    const [large, small] = ['1249932.86', '50'].map((amount) =>
      inCurrency(each, () => formatMoney(new Decimal(amount))),
    );
    const typed = large.replaceAll('\u00a0', ' ');
    // With no sign to begin it, a comma would part the arguments.
    const argument = each.code === 'XXX' ? typed.replaceAll(',', '') : typed;
    const texts = [large, typed, `Balance ${typed}`, `${typed} × 2 + ${small}`, `FV(0, 1, 0, -${argument})`];
    for (const page of [DOLLAR, each])
      expect(inCurrency(page, () => texts.map(read))).toEqual([
        ...Array(3).fill('1249932.86'),
        '2499915.72',
        '1249932.86',
      ]);
  });

  test.each(CURRENCIES)('when followed by $units', ({ units }) => {
    expect([`500 ${units}`, `250 * 2 ${units}.`].map(read)).toEqual(['500', '500']);
  });

  test('commas among arguments still part them, and a cell is still named', () => {
    expect(read('FV(0,12,-10,-100)')).toBe('220');
    expect(read('-FV(0,12,10,100)')).toBe('220');
    expect(readAnswer('R2 * 3', { kind: 'money', places: 2 }).message).toContain('R2 holds');
  });
});
