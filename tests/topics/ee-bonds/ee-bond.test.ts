import { expect, test } from 'vitest';
import { addMonths } from '../../../src/engine/dates/dates';
import { LAST_KNOWN_ISSUE } from '../../../src/engine/savings-bonds/ee-bond';
import { EE_BOND_RATES } from '../../../src/engine/savings-bonds/ee-bond-rates';
import { isoMonth } from '../../../src/numbers/format-date';
import { linkBeside, outcomeOf, refusalsOf, resultsOf } from '../../support/outcomes';
import { heightsNamed } from '../../support/charts';

test('the rates run every six months from May 2005, with none missing', () => {
  expect(EE_BOND_RATES.map(([year, month]) => ({ year, month }))).toEqual(
    EE_BOND_RATES.map((_, index) => addMonths({ year: 2005, month: 5 }, index * 6)),
  );
});

test('a rate covers its six issue months, and past the table it is the reader’s', () => {
  const rateOf = (issued) => resultsOf('ee-bond', `issued=${issued}&on=2099-12&rate=9`)['fixed-rate'];
  expect(['2022-10', '2022-11', '2023-04'].map(rateOf)).toEqual(['0.1000', '2.1000', '2.1000']);
  expect(rateOf(isoMonth(LAST_KNOWN_ISSUE))).toBe(EE_BOND_RATES.at(-1)[2].toFixed(4));
  expect(rateOf(isoMonth(addMonths(LAST_KNOWN_ISSUE, 1)))).toBe('9.0000');
});

test('the chart jumps at twenty years, and the rate alone does not', () => {
  const { series, marker } = outcomeOf('ee-bond', 'issued=2019-01&on=2039-01').charts.main;
  const around = (name) => heightsNamed({ series }, name).slice(marker - 1, marker + 1);
  // At 0.1% the unit gains one cent a half-year, so it is $12.90 after forty.
  expect(around('Bond').map(Number)).toEqual([10_320, 20_000]);
  expect(around('Rate alone').map(Number)).toEqual([10_320, 10_320]);
});

test.each([
  ['ee-bond', '2005-04', /before May 2005 follows other rules.*treasurydirect\.gov/],
  ['i-bond', 'June 1992', /such as EE or E.*treasurydirect\.gov/],
  ['i-bond', 'Series HH 2001-03', /Series HH has other rules.*treasurydirect\.gov/],
  ['i-bond', 'EE Jan 2010', /Series EE has other rules/],
])('%s says where to take a bond of %s', (id, issued, message) => {
  expect(refusalsOf(id, { issued })).toEqual({ issued: expect.stringMatching(message) });
});

test('a bond of the other series leads to its example, with the reader’s numbers', () => {
  expect(linkBeside('i-bond', 'issued', 'issued=Series EE Jan 2010&amount=50')).toMatchObject({
    example: 'ee-bond',
    inputs: { amount: '50', issued: '2010-01' },
  });
  expect(linkBeside('ee-bond', 'issued', 'issued=I bond 2022-01').example).toBe('i-bond');
  expect(resultsOf('ee-bond', 'issued=EE Jan 2007').value).toBe('20360.00');
});
