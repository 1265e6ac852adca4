/** A letter in the color of the quantity that we call `ours`. */
export const colored = (ours: string, tex: string): string => String.raw`{\htmlClass{q q-${ours}}{${tex}}}`;

/** Words, slots and commands are taken whole, so that only a letter that stands for a quantity is left alone. */
const TOKEN = /\\(?:text|htmlClass)\{[^}]*\}|@\{[\w-]+\}|\\[a-zA-Z]+|[a-zA-Z]/g;

/** Swaps all the letters in one pass, since one book's n is another's m. */
export const withLetters = (tex: string, letters: Record<string, string>): string =>
  tex.replace(TOKEN, (token) => letters[token] ?? token);
