import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anchorAt,
  claim,
  placeInMargin,
  placeInRow,
  textBox,
} from '../../../src/islands/pictures/place-labels';

const place = fc.integer({ min: 0, max: 1000 }).map((tenths) => tenths / 10);
const SLACK = 1e-9;

test.each([
  ['start', [50, 70, 23, 37]],
  ['middle', [40, 60, 23, 37]],
  ['end', [30, 50, 23, 37]],
])('a text anchored at its %s takes %j', (anchor, box) =>
  expect(textBox(50, anchor, 20, 30, 14)).toEqual(box),
);

test('a text near an edge runs inward', () => {
  expect([29, 30, 60, 61].map((x) => anchorAt(x, 30, 60))).toEqual(['start', 'middle', 'middle', 'end']);
});

describe('claiming room', () => {
  const first = [10, 20, 10, 20];

  test.each([
    ['on the left', [0, 10, 10, 20], [1, 11, 10, 20]],
    ['on the right', [20, 30, 10, 20], [19, 29, 10, 20]],
    ['above', [10, 20, 0, 10], [10, 20, 1, 11]],
    ['below', [10, 20, 20, 30], [10, 20, 19, 29]],
  ])('a box may touch another %s, but not cross it', (_, touching, crossing) => {
    const taken = [first];
    expect([claim(taken, crossing), claim(taken, touching)]).toEqual([false, true]);
    expect(taken).toEqual([first, touching]);
  });

  test('no cell of a grid is claimed twice, and only a box on a claimed cell is refused', () => {
    const [from, length] = [fc.nat(12), fc.integer({ min: 1, max: 5 })];
    fc.assert(
      fc.property(fc.array(fc.tuple(from, length, from, length)), (boxes) => {
        const [taken, used] = [[], new Set()];
        for (const [x, width, y, height] of boxes) {
          const cells = Array.from(
            { length: width * height },
            (_, at) => `${x + (at % width)},${y + Math.floor(at / width)}`,
          );
          const isFree = cells.every((cell) => !used.has(cell));
          expect(claim(taken, [x, x + width, y, y + height])).toBe(isFree);
          if (isFree) for (const cell of cells) used.add(cell);
        }
      }),
    );
  });
});

describe('a row', () => {
  // At 50 characters across, each is 2 wide, so these texts are 8 wide.
  const kept = (...xs) =>
    placeInRow(
      xs.map((x) => ({ x, text: 'abcd' })),
      50,
    ).map(({ x, anchor }) => [x, anchor]);

  test('turns its ends inward', () => {
    expect(kept(3, 50, 97)).toEqual([
      [97, 'end'],
      [3, 'start'],
      [50, 'middle'],
    ]);
  });

  test('keeps the last text before its neighbor', () => {
    // The last takes 92 to 100, and the one at 87 would take 83 to 91.
    expect(kept(0, 87, 100).map(([x]) => x)).toEqual([100, 0]);
  });

  test('leaves a gap of 2 on either side', () => {
    expect([40, 40.5, 59.5, 60].map((x) => kept(x, 50).length)).toEqual([2, 1, 1, 2]);
  });

  test('gives no room to an item without text', () => {
    expect(placeInRow([{ x: 50, text: 'a' }, { x: 50, text: '' }, { x: 50 }], 50)).toEqual([
      { x: 50, text: 'a', anchor: 'middle' },
    ]);
  });

  test('keeps any texts apart and inside the picture', () => {
    const item = fc.record({ x: place, text: fc.string({ minLength: 1, maxLength: 13 }) });
    fc.assert(
      fc.property(fc.array(item, { minLength: 1 }), (items) => {
        const placed = placeInRow(items, 40);
        expect(placed[0]).toMatchObject(items.at(-1));
        const spans = placed
          .map(({ x, text: { length }, anchor }) => {
            const width = length * 2.5;
            return { start: [x, x + width], middle: [x - width / 2, x + width / 2], end: [x - width, x] }[
              anchor
            ];
          })
          .sort(([a], [b]) => a - b);
        spans.forEach(([left, right], index) => {
          expect(left + SLACK).toBeGreaterThan(index ? spans[index - 1][1] + 2 : 0);
          expect(right - SLACK).toBeLessThan(100);
        });
      }),
    );
  });
});

describe('a margin', () => {
  const placed = (ys, gap) =>
    placeInMargin(
      ys.map((y, index) => ({ y, index })),
      gap,
    );

  test.each([
    ['stay where there is room', [60, 10], [60, 10]],
    ['are pushed down from the one above', [30, 20, 25], [52, 20, 36]],
    ['are pushed up from the foot', [100, 90, 0], [92, 76, 0]],
    ['keep their order in a tie', [40, 40], [40, 56]],
  ])('labels %s', (_, ys, expected) => {
    expect(
      placed(ys, 16)
        .sort((a, b) => a.index - b.index)
        .map(({ y }) => y),
    ).toEqual(expected);
  });

  test('keeps every label, in order, apart and inside the picture', () => {
    fc.assert(
      fc.property(fc.array(place, { maxLength: 5 }), fc.constantFrom(16, 19), (ys, gap) => {
        const labels = placed(ys, gap);
        expect(labels.map(({ index }) => ys[index])).toEqual(ys.toSorted((a, b) => a - b));
        labels.forEach(({ y }, rank) => {
          expect(y + SLACK).toBeGreaterThan(rank ? labels[rank - 1].y + gap : 0);
          expect(y).toBeLessThanOrEqual(92);
        });
      }),
    );
  });
});
