import { crc32, fieldsAsSymbols, fieldsFromSymbols, numberAsSymbols, numberFromSymbols } from './symbols';

// What a student hands in: what they typed, and never a score. docs/classroom.md has the format.

export const RECEIPT_VERSION = 1;
export const LENGTH_WIDTH = 4;
const CHECK_WIDTH = 7;

/** A question's first try, and its last. Both are empty if it has had none. */
export interface Tries {
  first: string;
  last: string;
}

export interface Receipt {
  name: string;
  /** Which assignment it is for. */
  stamp: string;
  /** When the last answer was sent, in seconds since 1970, by the student's clock. */
  time: number;
  /** By question. Unanswered ones at the end may be missing. */
  tries: Tries[];
}

export const NO_TRIES: Tries = { first: '', last: '' };

/** Parts a first try from a different last one. No answer holds it. */
const THEN = '\t';

/** Lets the name be trusted even when the rest is damaged. */
const nameCheck = (name: string): string => String(crc32(name) % 1000);

const checksum = (symbols: string): string => numberAsSymbols(crc32(symbols), CHECK_WIDTH);

export function writeReceipt({ name, stamp, time, tries }: Receipt): string {
  const answers = tries.map(({ first, last }) =>
    (first === last ? [first] : [first, last]).map((text) => text.replaceAll(THEN, ' ')).join(THEN),
  );
  while (answers.at(-1) === '') answers.pop();
  const body = fieldsAsSymbols([name, nameCheck(name), stamp, String(time), ...answers]);
  const checked = numberAsSymbols(body.length, LENGTH_WIDTH) + body;
  return `TAY${RECEIPT_VERSION}-${checked}${checksum(checked)}`;
}

/** How many symbols follow the hyphen, told from the first few of them. */
export function symbolCount(start: string): number {
  return LENGTH_WIDTH + numberFromSymbols(start.slice(0, LENGTH_WIDTH)) + CHECK_WIDTH;
}

/** From the symbols after the hyphen. Undefined unless they are whole. */
export function receiptFrom(symbols: string): Receipt | undefined {
  const checked = symbols.slice(0, -CHECK_WIDTH);
  if (symbols.length !== symbolCount(symbols) || checked + checksum(checked) !== symbols) return undefined;
  const [name, , stamp, time, ...answers] = fieldsFromSymbols(checked.slice(LENGTH_WIDTH));
  if (!name || !stamp) return undefined;
  const tries = answers.map((answer) => {
    const [first = '', last = first] = answer.split(THEN);
    return { first, last };
  });
  return { name, stamp, time: Number(time) || 0, tries };
}

/** The name at the start of a damaged receipt, if that much is whole. */
export function nameFrom(symbols: string): string | undefined {
  const [name, check] = fieldsFromSymbols(symbols.slice(LENGTH_WIDTH));
  return name && check === nameCheck(name) ? name : undefined;
}

/** One student's receipts as one: each question's earliest first try, and its latest last one. */
export function merged(receipts: [Receipt, ...Receipt[]]): Receipt {
  return [...receipts]
    .sort((one, other) => one.time - other.time)
    .reduce((earlier, later) => ({
      ...later,
      tries: Array.from({ length: Math.max(earlier.tries.length, later.tries.length) }, (_, index) => {
        const [before = NO_TRIES, after = NO_TRIES] = [earlier.tries[index], later.tries[index]];
        return { first: before.first || after.first, last: after.last || before.last };
      }),
    }));
}
