import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { evaluate, fieldTexts, workOut } from '../../../src/kit/example/evaluate';
import { figureText, figureValue } from '../../../src/kit/example/figure';
import calculator from '../../../src/topics/saving-toward-a-goal/calculator/definition';
import { pinInput, pinText } from '../../../src/topics/saving-toward-a-goal/calculator/pin';
import { arbitraryInputs } from '../../support/arbitrary-inputs';
import { drawerOf } from '../../support/formula-drawer';
import { keysAt, keystrokesAt } from '../../support/keystrokes';
import { refusalsOf } from '../../support/outcomes';
import { amount, answerOf, holds, LOAN, shown, timing, units } from '../../support/textbook-problems';
import { heightsNamed, heightsOf } from '../../support/charts';

// Expected figures come from period-by-period loops in Python's decimal, at 60 digits.

const inputsOf = (query) => Object.fromEntries(new URLSearchParams(query));
const outcomeOf = (inputs) => workOut(calculator, inputs).outcome;
const answerTo = (inputs) => outcomeOf(inputs).results.answer.value;
const rowsOf = (table) => Array.from({ length: table.length }, (_, index) => table.row(index, index + 1));
const printedRows = (table) =>
  rowsOf(table).map((row) => row.map((cell) => (cell.kind ? figureText(cell) : cell)));

const hundredths = (min, max) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((units) => (units / 100).toFixed(2));
const plans = fc.record({
  principal: hundredths(1000, 500_000),
  rate: fc.oneof(fc.constant('0'), hundredths(0, 15)),
  years: hundredths(2, 40),
  frequency: fc.constantFrom('1', '2', '4', '12', '365', 'continuous'),
  deposit: fc.oneof(fc.constant('0'), hundredths(10, 2000)),
  deposits: fc.constantFrom('1', '2', '4', '12', '26', '52'),
  timing: fc.constantFrom('end', 'start'),
});

describe('solving', () => {
  test.each([
    ['solve=principal', '12205.42'],
    ['solve=deposit', '141.47'],
    ['solve=years', '14.0355'],
    ['solve=rate', '7.0530'],
    ['solve=rate&deposit=100', '5.5970'],
    ['solve=years&balance=10000', '0.0000'],
  ])('%s gives %s', (query, expected) => {
    expect(figureValue(outcomeOf(inputsOf(query)).results.answer)).toBe(expected);
  });

  // The goal must lie between the balances for one unit less and one unit more, in the last place that a field takes.
  test.each([
    ['principal', 2, 1],
    ['deposit', 2, 1],
    ['rate', 10, 100],
    ['years', 10, 1],
  ])('a solved %s, put back in, gives the goal', async (unknown, places, scale) => {
    const check = (plan, extra) => {
      fc.pre(unknown !== 'years' || Number(plan.rate) >= 2);
      const goal = answerTo(plan).plus(extra);
      // A goal that needs less than a cent a period is refused.
      fc.pre(unknown !== 'deposit' || answerTo({ ...plan, deposit: '0.01' }).lte(goal));
      const found = answerTo({ ...plan, solve: unknown, balance: goal.toFixed() }).times(scale);
      const balanceAt = (units) =>
        answerTo({ ...plan, [unknown]: Decimal.max(0, found.plus(`${units}e-${places}`)).toFixed(places) });
      expect(balanceAt(-1).lte(goal)).toBe(true);
      expect(balanceAt(1).gte(goal)).toBe(true);
    };
    await fc.assert(fc.property(plans, hundredths(1, 500), check), { numRuns: 25 });
  });

  test('ignores bad text in the input being solved for', () => {
    expect(answerTo({ solve: 'principal', principal: 'abc' }).toFixed()).toBe('12205.42');
  });
});

