import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { NEW_ATTEMPT, withAnswer, withHint, withSolution } from '../../../src/practice/marking/attempt';
import { topics } from '../../../src/catalog/all-topics';
import { questionAt } from '../../../src/practice/drawing/generate';
import { hintSteps } from '../../../src/practice/marking/hints';
import { markBlank } from '../../../src/practice/marking/mark-blank';
import { mark } from '../../../src/practice/marking/mark';
import { isTellable } from '../../../src/kit/questions/diagnoses';
import { pose } from '../../../src/kit/questions/pose';
import { instruction } from '../../../src/kit/questions/precision';
import { readAnswer } from '../../../src/practice/marking/read-answer';
import { balanceDraft } from '../../../src/topics/the-formula/practice/questions';
import { taught } from '../../support/taught';

function balanceQuestion(principal, rate, years) {
  const terms = { principal: new Decimal(principal), rate: new Decimal(rate), years: new Decimal(years) };
  return pose(balanceDraft('Find the balance.', terms));
}

/** A kind's question, with these numbers in place of those it would draw. */
function questionWith(topic, kind, ...draws) {
  const next = () => draws.shift();
  const random = {
    pick: next,
    whole: next,
    amount: () => new Decimal(next()),
    rate: () => new Decimal(next()).div(100),
  };
  return pose(topics[topic].kinds.find(({ id }) => id === kind).draft(random));
}

const outcomeOf = (question, text) => mark(question, text).outcome;

describe('$10,000 at 5% for 10 years', () => {
  const question = balanceQuestion(10000, 0.05, 10);

  test.each([
    ['26,532.98', 'Rate not halved', 'Find the rate for one period'],
    ['12,800.85', 'Periods not doubled', 'Count the periods'],
    ['13,448.89', 'Exponent 2 + t', 'Count the periods'],
    ['16,288.95', 'Compounded yearly', 'Find the rate for one period'],
    ['15,000.00', 'Simple interest', 'Find the balance'],
    ['6,386.16', 'Interest given for the balance', 'Find the balance'],
    ['10,050.12', 'Rate divided by 100 twice', 'Find the rate for one period'],
    ['16,400.00', 'Factor rounded to 1.64', 'Find the balance'],
    ['16,486.37', 'APY used as the nominal rate', 'Find the rate for one period'],
  ])('%s is the slip "%s"', (text, name, step) => {
    const { outcome, slip } = mark(question, text);
    expect([outcome, slip.name, question.steps[slip.step].title]).toEqual(['wrong', name, step]);
    expect(slip.value.toFixed(2)).toBe(text.replace(',', ''));
  });

  test('16,386.14 is a ledger’s figure, and no slip', () => {
    const result = mark(question, '16,386.14');
    expect(result.outcome).toBe('rounding');
    expect(result.slip).toBeUndefined();
    expect(result.message).toMatch(/ledger.*\$16,386\.16, \$0\.02 more/);
  });

  test.each([
    '16386.16',
    '$16,386.16',
    ' 16 386,16 $ ',
    '16.386,16',
    'USD 16386.16',
    '16386.1644029',
    '16,386.164',
  ])('“%s” is right', (text) => expect(outcomeOf(question, text)).toBe('right'));

  test.each([
    ['16386.17', /a cent away/],
    ['$16,386', /rounded further.*\$16,386\.16/],
  ])('%s is right but for rounding', (text, message) => {
    expect(mark(question, text)).toMatchObject({
      outcome: 'rounding',
      message: expect.stringMatching(message),
    });
  });

  test.each([
    ['', /Enter an amount/],
    ['lots', /Enter an amount/],
    ['16,38,6', /separators/],
    ['16.386', /could be/],
    ['16386.16%', /Can’t read “%”/],
    ['9'.repeat(61), /at most 60/],
  ])('“%s” is unreadable', (text, message) => {
    expect(mark(question, text)).toEqual({ outcome: 'unreadable', message: expect.stringMatching(message) });
  });

  test.each([
    ['16392.00', /close/],
    ['16386.20', /close/],
    ['20000', /too high/],
    ['0', /too low/],
    ['-16386.16', /sign/],
  ])('%s is wrong, with no slip to blame', (text, message) => {
    const result = mark(question, text);
    expect(result).toMatchObject({ outcome: 'wrong', message: expect.stringMatching(message) });
    expect(result.slip).toBeUndefined();
  });

  test.each(['26533', '26,532.96'])('a slip is known when it is rounded to %s', (text) => {
    expect(mark(question, text).slip.id).toBe('rate-not-halved');
  });

  test('any text gets one of the four outcomes, with a message', async () => {
    const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[-$(]?[\d.,/ e]{0,24}[%k)]?$/));
    const questions = [
      question,
      ...Object.values(topics).map((topic) => questionAt(topic, { edition: 1, number: 7 }, 2)),
    ];
    await fc.assert(
      fc.property(texts, fc.constantFrom(...questions), (text, asked) => {
        expect(mark(asked, text)).toMatchObject({
          outcome: expect.stringMatching(/^(unreadable|right|rounding|wrong)$/),
          message: expect.stringMatching(/^(?!.*(NaN|undefined)).+\.$/s),
        });
      }),
    );
  });

  test('hints come a step at a time, and stop short of the answer', () => {
    const shown = (count) => hintSteps(question, count).map(({ isWorked }) => isWorked);
    expect([1, 2, 3, 4].map(shown)).toEqual([[], [true], [true, true], [true, true, false]]);
    expect(withHint(NEW_ATTEMPT, question, 1).hints).toBe(3);
    expect(withHint({ ...NEW_ATTEMPT, hints: 4 }, question).hints).toBe(4);
  });

  test.each([
    [['what?'], undefined],
    [['1', '2', '3', '4', '5', '6', '16386.16'], 'missed'],
    [['what?', '16386.16', '3'], 'right'],
    [['16386.14'], 'right'],
  ])('after the answers %j, the first try is %s', (texts, firstTry) => {
    expect(texts.reduce((attempt, text) => withAnswer(attempt, question, text), NEW_ATTEMPT).firstTry).toBe(
      firstTry,
    );
  });

  test('an answer copied from the solution is marked but not counted', () => {
    const attempt = withAnswer(withSolution(NEW_ATTEMPT), question, '16386.16');
    expect([attempt.mark.outcome, attempt.firstTry]).toEqual(['right', 'forgone']);
  });
});

