import { colored, withLetters } from './letters';
import type { Rewriter, Usage } from './usage';

const tex = String.raw;

const SLOT = tex`@\{[\w-]+\}`;
/** What a yearly rate may be divided by. */
const COUNT = tex`\\n\b|\bm\b|\b2\b|${SLOT}`;

/** A slot's variant, which slots.ts works out. */
const variant = (slot: string, name: '100' | 'coefficient'): string => slot.replace(/\}$/, `_${name}}`);

/** 200 for 2, as a figure where the count is one. */
function hundredTimes(count: string): string {
  if (count.startsWith('@')) return variant(count, '100');
  return count === '2' ? '200' : `100${count}`;
}

/** Writes i and N out, and names in words the steps that found them. */
function writtenOut(ours: string): string {
  const line = ours
    .replace(/^i = (?=\\frac\{\\r)/, tex`\text{rate for a period} = `)
    .replace(/^N = (?=\\n)/, tex`\text{periods} = `)
    .replace(/^[iN] = /, '')
    .replace('(1 + @{i})', tex`(1 + \frac{@{rate}}{@{frequency}})`);
  return withLetters(line, { i: tex`\frac{\r}{\n}`, N: tex`\n\t` });
}

/** Puts each yearly rate in percent, with the 100 where a school book has it. */
function inPercent(ours: string, { rates = [] }: Usage, frequency: string): string {
  const slots = ['rate', ...rates].map((name) => tex`@\{${name}\}`);
  const rate = [tex`\\r\b(?!_)`, tex`\\r_\{\\text\{new\}\}`, ...slots].join('|');
  const percent = (found: string): string =>
    found.startsWith('@') ? colored('r', variant(found, '100')) : found.replace(tex`\r`, colored('r', 'R'));
  const per = (count: string): string =>
    count === tex`\n` ? colored('n', hundredTimes(frequency)) : hundredTimes(count);

  const rules: [pattern: string, write: (...parts: string[]) => string][] = [
    // A line that finds a rate: R = 200 × i = 6.
    [
      tex`^(${rate}) = (${COUNT})?(.*?)(?: = (${SLOT}))?(?!.)`,
      (found, count, rest, answer) =>
        `${percent(found)} = ${count ? per(count) : tex`100 \times `}${!count && rest.includes(' + ') ? `(${rest})` : rest}${answer ? ` = ${variant(answer, '100')}` : ''}`,
    ],
    [
      tex`(\\t?frac)\{(${rate})\}\{(${COUNT})\}`,
      (frac, found, count) => `${frac}{${percent(found)}}{${per(count)}}`,
    ],
    [
      tex`\\frac\{(${rate}) - (.*?)\}\{2\}`,
      (found, less) => tex`\frac{${percent(found)}}{200} - \frac{${less}}{2}`,
    ],
    [
      tex`(${rate})/(${COUNT})`,
      (found, count) => `${percent(found)}/${/100[a-z]/.test(per(count)) ? `(${per(count)})` : per(count)}`,
    ],
    [tex`e\^\{(${rate})((?:[^{}]|\{[^{}]*\})*)\}`, (found, rest) => `e^{${percent(found)}${rest}/100}`],
    [
      tex`((?:\\P|@\{principal\}) \\times )?(${rate})(\\t\b| \\times (?:\\t\b|@\{years\}))`,
      (principal = '', found, time) => tex`\frac{${principal}${percent(found)}${time}}{100}`,
    ],
    [tex`\((${rate})\)`, (found) => `(${percent(found)})`],
    [tex`\}\{(${rate})\}`, (found) => `}{${percent(found)}/100}`],
    [`(${rate})`, (found) => tex`\frac{${percent(found)}}{100}`],
  ];
  return rules.reduce(
    (line, [pattern, write]) => line.replace(new RegExp(pattern, 'g'), (_, ...parts) => write(...parts)),
    ours,
  );
}

/** A = P(1 + R/200)^(2n), with R in percent, n in years, and the compoundings as a figure. */
export const school: Rewriter = {
  tex(ours, usage, key) {
    const frequency = usage.frequency?.(key) ?? '@{frequency}';
    const plain = (usage.isSingleSum ? writtenOut(ours) : ours)
      .replace(/\\htmlClass\{q-n\}\{@\{n\}\}/g, (slot) => (ours.includes(tex`\r`) ? tex`\n` : slot))
      .replace(/\\htmlClass\{q-[rn]\}\{(@\{\w+\})\}/g, '$1');
    const times = frequency.startsWith('@') ? variant(frequency, 'coefficient') : frequency;
    const line = inPercent(plain, usage, frequency)
      .replace(/\\n(?: \\times )?\\t\b|\\t \\times \\n\b/g, () => tex`${colored('n', times)}\t`)
      // Brackets grow to hold a fraction that is new to them.
      .replace(/(\\left)?\(([^()]*\\frac[^()]*)\)/g, (all, left, held) =>
        left ? all : tex`\left(${held}\right)`,
      );
    return withLetters(line, {
      '\\n': colored('n', frequency),
      '\\t': colored('t', 'n'),
      ...(usage.compoundsInterest && { I: tex`\text{C.I.}` }),
    });
  },
  wording: () => ({
    phrases: [
      ['writing the rate as a decimal', 'leaving the rate in percent'],
      [
        'Multiply by the number of periods in a year.',
        'Multiply by the number of periods in a year, and by 100.',
      ],
      ['and write the answer as a percent', 'and by 100'],
      ['P, r, n and t', 'P, r and t'],
      ['once with n = 1 and once with n = 2', 'once compounded yearly and once half-yearly'],
      // Here n is the years, so a reply cannot use it for the compoundings.
      [', so n = ', ', so the number of periods in a year is '],
      ['uses n = 2', 'uses 2 periods a year'],
      ['means n = ', 'means '],
      ['(r/2)', '(R/200)'],
      ['root of 1 + r', 'root of 1 + R/100'],
    ],
    letters: { r: 'R', t: 'n' },
  }),
};
