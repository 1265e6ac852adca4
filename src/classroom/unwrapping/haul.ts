import type { Found } from '../assignment/find-receipts';
import type { Sourced } from '../assignment/roster';

/** A file, a zip's member or a message that gave no receipt. */
export interface Miss {
  file: string;
  reason: string;
}

/** What came out of a file and all that it holds. */
export interface Haul {
  found: Sourced[];
  misses: Miss[];
}

export const NO_RECEIPT = 'No receipt was found in it.';

export const missed = (file: string, reason: string): Haul => ({ found: [], misses: [{ file, reason }] });

/** `reason` is given if nothing was found. */
export function haulOf(file: string, found: Found[], reason = NO_RECEIPT): Haul {
  return found.length
    ? { found: found.map((each) => ({ ...each, file })), misses: [] }
    : missed(file, reason);
}

export function joined(hauls: Haul[]): Haul {
  return { found: hauls.flatMap(({ found }) => found), misses: hauls.flatMap(({ misses }) => misses) };
}

/** "class.zip › Ana/work.docx". Pasted text has no name. */
export const within = (outer: string, inner: string): string => (outer ? `${outer} › ${inner}` : inner);

const wholeIn = (found: Found[]): Found[] => found.filter(({ receipt }) => receipt);

/** The whole receipts among `more` that `found` lacks. */
export function missingFrom(found: Found[], more: Found[]): Found[] {
  const known = new Set(found.map(({ receipt }) => JSON.stringify(receipt)));
  return wholeIn(more).filter(({ receipt }) => !known.has(JSON.stringify(receipt)));
}

/**
 * Several readings of the same words, such as a mail's text and its HTML, as one. Damage is taken from the best
 * reading alone, since a worse one breaks what is whole. The first wins a tie.
 */
export function bestOf(readings: Found[][]): Found[] {
  const [best = [], ...others] = readings
    .filter(({ length }) => length)
    .sort((one, other) => wholeIn(other).length - wholeIn(one).length);
  return others.reduce((found, more) => found.concat(missingFrom(found, more)), best);
}

/** For text that was decoded, whose lines are not those that the teacher would see. */
export const withoutLines = (found: Iterable<Found>): Found[] =>
  Array.from(found, (each) => ({ ...each, line: undefined }));
