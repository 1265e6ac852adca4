import { LENGTH_WIDTH, nameFrom, type Receipt, RECEIPT_VERSION, receiptFrom, symbolCount } from './receipt';

// Receipts arrive amid emails and spreadsheets. Each says how long it is, so whatever follows it is left alone.

// Every repeat in these patterns is bounded, since a long enough match overflows the engine's stack.

/** A line break, with the marks that quote the next line: "> > ", "| ", "AB> ". */
const BREAK = String.raw`=?[\r\n](?:[ \t]{0,40}(?:\w{0,4}>|\|)){0,40}`;

/** A blank or a byte beyond ASCII in quoted-printable mail, or a line break in JSON. */
const ESCAPE = String.raw`=(?:0[9AD]|20|[89A-F][\dA-F])|\\[rn]`;

/** What a mail program or a chat can put between two symbols. */
const GAP = String.raw`(?:${BREAK}|${ESCAPE}|[^\S\r\n]{1,200}|>)`;

/** Soft hyphens, and other marks that take no room. */
const INVISIBLE = /\p{Cf}/gu;
const HYPHEN = '[-‐-―−]';

const SOME_GAPS = `(?:\\s|=|>|\\|){0,12}`;
const START = new RegExp(['T', 'A', 'Y', '(\\d{1,2})', HYPHEN].join(SOME_GAPS), 'gi');
const NEXT_GAP = new RegExp(`${GAP}|${HYPHEN}`, 'y');
const RUN = /[0-9a-z]{1,1000}/iy;

/** Symbols with several ends of fields among them: a receipt that has lost its start. */
const FRAGMENT = /[0-9A-HJKMNP-TV-Z]{40,10000}/g;

export interface Found {
  /** Where it starts in the text, counting from 1. Absent where the text was not plain. */
  line?: number | undefined;
  /** Its first characters, to search for. */
  start: string;
  /** Absent if it is damaged, or of a version that this release does not have. */
  receipt?: Receipt | undefined;
  /** Whose it is, if that can be read. */
  name?: string | undefined;
  isNewer?: boolean;
}

/** Reads symbols from `from`, past any gaps, until there are as many as they say, and never beyond `limit`. */
function readSymbols(text: string, from: number, limit: number): { symbols: string; end: number } {
  let [symbols, end] = ['', from];
  let wanted = Infinity;
  while (end < limit && symbols.length < wanted) {
    NEXT_GAP.lastIndex = RUN.lastIndex = end;
    const gap = NEXT_GAP.exec(text)?.[0];
    const run = gap ? '' : (RUN.exec(text)?.[0].slice(0, limit - end) ?? '');
    if (!gap && !run) break;
    end += (gap ?? run).length;
    // Someone who copies a receipt by eye may take 0 for O, and 1 for I or l.
    symbols += run.toUpperCase().replaceAll('O', '0').replace(/[IL]/g, '1');
    if (wanted === Infinity && symbols.length >= LENGTH_WIDTH) wanted = symbolCount(symbols);
  }
  return { symbols: symbols.slice(0, wanted), end };
}

/** Every receipt in the text, whole or not, in order. */
export function* findReceipts(source: string): Generator<Found> {
  const text = source.replace(INVISIBLE, '');
  let [line, counted] = [1, 0];
  const lineAt = (index: number): number => {
    line += text.slice(counted, index).match(/\r\n?|\n/g)?.length ?? 0;
    counted = index;
    return line;
  };
  function* fragmentsIn(from: number, to: number): Generator<Found> {
    let reported = -1;
    for (const { 0: run, index } of text.slice(from, to).matchAll(FRAGMENT)) {
      if (run.split('Z').length < 4) continue;
      const at = lineAt(from + index);
      // The lines of one wrapped fragment are one fragment.
      if (at > reported + 1 || reported < 0) yield { line: at, start: run.slice(0, 16) };
      reported = at;
    }
  }

  const starts = [...text.matchAll(START)];
  let read = 0;
  for (const [place, { 0: prefix, 1: version, index }] of starts.entries()) {
    if (index < read) continue;
    const from = index + prefix.length;
    const isKnown = Number(version) === RECEIPT_VERSION;
    const { symbols, end } = readSymbols(text, from, starts[place + 1]?.index ?? text.length);
    const receipt = isKnown ? receiptFrom(symbols) : undefined;
    // “Stay 1-2 days” is not a damaged receipt.
    if (!receipt && !/^TAY\d+-/.test(prefix) && symbols.split('Z').length < 4) continue;
    yield* fragmentsIn(read, index);
    // What is left of a damaged receipt runs to the next blank line, and is not another one.
    const rest = receipt ? 0 : text.slice(end, starts[place + 1]?.index).search(/\n[\s>]{0,20}\n|$/);
    read = end + rest;
    yield {
      line: lineAt(index),
      start: `TAY${version}-${symbols.slice(0, 11)}`,
      receipt,
      name: receipt?.name ?? (isKnown ? nameFrom(symbols) : undefined),
      isNewer: Number(version) > RECEIPT_VERSION,
    };
  }
  yield* fragmentsIn(read, text.length);
}
