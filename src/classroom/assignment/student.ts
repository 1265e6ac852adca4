import type { Reading } from '../../numbers/reading';
import { refuse } from '../../numbers/typed-text';

export const LONGEST_NAME = 60;

/** The name as it is shown: as typed, less stray spaces and the characters that cannot be seen. */
export function tidyName(typed: string): string {
  return typed
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]/gu, '')
    .replace(/ +/g, ' ')
    .trim()
    .normalize('NFC');
}

/**
 * What a student's numbers are drawn from, so it never changes. It is the same whatever the case, spacing and
 * Unicode form, and whichever apostrophe or hyphen a keyboard supplies.
 */
export function studentKey(name: string): string {
  return tidyName(name.normalize('NFKC').replace(/[\u200c\u200d]/g, ''))
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replaceAll('i\u0307', 'i')
    .replace(/[‘’ʼ`]/g, "'")
    .replace(/[‐-―−]/g, '-')
    .normalize('NFC');
}

export function readName(typed: string): Reading<string> {
  const name = tidyName(typed);
  if (!studentKey(name)) return refuse('Type your name or your student number.');
  return name.length > LONGEST_NAME
    ? refuse(`That name is too long. Use at most ${LONGEST_NAME} characters.`)
    : { ok: true, value: name };
}
