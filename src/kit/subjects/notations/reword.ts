import type { Wording } from './usage';

/** A sentence in another book's letters. A letter counts only where it stands alone, so P/Y is safe. */
export function reword(text: string, { phrases, letters }: Wording): string {
  return phrases
    .reduce((all, [ours, theirs]) => all.replace(ours, theirs), text)
    .replace(
      /(^|[\s(])([a-zA-Z])(?=[\s,.;)]|$)/g,
      (_, before, letter) => before + (letters[letter] ?? letter),
    );
}
