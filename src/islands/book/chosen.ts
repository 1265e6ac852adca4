import type { Typeset } from '../runtime/example';

// Apart from open-book.ts, which reads the page and so cannot be imported by an island that the build renders.

/** Where steps follow a notation, `typeset` gives an example's formulas in it, or `ours` with a note. */
export const chosen: { typeset?(id: string, ours: Typeset): Promise<Typeset> } = {};
