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

/** "Table 5.2" or "Page 143", which a copy from a book takes along. */
export const isCaption = (text: string): boolean => /^(table|exhibit|figure|page|chapter) \d/i.test(text);

const hasFigures = (line: string): boolean => /\d/.test(line) && !/^(#|\/\/) /.test(line) && !isCaption(line);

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

/** "Year 0 1 2 3", where the 0 is no part of the label. */
function isCountAcross(line: string): boolean {
  const [, ...counts] = line.split(' ');
  return counts.length > 2 && counts.every((count, place) => +count === Number(counts[0]) + place);
}

function spacedCells(line: string): string[] {
  if (!hasFigures(line)) return [line];
  const words = tidy(line);
  return isCountAcross(words) ? words.split(' ') : (words.match(SPACED_CELL) ?? []);
}

function partedAtSpaces(text: string): string[][] {
  const lines = text.split('\n').map((line) => line.trim());
  const isAligned = lines.filter((line) => /\S {2,}\S/.test(line)).length * 2 > lines.filter(Boolean).length;
  return lines.map((line) =>
    isAligned ? line.replace(/(\p{Sc}) +(?=[-\d(])/gu, '$1').split(/ {2,}/) : spacedCells(line),
  );
}

/** The first mark that half the lines of figures have. A comma comes late, as it is a part of numbers too. */
function markOf(text: string): Grid['mark'] {
  const lines = text.split('\n').filter(hasFigures);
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

const BULLET = /^(?:[-–*•]|\d+[.)]) (?=\p{L})/u;
const ITEM =
  /^(\p{L}[^:=|;]{0,40}?)(?: ?[:=→]| \p{Pd}(?= )) ?([^:=|;]*?\d[^:=|;]*?)(?: \((\p{L}[^()]*)\))?$/u;

/** Parts a list such as "- Year 1: $500 (rent)" with tabs. */
function listAsTable(lines: string[]): string[] {
  const itemIn = (line: string): string[] | undefined =>
    line.length > 200 || line.includes('\t')
      ? undefined
      : ITEM.exec(tidy(line.replaceAll('**', '')).replace(BULLET, ''))?.slice(1);
  const items = lines.filter(hasFigures);
  const isDashed = (line: string): boolean => !/[:=→]/.test(line);
  // A dash on only some of the lines is a minus.
  const isList = items.every(itemIn) && (items.every(isDashed) || !items.some(isDashed));
  return isList ? lines.map((line) => itemIn(line)?.join('\t') ?? line) : lines;
}

export function gridOf(pasted: string): Grid {
  const asPasted = pasted.replace(/^\uFEFF?(sep=.\r?\n)?/i, '').split(/\r\n?|\n/);
  const text = listAsTable(asPasted.filter((line) => !isRule(line))).join('\n');
  const mark = markOf(text);
  const lines =
    mark === ' '
      ? partedAtSpaces(text)
      : partedAt(mark === '|' ? text.replace(/^ *\||\| *$/gm, '') : text, mark);
  return { mark, lines: lines.map((cells) => cells.map(tidy)).filter((cells) => cells.some(Boolean)) };
}
