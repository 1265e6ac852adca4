import { afterEach, describe, expect, it, vi } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { evaluate, fieldTexts } from '../../../src/kit/example/evaluate';
import { fixesFor } from '../../../src/kit/example/fixes';

const TODAY = { year: 2027, month: 3, day: 9 };

/** What the page shows beside the field: its message, and the changes of each button. */
function typed(id, name, text, others = {}) {
  const definition = definitions[id];
  const texts = { ...fieldTexts(definition, others), [name]: text };
  const reading = evaluate(definition, texts).readings[name];
  const fixes = !reading.ok || reading.instead ? fixesFor(definition, texts, name, reading, TODAY) : [];
  return { ...reading, fixes, offered: fixes.map(({ changes }) => changes[name]) };
}

const YIELD = { solve: 'yield' };

describe('one tap mends', () => {
  it.each([
    // The face value is $1,000 in bond-value, and $10,000 in the other bonds.
    ['bond-value', 'price', '78.25%', ['782.50'], YIELD],
    ['bond-value', 'price', '78-08', ['782.50'], YIELD],
    ['bond-value', 'price', '102% of face value', ['1,020'], YIELD],
    ['bond-value', 'price', 'par', ['1,000'], YIELD],
    ['bond-value', 'price', '92.56', ['925.60'], YIELD],
    ['bond-value', 'price', '92.56', ['9,256'], { ...YIELD, face: '10000' }],
    ['bond-value', 'redemption', '$1,050', ['105']],
    ['bond-yield', 'price', '$9,950', ['99.5']],
    ['bond-yield', 'price', '10,450.25', ['104.5025']],
    ['bond-yield', 'price', '995', ['99.5']],
    ['bond-value', 'coupon', '$30 every six months', ['6']],
    ['bond-value', 'coupon', '$30 paid semiannually', ['6']],
    ['bond-value', 'coupon', '$60 a year', ['6']],
    ['bond-value', 'coupon', '$30', ['6', '3']],
    ['bond-value', 'coupon', '30', ['6', '3']],
    ['bond-value', 'coupon', '$15 quarterly', []],
    ['bond-value', 'coupon', '3% every six months', ['6']],
    ['bond-value', 'coupon', '6% payable semiannually', ['6', '12']],
    ['bond', 'coupon', '$250 twice a year', ['5']],
    ['bond-price', 'coupon', '$206.25 coupon every 6 months', ['4.125']],
    ['payout', 'years', '8 payments', ['4 years']],
    ['payout', 'years', 'eight payments', ['8 months'], { payments: '12' }],
    ['bond-value', 'years', '20 coupons', ['10 years']],
    ['formula', 'years', '20 periods', ['5 years'], { frequency: '4' }],
    ['calculator', 'years', '24 periods', ['2 years', '12 years'], { deposits: '12' }],
    ['mortgage', 'years', '650 payments', ['25 years'], { schedule: 'accelerated-biweekly' }],
    ['frequency', 'years', '8 periods', ['4 years']],
    ['tvm', 'n', '5 years', ['60']],
    ['mortgage-plan', 'after', '3 years', ['78'], { schedule: 'biweekly' }],
    ['cd', 'years', '2013', ['14 years']],
    ['cd', 'years', 'until 2035', ['8 years']],
    ['cd', 'years', '1825', ['1825 days']],
    ['bank-cd', 'term', '2029', ['2 years']],
    ['timeline', 'at', 'today', ['0']],
    ['cd', 'rate', '0.05', ['5']],
    // The CD opens on Jan 15, 2026, for 18 months.
    ['bank-cd', 'held', '100', ['100 days', '100 months']],
    ['bank-cd', 'forfeit', '3', ['3 days', '3 months']],
    ['bank-cd', 'term', '18', ['18 days', '18 months']],
    ['bank-cd', 'held', 'today', ['13 months 22 days']],
    ['bank-cd', 'held', 'Apr 25, 2026', ['3 months 10 days']],
    ['bank-cd', 'term', 'until 3/4/2027', ['13 months 17 days', '14 months 19 days']],
    ['bank-cd', 'opened', 'Today', ['Mar 9, 2027']],
    ['bank-cd', 'opened', '3 months ago', ['Dec 9, 2026']],
    ['bank-cd', 'opened', '46037', ['Jan 15, 2026']],
    ['bond-price', 'settlement', 'tomorrow', ['Mar 10, 2027']],
    ['bond-price', 'maturity', '10 years', ['Jan 17, 2033']],
    ['bond-price', 'maturity', 'in 10 years', ['Mar 9, 2037']],
    ['i-bond', 'on', 'now', ['Mar 2027']],
    ['i-bond', 'on', 'after 5 years', ['Jan 2027']],
    ['ee-bond', 'issued', 'last month', ['Feb 2027']],
  ])('%s: a %s of “%s” to %j', (id, name, text, offered, others) => {
    expect(typed(id, name, text, others).offered).toEqual(offered);
  });

  it('a count of payments together with the schedule that it names', () => {
    expect(typed('payout', 'years', '60 monthly payments').fixes).toEqual([
      { label: 'Use 5 years: 60 payments at 12 a year', changes: { years: '5 years', payments: '12' } },
    ]);
  });

  it.each([
    ['4,5% semestriel', ['4.5 2', '9 2']],
    ['4,5 % capitalisé semestriellement', ['4.5 2']],
    ['1% mensuel', ['1 12', '12 12']],
    ['2% every 3 months', ['8 4']],
    ['6% convertible quarterly', ['6 4']],
  ])('a rate of “%s”', (text, meant) => {
    const { fixes } = typed('formula', 'rate', text);
    expect(fixes.map(({ changes }) => `${changes.rate} ${changes.frequency}`)).toEqual(meant);
  });
});

