// A second solver sees only what a learner sees: the words of the question. It shares no code with the site, and
// floats are close enough to catch a question that says one thing and is marked on another.

/** The figures in a question, by sort and in order. */
export function wordsOf(text) {
  const all = (pattern) =>
    [...text.matchAll(pattern)].map(([, digits]) => Number(digits.replaceAll(',', '').replace('−', '-')));
  return {
    text,
    money: all(/\$([\d,]*\d(?:\.\d\d)?)/g),
    rates: all(/(−?[\d.]+)%/g).map((percent) => percent / 100),
    years: all(/([\d.]+)[ -]years?\b/g),
    months: all(/(\d+) months/g),
    numbers: all(/(?<![B\d.])(\d+(?:\.\d+)?)/g),
    n: /quarter/.test(text) ? 4 : /every month|compounded monthly/.test(text) ? 12 : 2,
  };
}

export const round = (value, places) => Math.round(value * 10 ** places + 1e-7) / 10 ** places;
export const cents = (amount) => round(amount, 2);
export const grow = (r, t, n = 2) => (n === Infinity ? Math.exp(r * t) : (1 + r / n) ** (n * t));
export const series = (r, t) => (r ? (grow(r, t) - 1) / (r / 2) : 2 * t);

/** Carries an answer and its slips through the rest of a calculation. */
export const through = (solved, rest) =>
  Object.fromEntries(
    Object.entries(solved).map(([id, values]) => [id, [values].flat().map((value) => rest(value))]),
  );

const FREQUENCIES = { semiannually: 2, quarterly: 4, monthly: 12, daily: 365, continuously: Infinity };

/** For `frequencySlips`. `answerAt` gets the periods in a year. */
export const frequencies = (answerAt, n = 2) => ({
  ...Object.fromEntries(
    Object.entries(FREQUENCIES).map(([name, each]) => [`compounded-${name}`, answerAt(each)]),
  ),
  ...([2, 4].includes(n) && { 'months-for-frequency': answerAt(12 / n) }),
});

/** For `timeSlips`. `answerFor` gets the years. */
export const miscounted = (t, n, answerFor) => ({
  'span-misread': [1, -1, 1 / n, -1 / n].map((gap) => answerFor(t + gap)),
});

/** The nominal rate with this APY. */
export const nominalOf = (y, n) => (n === Infinity ? Math.log(1 + y) : n * ((1 + y) ** (1 / n) - 1));

/** A balance, and what each slip of `growthMarks` makes of it. */
export function growth(p, r, t, n = 2) {
  const cut = (places) => [round(r / n, places), Math.floor((r / n) * 10 ** places + 1e-7) / 10 ** places];
  return {
    answer: p * grow(r, t, n),
    'rate-not-halved': p * (1 + r) ** (n * t),
    'periods-not-doubled': p * (1 + r / n) ** t,
    'exponent-added': p * (1 + r / n) ** (n + t),
    'compounded-yearly': p * (1 + r) ** t,
    'simple-interest': p + p * r * t,
    'percent-twice': p * grow(r / 100, t, n),
    'apy-as-nominal': p * grow(grow(r, 1, n) - 1, t, n),
    'factor-rounded': p * round(grow(r, t, n), 2),
    ...frequencies((other) => p * grow(r, t, other), n),
    ...miscounted(t, n, (time) => p * grow(r, time, n)),
    'rate-rounded': [2, 3, 4, 5].flatMap(cut).map((i) => p * (1 + i) ** (n * t)),
  };
}

/** For `balanceMarks`. */
export const balance = ({ money: [p], rates: [r], years: [t], n }) => ({
  ...growth(p, r, t, n),
  'interest-for-balance': p * grow(r, t, n) - p,
});

/** For `interestMarks`. */
export const interest = ({ money: [p], rates: [r], years: [t], n }) => ({
  ...through(growth(p, r, t, n), (grown) => grown - p),
  'balance-for-interest': p * grow(r, t, n),
});

/** For `apySlips`. */
export const apy = ({ rates: [r], n }) => ({
  answer: grow(r, 1, n) - 1,
  'nominal-for-apy': r,
  'rate-not-halved': (1 + r) ** n - 1,
  'one-period': r / n,
  'one-kept': grow(r, 1, n),
  ...frequencies((other) => grow(r, 1, other) - 1, n),
});

/** For `depositSlips`. `finish` gets what the start grows to, and what deposits of a dollar do. */
export const deposits = (p, r, t, finish) => ({
  answer: finish(p * grow(r, t), series(r, t)),
  'rate-not-halved': finish(p * grow(2 * r, t), series(2 * r, t)),
  'periods-not-doubled': finish(p * grow(r, t / 2), series(r, t / 2)),
  'deposits-at-start': finish(p * grow(r, t), series(r, t) * (1 + r / 2)),
  'no-interest': finish(p, 2 * t),
  ...miscounted(t, 2, (time) => finish(p * grow(r, time), series(r, time))),
});

/** Printed or authored arithmetic, worked by JavaScript and not by the site's parser. */
export function float(sum, letters = {}) {
  const code = sum
    .replace(/(\d),(?=\d{3})/g, '$1')
    .replaceAll('$', '')
    .replace(/([\d.]+)%/g, '($1/100)')
    .replace(/[×÷−^]/g, (sign) => ({ '×': '*', '÷': '/', '−': '-', '^': '**' })[sign]);
  const { log: ln, exp, sqrt, abs, max, min, E: e } = Math;
  const scope = { ln, exp, sqrt, abs, max, min, round, e, ...letters };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}
