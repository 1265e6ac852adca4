import type { Reading } from '../../numbers/reading';
import { refuse } from '../../numbers/typed-text';

/**
 * A seed belongs to an edition, and draws only on the kinds that edition had. "42" is of the first, for ever;
 * "2-42" is of the second. Raise this in the release that adds a kind, and give the kind that number as `since`.
 */
export const LATEST_EDITION = 2;

export interface Seed {
  edition: number;
  number: number;
}

/** The seed of the question that is built into a page. */
export const BUILT_SEED: Seed = { edition: 1, number: 1 };

const MOST_DIGITS = 15;

export function writeSeed({ edition, number }: Seed): string {
  return edition === 1 ? String(number) : `${edition}-${number}`;
}

/** Text from a link or a field, cut to a length that fits in a message. */
export function quoted(text: string): string {
  return `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;
}

export function readSeed(text: string, latest = LATEST_EDITION): Reading<Seed> {
  if (!text.trim()) return refuse('The seed is empty. Use a whole number, such as 42.');
  const [, edition = '1', digits] = /^(?:([2-9]|[1-9]\d)-)?(\d+)$/.exec(text.trim()) ?? [];
  if (!digits) return refuse(`The seed ${quoted(text)} is not a whole number, such as 42.`);
  if (digits.length > MOST_DIGITS)
    return refuse(`The seed ${quoted(text)} is too long. Use at most ${MOST_DIGITS} digits.`);
  if (Number(edition) > latest)
    return refuse(`The seed ${quoted(text)} needs a newer release of this site than this one.`);
  return { ok: true, value: { edition: Number(edition), number: Number(digits) } };
}

/** Short enough to write on a board. */
export function freshSeed(): Seed {
  return { edition: LATEST_EDITION, number: 1000 + Math.floor(Math.random() * 99_000) };
}