it.each([
  ['cd', 'principal', '8 000Dh', 8000],
  ['cd', 'principal', '8 000 dhs', 8000],
  ['cd', 'principal', '250 000FCFA', 250000],
  ['cd', 'rate', '4,5% annuel', 0.045],
  ['tvm', 'n', '8 payments', 8],
])('%s reads a %s of “%s”', (id, name, text, value) => {
  expect(Number(typed(id, name, text).value)).toBe(value);
});

it.each([
  ['cd', 'principal', '8 000zz', 'Can’t read “zz”'],
  ['cd', 'years', '2013', 'calendar year'],
  ['bank-cd', 'held', '100', 'Read as 100 years, which is longer than the term.'],
  ['bond-value', 'price', '92.56', 'Read as $92.56 for the whole bond', YIELD],
])('%s says what is wrong with a %s of “%s”', (id, name, text, words, others) => {
  const { message, note } = typed(id, name, text, others);
  expect(message ?? note).toContain(words);
});

it.each([
  ['bank-cd', 'held', '1'],
  ['bank-cd', 'held', '100 years'],
  ['bank-cd', 'term', '5'],
  ['bond-value', 'coupon', '30%'],
  ['bond-value', 'price', '925.61', YIELD],
  ['bond-value', 'price', '92.56', { ...YIELD, face: '100' }],
])('%s has no doubt of a %s of “%s”', (id, name, text, others) => {
  expect(typed(id, name, text, others)).toMatchObject({ ok: true, fixes: [] });
});

describe('a default date', () => {
  afterEach(() => vi.useRealTimers());

  it.each([
    ['bank-cd', 'opened', 'Dec 31, 2027'],
    ['bond-price', 'settlement', 'Dec 31, 2027'],
    ['bond-yield', 'settlement', 'Dec 31, 2027'],
    ['i-bond', 'on', 'Dec 2027'],
    ['ee-bond', 'on', 'Dec 2027'],
  ])('in %s offers the reader’s own today as its %s', (id, name, text) => {
    vi.setSystemTime(new Date(2027, 11, 31, 23, 59));
    expect(definitions[id].inputs[name].today()).toBe(text);
  });
});
