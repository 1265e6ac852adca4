import { describe, expect, it } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { percentInput, yearsInput } from '../../../src/kit/inputs/amounts';
import { choiceInput } from '../../../src/kit/inputs/choice';
import { NoAnswer } from '../../../src/kit/example/definition';
import { evaluate, fieldTexts, withChanges, workOut } from '../../../src/kit/example/evaluate';
import { figureValue } from '../../../src/kit/example/figure';
import { fixesFor } from '../../../src/kit/example/fixes';
import { linkQuery, readLink } from '../../../src/kit/example/link';

const resultOf = (id, texts, name = 'balance') =>
  figureValue(workOut(definitions[id], texts).outcome.results[name]);

function fixes(id, name, given) {
  const texts = fieldTexts(definitions[id], given);
  return fixesFor(definitions[id], texts, name, evaluate(definitions[id], texts).readings[name]);
}

describe('a fix', () => {
  // Each balance is of $10,000: x 1.05, x 1.015^12 and x (1 + 0.05/12)^12.
  it.each([
    ['cd', '5% APY', 'Use 5% compounded annually', '10500.00'],
    ['formula', '1.5% per month', 'Use 18% compounded monthly', '11956.18'],
    ['formula', '5% compounded monthly', 'Use 5% compounded monthly', '10511.62'],
    ['inflation', '5% APY', 'Use 4.939% compounded semiannually, which grows the same', '10500.00'],
    ['inflation', '1.5% per month', 'Use 18.6887% compounded semiannually, which grows the same', '11956.18'],
  ])('in %s restates %s', (id, rate, label, balance) => {
    const given = { principal: '10000', years: '1', rate };
    const found = fixes(id, 'rate', given);
    expect(found.map((fix) => fix.label)).toEqual([label]);
    expect(resultOf(id, { ...given, ...found[0].changes })).toBe(balance);
  });

  it.each([
    ['offers', 'rate-b', '5% APY', [{ 'rate-b': '5', 'frequency-b': '1' }]],
    [
      'formula',
      'rate',
      '2% monthly',
      [
        { rate: '2', frequency: '12' },
        { rate: '24', frequency: '12' },
      ],
    ],
    ['nominal-rate', 'apy', '6% compounded semiannually', [{ apy: '6.09' }]],
    ['calculator', 'principal', '$100/month', [{ principal: '0', deposit: '100', deposits: '12' }]],
    ['calculator', 'deposit', '50 every two weeks', [{ deposit: '50', deposits: '26' }]],
    ['mortgage', 'extra', '$25 weekly', [{ extra: '25', schedule: 'weekly' }]],
    ['formula', 'principal', '1.500', [{ principal: '1500' }, { principal: '1.50' }]],
    ['formula', 'years', '120', [{ years: '120 months' }, { years: '120 days' }]],
  ])('in %s, for the %s %s, sets what it says', (id, name, text, changes) => {
    expect(fixes(id, name, { [name]: text }).map((fix) => fix.changes)).toEqual(changes);
  });

  it.each([
    ['formula', 'principal', '$100/month'],
    ['mortgage', 'principal', '$2,000 a month'],
    ['calculator', 'deposit', '$5 a day'],
    ['formula', 'rate', '10% per month'],
    ['formula', 'rate', '1% effective monthly'],
    ['bond', 'coupon', '5% APY'],
  ])('is not offered where %s cannot say that the %s is %s', (id, name, text) => {
    expect(fixes(id, name, { [name]: text })).toEqual([]);
  });
});

it('a fix sets a count of compoundings, or names the count that it keeps', () => {
  expect(fixes('tvm', 'iy', { iy: '5% APY' })).toEqual([
    { label: 'Use 5% compounded annually', changes: { iy: '5', cy: '1' } },
  ]);
  // 3 x (e^(0.06/3) - 1)
  expect(fixes('tvm', 'iy', { iy: '6% compounded continuously', cy: '3' })[0].label).toBe(
    'Use 6.0604% compounded 3 times a year, which grows the same',
  );
});

describe.each(['formula', 'cd', 'simple-interest', 'frequency', 'inflation', 'tax-drag'])('%s', (id) => {
  const { principal } = definitions[id].inputs;
  const linkFor = (text) =>
    principal.link(principal.read(text), fieldTexts(definitions[id], { rate: '6', years: '1' }));

  it('sends a repeating deposit to the calculator, with the rate and the term', () => {
    // 100 x 1.03 + 100
    expect(
      resultOf('calculator', { ...linkFor('$100 twice a year').inputs, tax: '0' }, 'final-balance'),
    ).toBe('203.00');
  });

  it('offers only schedules that the calculator has', () => {
    const { deposits } = definitions.calculator.inputs;
    for (const often of ['yearly', 'quarterly', 'monthly', 'twice a month', 'biweekly', 'weekly', 'daily']) {
      const text = `$100 ${often}`;
      expect(!!linkFor(text), text).toBe(deposits.read(String(principal.read(text).perYear)).ok);
    }
  });
});

describe('text that sets another input', () => {
  const definition = {
    id: 'quoted',
    inputs: {
      rate: percentInput({
        label: 'Rate',
        initial: '4',
        quotes: { apy: { quoted: 'apy' }, nominal: { quoted: 'rate' } },
      }),
      quoted: choiceInput({ label: 'Quoted as', initial: 'rate' }, [
        ['apy', 'an APY'],
        ['rate', 'a rate'],
      ]),
    },
  };

  it('sets it when typed or linked', () => {
    const typed = { rate: '5% APY', quoted: 'apy' };
    expect(withChanges(definition, fieldTexts(definition), { rate: '5% APY' })).toEqual(typed);
    expect(readLink(definition, new URLSearchParams('rate=5%25+APY'))).toEqual(typed);
    expect(linkQuery(definition, typed)).toBe('?rate=5&quoted=apy');
  });

  it('loses its word when that input is changed', () => {
    expect(withChanges(definition, { rate: '5% APY', quoted: 'apy' }, { quoted: 'rate' })).toEqual({
      rate: '5',
      quoted: 'rate',
    });
  });

  it('carries the link of a problem with no answer', () => {
    const link = { label: 'Try the CD', example: 'cd' };
    const compute = () => {
      throw new NoAnswer('rate', 'Not here.', link);
    };
    expect(evaluate({ ...definition, compute }, {}).readings.rate.link).toBe(link);
  });
});

describe('a term of 100 days', () => {
  const { formula } = definitions;
  const years = yearsInput({ label: 'Years', initial: '5' });

  it('survives a link, and reads as typed in the steps', () => {
    const texts = readLink(formula, new URLSearchParams(linkQuery(formula, { years: '100 days' })));
    expect(texts.years).toBe('100 days');
    // 10,000 x 1.03^(200/365)
    expect(resultOf('formula', texts)).toBe('10163.28');
    const { outcome, values } = workOut(formula, texts);
    expect(JSON.stringify(outcome.steps)).toContain('in 100 days');
    expect(years.inFormula(values.years)).toBe('(100/365)');
  });

  it('is exactly 100 daily periods', () => {
    expect(resultOf('formula', { years: '100 days', frequency: '365' }, 'periods')).toBe('100');
  });

  it.each([
    ['100 days', 1, '101 days'],
    ['1 year 100 days', -1, '464 days'],
    ['26 weeks', 10, '36 weeks'],
    ['3 months', -10, '0 months'],
    ['36,500 days', 1, '36,500 days'],
    ['5', 1, '6'],
  ])('steps %s by %i to %s', (text, steps, next) => {
    expect(years.nudge(years.read(text).value, steps, text)).toBe(next);
  });
});