describe('a question with no answer', () => {
  test.each([
    ['solve=years&balance=5000', 'balance', 'You start with $10,000, so you are already past this goal.'],
    ['solve=years&rate=0', 'balance', 'At 0% with no deposits the balance never changes'],
    ['solve=years&rate=-1', 'balance', 'the balance only falls'],
    ['solve=years&rate=-10&deposit=100', 'balance', 'the losses cancel the deposits'],
    ['solve=years&rate=-10&deposit=100&balance=1000', 'balance', 'never gets this low'],
    ['solve=years&rate=0.1', 'balance', 'more than 100 years. By then the balance is $11,051.43.'],
    ['solve=years&principal=0', 'principal', 'Enter a starting amount or a deposit.'],
    ['solve=rate&years=1&balance=30000', 'balance', 'above 100% a year, which gives $22,500.00.'],
    ['solve=rate&balance=0', 'balance', 'Even a rate of −50% a year leaves $31.71'],
    ['solve=rate&years=0', 'years', 'Enter more than 0 years.'],
    ['solve=rate&principal=0&deposit=100&years=0.5', 'years', 'before any deposit has earned interest'],
    ['solve=principal&deposit=1000', 'balance', 'The deposits alone reach $25,544.66'],
    ['solve=deposit&balance=15000', 'balance', 'The starting amount alone reaches $16,386.16'],
    // 100,000 / 1.1^200 is 0.0005.
    ['solve=principal&years=100&rate=20&balance=100000', 'balance', 'less than half a cent'],
    ['solve=deposit&balance=16386.17', 'balance', 'less than half a cent'],
    ['solve=deposit&years=0', 'years', 'Enter more than 0 years.'],
  ])('%s is explained beside %s', (query, name, reason) => {
    expect(refusalsOf('calculator', query)).toEqual({ [name]: expect.stringContaining(reason) });
  });

  test('is never explained beside the field that is hidden', async () => {
    const check = (inputs) => {
      expect(Object.keys(refusalsOf('calculator', inputs))).not.toContain(inputs.solve);
    };
    await fc.assert(fc.property(arbitraryInputs(calculator), check), { numRuns: 150 });
  });
});

describe('the figures beside the answer', () => {
  test('a goal that the starting amount meets to the cent needs a deposit of nothing', () => {
    expect(answerTo({ solve: 'deposit', balance: '16386.16' }).toFixed(2)).toBe('0.00');
  });

  test('tax lowers the rate, inflation divides what is left, and the answer is before both', () => {
    const { results } = outcomeOf(inputsOf('deposit=100&deposits=12&tax=22&inflation=3'));
    expect(['answer', 'after-tax', 'real-balance'].map((name) => figureValue(results[name]))).toEqual([
      '31871.85',
      '29337.95',
      '21830.19',
    ]);
  });

  test('there is a doubling time only at a rate above zero', () => {
    const { results } = outcomeOf({});
    expect([results['doubling-time'], results['rule-of-72']].map(figureValue)).toEqual([
      '14.0355',
      '14.4000',
    ]);
    expect(outcomeOf({ rate: '0' }).results['doubling-time']).toBeUndefined();
  });

  test('at a negative rate the balance is drawn in front of what was paid in', () => {
    expect(outcomeOf({ rate: '-2' }).charts.main.series.map(({ name }) => name)).toEqual([
      'Paid in',
      'Balance',
    ]);
  });

  test('tax takes its share of a loss too, as in the tax lesson', () => {
    expect(figureText(outcomeOf({ rate: '-2', tax: '25' }).results['post-tax-rate'])).toBe('−1.5%');
  });

  test('each row of the table adds up, and the table and chart end at the answer', async () => {
    const check = (plan) => {
      const { results, tables, charts } = outcomeOf(plan);
      let balance = new Decimal(plan.principal);
      for (const [, deposits, interest, closing] of rowsOf(tables.schedule)) {
        balance = balance.plus(deposits.value).plus(interest.value);
        expect(closing.value.toFixed()).toBe(balance.toFixed());
      }
      expect([balance, heightsOf(charts.main.series[0]).at(-1)].map(String)).toEqual(
        Array(2).fill(String(results.answer.value)),
      );
    };
    const short = fc
      .tuple(plans, hundredths(0, 3))
      .map(([plan, years]) => ({ ...plan, years, deposit: '33.33' }));
    await fc.assert(fc.property(short, check), { numRuns: 25 });
  });
});

