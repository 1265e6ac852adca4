import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { describe, expect, test } from 'vitest';
import { builtExample } from '../../../src/build/authoring/built-example';
import { Decimal } from '../../../src/engine/basics/decimal';
import { definitions } from '../../../src/catalog/all-examples';
import { entryOf } from '../../../src/topics/financial-calculators/tvm/entry';
import { keystrokesOf } from '../../../src/topics/financial-calculators/tvm/keystrokes';
import { keysLoader } from '../../../src/catalog/keys';
import { workOut } from '../../../src/kit/example/evaluate';
import { figureValue } from '../../../src/kit/example/figure';
import { readLink } from '../../../src/kit/example/link';
import Keystrokes from '../../../src/islands/views/Keystrokes';
import { casesOf } from '../../spreadsheets/cases';
import { seededExamples } from '../../support/seeded-examples';

const { tvm } = definitions;

const size = (answer) => answer.abs();
const asApy = (balance) => balance.div(10000).minus(1);
const solved = (answer, { solve }, { py }) =>
  solve === 'years' ? answer.div(py) : solve === 'rate' || solve === 'yield' ? answer : answer.abs();

function mortgagePayment(answer, { schedule }) {
  const divisor = { 'accelerated-biweekly': 2, 'accelerated-weekly': 4 }[schedule] ?? 1;
  return answer.neg().div(divisor);
}

/** The results that each example's last problems give, and how their notes say to read the calculator. */
const GIVES = {
  accounts: [['tax-free-balance'], ['deferred-balance']],
  apy: [['apy', asApy]],
  bond: [['balance', (coupons, { face }) => coupons.plus(face)]],
  'bond-value': [['answer', solved]],
  calculator: [['answer', solved]],
  cd: [['exact-balance']],
  'convert-rate': [['apy', asApy], ['equivalent-rate']],
  formula: [['balance']],
  frequency: [['semiannual']],
  inflation: [['balance'], ['real-balance', size]],
  loan: [['balance', size]],
  mortgage: [['payment', mortgagePayment]],
  'nominal-rate': [['rate']],
  offers: [['balance-a'], ['balance-b']],
  payout: [['answer', solved]],
  'simple-interest': [['balance']],
  spreadsheet: [['balance']],
  'tax-drag': [['balance']],
  tvm: [['answer']],
};

async function keysAt(id, given = {}) {
  return (await keysLoader(id)())(workOut(definitions[id], given).values);
}

const answerAt = (query) =>
  workOut(tvm, readLink(tvm, new URLSearchParams(query))).outcome.results.answer.value;

/** The example's figures and the calculator's, as printed. Nothing if the keys do not fit. */
function bothWays({ definition, values, outcome }, keys) {
  // The calculator's display is rounded to the nearest cent, and the note says so.
  if (typeof keys === 'string' || values.rounding === 'up') return [];
  const gives = GIVES[definition.id];
  return keys.slice(-gives.length).map((problem, index) => {
    const [name, read = (answer) => answer] = gives[index];
    const own = outcome.results[name];
    const entry = entryOf(problem);
    const keyed = entry && { ...own, value: read(answerAt(entry.query), values, problem) };
    return { own, keyed };
  });
}

test('every example with keys is checked', () => {
  expect(Object.keys(definitions).filter(keysLoader).sort()).toEqual(Object.keys(GIVES).sort());
});

describe.each(Object.keys(GIVES))('%s', (id) => {
  const definition = definitions[id];

  test('each link to tvm gives the example’s own answer, for every choice and kind of number', async () => {
    const model = await keysLoader(id)();
    const pairs = casesOf(definition).flatMap((given) => {
      const worked = workOut(definition, given);
      return bothWays(worked, model(worked.values)).map((pair) => ({ ...pair, given }));
    });
    expect(pairs.length).toBeGreaterThan(5);
    for (const { own, keyed, given } of pairs)
      expect(keyed && figureValue(keyed), JSON.stringify(given)).toBe(figureValue(own));
  });

  test('and for seeded inputs, as nearly as a rate with ten places allows', async () => {
    const model = await keysLoader(id)();
    for (const { worked, link } of await seededExamples(definition, 25)) {
      for (const { own, keyed } of bothWays(worked, model(worked.values)).filter((pair) => pair.keyed)) {
        const gap = new Decimal(figureValue(keyed)).minus(figureValue(own)).abs();
        expect(gap.toNumber(), link).toBeLessThanOrEqual(own.value.abs().toNumber() * 1e-9);
      }
    }
  });
});

const linesAt = async (id, given) => {
  const [problem] = await keysAt(id, given);
  return keystrokesOf(problem, entryOf(problem)).map(({ lines }) => lines);
};

test('the keystrokes for the mortgage in Texas Instruments’ guidebook', async () => {
  const [ba, ti] = await linesAt('mortgage', { principal: '60000', rate: '13', years: '20' });
  expect(ba).toEqual([
    '[2ND] [CLR TVM]',
    '[2ND] [P/Y] 12 [ENTER] [↓] 2 [ENTER] [2ND] [QUIT]',
    'Only if BGN is showing: [2ND] [BGN] [2ND] [SET] [2ND] [QUIT]',
    '240 [N]',
    '13 [I/Y]',
    '60000 [PV]',
    '0 [FV]',
    '[CPT] [PMT]',
  ]);
  expect(ti.at(-1)).toBe('Move to PMT, then [ALPHA] [SOLVE]');
});

test('each calculator gets its own minus, and its own switch for payments in advance', async () => {
  const [ba, ti] = await linesAt('calculator', { deposit: '12.5', timing: 'start' });
  expect(ba).toEqual(
    expect.arrayContaining(['10000 [+/−] [PV]', '12.5 [+/−] [PMT]', expect.stringMatching(/^Unless BGN/)]),
  );
  expect(ti).toEqual(expect.arrayContaining(['PV = [(−)] 10000', 'I% = 5', 'PMT: BEGIN']));
});

test('a number with no short decimal is typed to ten digits', async () => {
  const [problem] = await keysAt('formula', { years: '7 months' });
  expect(entryOf(problem).typed.n).toBe('1.166666667');
});

test('a lesson’s keystrokes are complete as built', () => {
  const html = renderToString(h(Keystrokes, { example: builtExample('tvm', 'test') }));
  expect(html).toContain('−2908.02');
  expect(html).toContain('<kbd>CPT</kbd> <kbd>PMT</kbd>');
});

test('a wait is a step of its own', async () => {
  const [waiting] = await keysAt('payout', { wait: '1' });
  expect(entryOf(waiting).typed).toEqual({ n: '2', iy: '5', pv: '20000', pmt: '0', fv: '-21012.50' });
});

test.each([
  ['formula', { years: '1.25', part: 'simple' }, /part period/],
  ['payout', { solve: 'rate', wait: '1' }, /wait/],
  ['calculator', { solve: 'rate', frequency: 'continuous' }, /continuous/],
  ['calculator', { solve: 'principal', given: 'interest' }, /final balance/],
])('%s at %o says why it does not fit', async (id, given, reason) => {
  expect(await keysAt(id, given)).toMatch(reason);
});