describe('answers that learners gave', () => {
  const asked = (topic, number, place) => questionAt(topics[topic], { edition: 1, number }, place);

  test.each([
    ['compounding-frequency', 7, 4, '59969.51', 'rounding', /e as 2\.71828/],
    ['apr-and-apy', 42, 1, 'APY 8.988%', 'right', /8\.988%/],
    ['the-formula', 42, 1, '12925', 'rounding', /rounded further/],
    ['the-formula', 42, 1, '12925.00', 'wrong', /close/],
    ['the-formula', 42, 1, '12925.12', 'wrong', /close/],
  ])('%s, seed %i, question %i: %s is %s', (topic, seed, place, text, outcome, message) => {
    expect(mark(asked(topic, seed, place), text)).toMatchObject({
      outcome,
      message: expect.stringMatching(message),
    });
  });

  test.each([
    ['the-formula', 3, '34387.76', 'compounded-semiannually'],
    ['the-formula', 1, '52122.87', 'rate-rounded'],
    ['the-formula', 3, '34425.84', 'months-for-frequency'],
    ['the-formula', 4, '33755.84', 'age-for-span'],
    ['loans', 3, '19993.22', 'grace-left-out'],
  ])('%s, seed 7, question %i: %s is the slip %s', (topic, place, text, slip) => {
    expect(mark(asked(topic, 7, place), text).slip?.id).toBe(slip);
  });
});

test('numbers for which slips coincide are rejected', () => {
  // Over two years, 2 + t is 2t.
  expect(isTellable(balanceQuestion(10000, 0.05, 2), 1)).toBe(false);
  // Over one year, compounding yearly is simple interest.
  expect(isTellable(balanceQuestion(10000, 0.05, 1), 1)).toBe(false);
  expect(isTellable(balanceQuestion(10000, 0.05, 10), 1)).toBe(true);
});

test('the CD’s by-hand and exact figures are both accepted, and the cent explained', () => {
  const question = questionWith('cd-by-hand', 'balance', 25000, 4.5, 5);
  expect(outcomeOf(question, '31,230.08')).toBe('right');
  expect(mark(question, '31,230.09').message).toMatch(/keeping every digit.*\$31,230\.08, \$0\.01 less/);
});

