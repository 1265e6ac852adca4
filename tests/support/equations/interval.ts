import DecimalJs from 'decimal.js';

// A figure that ends in an ellipsis stands for a range, so a line is worked out over ranges: [low, high].

export const Exact = DecimalJs.clone({ precision: 36 });

export const around = (value, radius = 0) => [Exact.sub(value, radius), Exact.add(value, radius)];
export const widen = ([low, high], radius) => [low.minus(radius), high.plus(radius)];

const ends = ([low, high]) => (low.eq(high) ? [low] : [low, high]);

function span(values) {
  if (values.some((value) => !value.isFinite())) throw new RangeError('it has no value');
  return [Exact.min(...values), Exact.max(...values)];
}

const overCorners = (operate) => (a, b) => span(ends(a).flatMap((x) => ends(b).map((y) => operate(x, y))));

// A line in symbols repeats the powers of the line in numbers, and they are most of the cost.
const powers = new Map();
function power(base, exponent) {
  const key = `${base}^${exponent}`;
  if (!powers.has(key)) powers.set(key, base.pow(exponent));
  return powers.get(key);
}

export const OPERATIONS = {
  '+': overCorners((x, y) => x.plus(y)),
  '−': overCorners((x, y) => x.minus(y)),
  '×': overCorners((x, y) => x.times(y)),
  '/': (a, b) => {
    if (b[0].lte(0) && b[1].gte(0)) throw new RangeError('it divides by what may be zero');
    return overCorners((x, y) => x.div(y))(a, b);
  },
  '^': overCorners(power),
  negate: ([low, high]) => [high.neg(), low.neg()],
  ln: (a) => span(ends(a).map((x) => x.ln())),
  exp: (a) => span(ends(a).map((x) => x.exp())),
  abs: ([low, high]) => span([low.abs(), high.abs(), ...(low.lt(0) && high.gt(0) ? [new Exact(0)] : [])]),
  max: (...all) => [0, 1].map((end) => Exact.max(...all.map((range) => range[end]))),
  min: (...all) => [0, 1].map((end) => Exact.min(...all.map((range) => range[end]))),
};

/** Whether two ranges meet. The slack is for the engine's own last digits, of which it trusts 30. */
export function meet(a, b) {
  const slack = Exact.max(1, a[1].abs()).times('1e-24');
  return a[0].lte(b[1].plus(slack)) && b[0].lte(a[1].plus(slack));
}

export const rangeText = (range) =>
  ends(range)
    .map((end) => end.toSignificantDigits(18))
    .join(' to ');
