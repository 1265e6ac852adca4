import { expect } from 'vitest';

// Where a picture puts its ink, as plain numbers. The expected ink of each kind is:
//
// blocks  for each column, the sizes of its pieces
// strips  for each strip, where it starts and then the sizes of its pieces
// hops    for each lane, `{ stops: [at, …], hops: [[from, to], …] }`
// lines   for each line, `{ from?, to, height: (x) => y }` or its `[x, y]` points; then any dots, as `{ dots: [[x, y], …] }`
//
// A picture with a magnifier is `{ ink, magnified: [size, …] }`.

export const range = (length, make) => Array.from({ length }, (_, index) => make(index));

const sizes = (pieces) => pieces.map(({ size }) => +size);
const plain = (points) => points.map(([x, y]) => [+x, +y]);

const INK = {
  blocks: ({ columns }) => columns.map(sizes),
  strips: ({ strips }) => strips.map(({ from = 0, pieces }) => [+from, ...sizes(pieces)]),
  hops: ({ lanes }) =>
    lanes.map(({ stops, hops }) => ({
      stops: stops.map(({ at }) => +at),
      hops: hops.map(({ from, to }) => [+from, +to]),
    })),
  lines: ({ series, dots = [] }) => [
    ...series.map(({ points }) => plain(points)),
    ...(dots.length ? [{ dots: plain(dots.map(({ at }) => at)) }] : []),
  ],
};

/** Ink may follow a figure that is rounded to the cent, but a small one such as a rate has to be closer. */
const isNear = (drawn, expected) =>
  Math.abs(drawn - expected) <=
  Math.min(0.0151, Math.abs(expected) * 2e-3) + Math.abs(expected) * 1e-6 + 1e-9;

/** The expected ink, with each number that is near enough replaced by the drawn one, so that a failure shows the rest. */
function settled(drawn, expected) {
  if (typeof expected === 'number') return isNear(drawn, expected) ? drawn : expected;
  if (expected?.height) {
    const { from = 0, to, height } = expected;
    const xs = [from, ...drawn.slice(1, -1).map(([x]) => x), to];
    return settled(
      drawn,
      xs.map((x) => [x, height(x)]),
    );
  }
  if (Array.isArray(expected)) return expected.map((each, index) => settled(drawn?.[index], each));
  return Object.fromEntries(
    Object.entries(expected).map(([key, each]) => [key, settled(drawn?.[key], each)]),
  );
}

/** `expected` has the ink of each picture in turn. */
export function expectInk(pictures, expected) {
  const drawn = pictures.map((picture) => {
    const ink = INK[picture.kind](picture);
    return picture.magnifier ? { ink, magnified: sizes(picture.magnifier.pieces) } : ink;
  });
  expect(drawn).toEqual(settled(drawn, expected));
}
