import type { Reading, Refusal } from './reading';

/** Longer text is refused unread, which bounds the work of every pattern in this folder. */
export const MAX_TYPED_LENGTH = 60;

export function refuse(message: string, unfinished = false): Refusal {
  return { ok: false, message, unfinished };
}

/** Gives each character one spelling, and drops the invisible marks and wrapping that pasting brings. */
function tidy(typed: string): string {
  // A page starts on plain numbers, and need not wait for the patterns below to compile.
  if (/^[\d.,]*$/.test(typed)) return typed;
  return (
    typed
      // NFKC alone would turn 4½ into 41/2 and 10² into 102.
      .replace(/([¼-¾⅐-⅞])|\p{No}/gu, (_, fraction?: string) => (fraction ? ` ${fraction} ` : '?'))
      .normalize('NFKC')
      .toLowerCase()
      .replace(/\p{Cf}/gu, '')
      .replace(/[\p{Pd}−]/gu, '-')
      .replace(/[‘’]/g, "'")
      .replace(/⁄/g, '/')
      // Tabs and line breaks stay, so that two pasted cells never join into one number.
      .replace(/ +/g, ' ')
      .replace(/^[\s"“'=]+|[\s"”']+$/g, '')
  );
}

/** Where every reader starts: `read` gets short, tidy, lowercase text. */
export function readTidied<Value>(
  typed: string,
  read: (text: string) => Reading<Value>,
  like?: string,
): Reading<Value> {
  return typed.length > MAX_TYPED_LENGTH
    ? refuse(`Use at most ${MAX_TYPED_LENGTH} characters${like ? `, like ${like}` : ''}.`)
    : read(tidy(typed));
}

/** The start of a reader's text, for a message to name it by. */
export const quoted = (text: string): string => {
  const letters = [...text];
  return `“${letters.slice(0, 32).join('')}${letters.length > 32 ? '…' : ''}”`;
};
