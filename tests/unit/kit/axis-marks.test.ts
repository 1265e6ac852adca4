import { expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { columnMarks, yearMarks } from '../../../src/kit/pictures/axis-marks';

const placed = (marks) => marks.map(({ at, text }) => [text, at]);

test.each([
  [1, [0, 0.25, 0.5, 0.75, 1]],
  [7, [0, 2, 4, 6, 7]],
  [10, [0, 2, 4, 6, 8, 10]],
  [30, [0, 10, 20, 30]],
])('a term of %d years is marked at %j', (term, years) =>
  expect(placed(yearMarks(new Decimal(term)))).toEqual(years.map((year) => [`${year}`, year])),
);

test.each([1, 2])('with %d columns a year, each mark is under the middle of its own', (perYear) =>
  expect(placed(columnMarks(new Decimal(7), perYear))).toEqual(
    [0, 2, 4, 6, 7].map((year) => [`${year}`, year * perYear + 0.5]),
  ),
);
