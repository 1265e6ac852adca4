import { UNIT_NAMES } from '../periods';

/** Pasted text as lines of cells. */
export interface Grid {
  lines: string[][];
  /** What parted the cells. Commas also stand inside amounts, and spaces leave no trace of an empty cell. */
  mark: '\t' | '|' | ';' | ',' | ' ';
}

const tidy = (cell: string): string =>
  cell
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^\*\*(.*)\*\*$/, '$1');

/** Parts the text at `mark` and at line ends, but not inside quotes. */
function partedAt(text: string, mark: string): string[][] {
  const lines: string[][] = [[]];
  const cell = new RegExp(`(?: {0,9}"((?:[^"]|""){0,300})" {0,9}|([^${mark}\\n]*))([${mark}\\n])`, 'gy');
  for (const [, quoted, bare = '', end] of `${text}\n`.matchAll(cell)) {
    lines.at(-1)?.push(quoted?.replaceAll('""', '"') ?? bare);
    if (end === '\n') lines.push([]);
  }
  return lines;
}

const UNIT = `(?:${Object.values(UNIT_NAMES).join('|')})\\b`;

/** With single spaces, as a PDF gives: a date, a time with its unit, an amount with its sign, or a run of words. */
const SPACED_CELL = new RegExp(
  [
    String.raw`(?:\d\d? )?(?!mon|mo\b)\p{L}{3,9}\.? (?:\d\d?, )?(?:19|20)\d\d(?= )`,
    String.raw`(?:${UNIT}|payment|period) #?[\d.]+`,
    String.raw`[\d.]+ ${UNIT}`,
    String.raw`[-−(]?(?:\p{Sc}|rs\.?) \S+`,
    String.raw`\d\S* (?:%|\p{Sc}(?= \D|$))`,
    String.raw`\p{L}{2,}(?: (?!${UNIT} \d|rs\b)\p{L}{2,})+`,
    String.raw`[^\s:=]+`,
  ].join('|'),
  'giu',
);

function partedAtSpaces(text: string): string[][] {
  const lines = text.split('\n').map((line) => line.trim());
  const isAligned = lines.filter((line) => /\S {2,}\S/.test(line)).length * 2 > lines.filter(Boolean).length;
  return lines.map((line) =>
    isAligned
      ? line.replace(/(\p{Sc}) +(?=[-\d(])/gu, '$1').split(/ {2,}/)
      : /\d/.test(line) && !/^(#|\/\/) /.test(line)
        ? (tidy(line).match(SPACED_CELL) ?? [])
        : [line],
  );
}

/** The first mark that half the lines of figures have. A comma comes late, as it is a part of numbers too. */
function markOf(text: string): Grid['mark'] {
  const lines = text.split('\n').filter((line) => /\d/.test(line) && !/^(#|\/\/) /.test(line));
  const isUsual = (has: (line: string) => boolean): boolean => lines.filter(has).length * 2 >= lines.length;
  const mark = (['\t', '|', ';'] as const).find((each) => isUsual((line) => line.includes(each)));
  if (mark) return mark;
  if (text.includes('\t')) return '\t';
  // "$4,000" is one amount, and not 4 and 000.
  const hasOwnComma = text.replace(/\d(?:(?:,\d\d)*,\d{3})+(?!\d)|\p{L} \d\d?, \d{4}/gu, '').includes(',');
  const isSpaced = isUsual((line) => /^\s*[\d.]+ +\S*\d/.test(line));
  return hasOwnComma && !isSpaced && isUsual((line) => line.includes(',')) ? ',' : ' ';
}

/** Markdown's line under a heading, and a typed underline. */
const isRule = (line: string): boolean => /^[-\s|:+=_]*$/.test(line) && /--|==|__|:-|-:/.test(line);

export function gridOf(pasted: string): Grid {
  const text = pasted
    .replace(/^\uFEFF?(sep=.\r?\n)?/i, '')
    .split(/\r\n?|\n/)
    .filter((line) => !isRule(line))
    .join('\n');
  const mark = markOf(text);
  const lines =
    mark === ' '
      ? partedAtSpaces(text)
      : partedAt(mark === '|' ? text.replace(/^ *\||\| *$/gm, '') : text, mark);
  return { mark, lines: lines.map((cells) => cells.map(tidy)).filter((cells) => cells.some(Boolean)) };
}
