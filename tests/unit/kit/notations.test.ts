import { expect, test } from 'vitest';
import { notatedSheet } from '../../../src/build/typeset/notated-sheet';
import { REWRITERS } from '../../../src/catalog/all-notations';
import { Decimal } from '../../../src/engine/basics/decimal';
import { frequencySlips } from '../../../src/kit/slips/near-slips';
import { reword } from '../../../src/kit/subjects/notations/reword';

const inBook = (notation, text) => reword(text, REWRITERS[notation].wording({}));

test('a reply does not call the compoundings n where n is the years or the periods', () => {
  const [{ advice }] = frequencySlips(2, () => new Decimal(1));
  expect(inBook('school', advice)).toContain('every half-year, so the number of periods in a year is 2.');
  expect(inBook('business', advice)).toContain('every half-year, so m = 2.');
});

test.each([
  [
    'school',
    'That uses n = 2. Compounding monthly means n = 12.',
    'That uses 2 periods a year. Compounding monthly means 12.',
  ],
  ['school', 'the twelfth root of 1 + r. Halve', 'the twelfth root of 1 + R/100. Halve'],
  ['school', 'about (r/2)² of', 'about (R/200)² of'],
  ['business', 'about (r/2)² of', 'about (j/2)² of'],
])('%s rewords "%s"', (notation, ours, theirs) => {
  expect(inBook(notation, ours)).toBe(theirs);
});

test('two formulas on a line of the sheet can break only between them', () => {
  const pair = Object.values(notatedSheet(REWRITERS.school).templates).find((html) => html.includes('>new<'));
  const pieces = pair.split(/class="(?:katex-)?base"/).slice(1);
  expect(pieces.map((piece) => piece.includes('>new<'))).toEqual([false, true]);
  expect(pieces[1]).toContain('>100<');
});