test('a cent off is wrong where nothing is rounded', () => {
  const question = questionWith('bonds', 'payment', 10000, 5, 10, 'bond');
  expect(['250', '250.01'].map((text) => outcomeOf(question, text))).toEqual(['right', 'wrong']);
});

describe('the APY of 6% compounded quarterly, 6.136355%', () => {
  const question = questionWith('apr-and-apy', 'apy', 6, 4);

  test('says what precision it wants', () => {
    expect(instruction(question.precision)).toBe('Answer as a percent, to three decimal places.');
  });

  test.each([
    ['6.136', 'right'],
    ['6,136 %', 'right'],
    ['6.136355', 'right'],
    ['6.137', 'rounding'],
    ['6.14', 'rounding'],
    ['6.140', 'wrong'],
    ['6.135', 'wrong'],
    ['6', 'wrong'],
    ['0.06136', 'unreadable'],
    ['0.06136%', 'wrong'],
  ])('%s is %s', (text, outcome) => expect(outcomeOf(question, text)).toBe(outcome));
});

// Each figure was worked out with Python's decimal module.
test.each([
  ['canadian-mortgages', 'payment', [500000, 5, 25, 5, 'Ottawa'], '2,908.02', '2,922.95', 'divided-by-12'],
  ['canadian-mortgages', 'accelerated', [500000, 5, 25], '1,454.01', '1,340.68', 'plain-biweekly'],
  ['cd-by-hand', 'short-term', [25000, 4.5, 5], '562.50', '1,125.00', 'full-year'],
  ['spreadsheets', 'negative', [10000, 5, 5], '12,800.85', '($12,800.85)', 'negative-fv'],
  ['tax-drag', 'yearly', [10000, 6, 22, 10], '15,905.55', '15,882.11', 'shortcut'],
])('%s, %s: for %j, %s is right and %s is the slip %s', (topic, kind, draws, right, wrong, slip) => {
  const question = questionWith(topic, kind, ...draws);
  expect(outcomeOf(question, right)).toBe('right');
  expect(mark(question, wrong).slip?.id).toBe(slip);
});

describe('an answer written as on paper', () => {
  // 8,500 × 1.01625^26 = 12,925.09
  const question = balanceQuestion('8500', '0.0325', '13');

  test.each([
    'A = $12,925.09',
    'FV=12925.09',
    '≈ 12925.09',
    '~12925.09',
    'About $12,925.09',
    'Answer: 12925.09',
    'The answer is $12,925.09.',
    'I think it’s about 12925.09',
    'So she will have $12,925.09',
    'I got 12925.09!',
    'It is 12925.09 dollars.',
    'It is 8500 * 1.01625^26 dollars.',
    'A = 8500(1.01625)^26 = 12925.09',
  ])('%s is right', (text) => expect(outcomeOf(question, text)).toBe('right'));

  test.each([
    'A =',
    'The answer is',
    '12925.09 or 12925.10',
    'half of 12925.09',
    'under 12925.09',
    '8500 * 1.01625^26 years',
  ])('%s is not marked', (text) => expect(outcomeOf(question, text)).toBe('unreadable'));

  test('counts toward the length limit', () =>
    expect(outcomeOf(question, `A =${' '.repeat(160)}12925.09`)).toBe('unreadable'));

  test('keeps its sign', () => expect(outcomeOf(question, 'A = -12925.09')).toBe('wrong'));

  test.each(['APY = 5.0625%', '5.0625% APY'])('%s is a rate', (text) =>
    expect(readAnswer(text, { kind: 'percent', places: 4 }).value.toString()).toBe('5.0625'),
  );
});

test.each([
  ['25770', 'rounding'],
  ['25769.6', 'rounding'],
  ['25769.5', 'rounding'],
  ['25769', 'wrong'],
  ['25770.1', 'wrong'],
])('for $25,769.55, %s is %s', (text, outcome) =>
  expect(outcomeOf(balanceQuestion('25141.02', 0.05, 0.5), text)).toBe(outcome),
);

// 2.5% of $1,025 is $25.625.
test.each([
  ['25.625', 'right'],
  ['$25.625', 'right'],
  ['25.125', 'wrong'],
  ['25,625', 'unreadable'],
])('in the first lesson’s check, %s is %s', (text, outcome) => {
  const { scene, markers } = taught('simple-interest', {});
  expect(markBlank(scene, markers, { name: 'second-interest' }, text).outcome).toBe(outcome);
});