describe('a pin', () => {
  test('names what was solved for, and leaves out defaults and the hidden field', () => {
    expect(pinText(fieldTexts(calculator))).toBe('solve=balance');
    const texts = fieldTexts(calculator, {
      solve: 'rate',
      rate: 'abc',
      principal: '$9k',
      pin: 'solve=years',
    });
    expect(pinText(texts)).toBe('solve=rate&principal=9000');
  });

  test('gives back the answer of any scenario that had one', async () => {
    const check = (inputs) => {
      const texts = fieldTexts(calculator, inputs);
      const { worked } = evaluate(calculator, texts);
      fc.pre(Boolean(worked));
      expect(pinInput.read(pinText(texts)).value.solution.answer).toEqual(worked.outcome.results.answer);
    };
    await fc.assert(fc.property(arbitraryInputs(calculator), check), { numRuns: 40 });
  });

  test('is compared on the inputs that differ, and on how the two end', () => {
    const { tables, words } = outcomeOf({ rate: '6', pin: 'solve=balance' });
    expect(printedRows(tables.comparison)).toEqual([
      ['Yearly rate', '5%', '6%'],
      ['Paid in', '$10,000.00', '$10,000.00'],
      ['Interest', '$6,386.16', '$8,061.11'],
      ['Final balance', '$16,386.16', '$18,061.11'],
    ]);
    expect(words.comparison).toContain('you pay in the same and end with $1,674.95 more');
  });

  test.each([
    ['years=5', 'years=10', ['12800.85', '16386.16']],
    ['years=10', 'years=5', ['16386.16', '12800.85']],
  ])('at %s against %s, each line of the chart stops at its own end', (query, pin, ends) => {
    const [now, , pinned] = outcomeOf({ ...inputsOf(query), pin }).charts.main.series;
    expect([now, pinned].map((series) => heightsOf(series).at(-1).toFixed(2))).toEqual(ends);
  });

  test.each([
    ['hello', '“hello” is not one of the calculator’s inputs.'],
    ['constructor=1', '“constructor” is not one'],
    ['pin=solve%3Drate', '“pin” is not one'],
    ['rate=900', 'Yearly rate: Enter a rate from −50% to 100%.'],
    ['solve=years&balance=1', 'already past this goal'],
    ['rate=5&'.repeat(200), 'longer than 800 characters'],
  ])('is refused with its reason (%#)', (text, reason) => {
    expect(pinInput.read(text)).toMatchObject({ ok: false, message: expect.stringContaining(reason) });
  });
});

test('a solved value, put back, gives a goal of interest', () =>
  holds(
    {
      principal: amount,
      rate: units(50, 1500, 100),
      years: LOAN.years,
      deposit: fc.constantFrom(0, 25, 4000),
      deposits: LOAN.payments,
      timing,
    },
    (plan) => {
      const earned = shown('calculator', plan, 'interest');
      const solved = (solve) => answerOf('calculator', { ...plan, solve, given: 'interest', earned });
      expect(solved('years')).toBeCloseTo(plan.years, 2);
      expect(100 * solved('rate')).toBeCloseTo(plan.rate, 2);
      // Half a cent of interest, over the least that a dollar earns here.
      expect(Math.abs(solved('principal') - plan.principal)).toBeLessThan(0.51);
      expect(Math.abs(solved('deposit') - plan.deposit)).toBeLessThan(1.01);
    },
  ));

test.each([
  ['solve=principal&given=interest&rate=0', 'rate', /above 0%/],
  ['solve=deposit&given=interest', 'earned', /alone earns \$6,386\.16/],
  ['solve=years&given=interest&earned=9000000&deposit=1', 'earned', /more than 100 years/],
])('at %s it says why there is no answer', (link, input, reason) => {
  expect(refusalsOf('calculator', link)).toEqual({ [input]: expect.stringMatching(reason) });
});

test('a pinned scenario ends at its own balance', () => {
  const { series } = outcomeOf({ years: '3', pin: 'solve=balance' }).charts.main;
  // $10,000 × 1.025^20.
  expect(heightsNamed({ series }, 'Pinned').at(-1).toFixed(2)).toBe('16386.16');
});

test('a BA II Plus is set to four decimals for a rate or a count, and left alone for money', async () => {
  const setsFormat = async (solve) =>
    (await keystrokesAt('calculator', { solve }))[0].some((line) =>
      line.includes('[2ND] [FORMAT] 4 [ENTER]'),
    );
  expect(await Promise.all(['rate', 'years', 'balance'].map(setsFormat))).toEqual([true, true, false]);
});

test('each calculator gets its own minus, and its own switch for payments in advance', async () => {
  const [ba, ti] = await keystrokesAt('calculator', { deposit: '12.5', timing: 'start' });
  expect(ba).toEqual(
    expect.arrayContaining(['10000 [+/−] [PV]', '12.5 [+/−] [PMT]', expect.stringMatching(/^Unless BGN/)]),
  );
  expect(ti).toEqual(expect.arrayContaining(['PV = [(−)] 10000', 'I% = 5', 'PMT: BEGIN']));
});

test.each([
  [{ solve: 'rate', frequency: 'continuous' }, /continuous/],
  [{ solve: 'principal', given: 'interest' }, /final balance/],
])('at %o it says why it does not fit a financial calculator', async (given, reason) => {
  expect(await keysAt('calculator', given)).toMatch(reason);
});

test.each([
  [{ solve: 'principal' }, '=-PV(0.05/2, 10*2, 0, 20000)'],
  [{ solve: 'years' }, '=NPER(0.05/2, 0, -10000, 20000)/2'],
])('at %o it offers %s', async (given, formula) => {
  expect((await drawerOf('calculator', given)).formulas[0]).toBe(formula);
});
