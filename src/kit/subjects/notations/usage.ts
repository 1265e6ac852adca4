/** The default export of an example's notation.ts: what a notation must know to rewrite its formulas. */
export interface Usage {
  /** Slots that hold a yearly rate. `rate` always does. */
  rates?: string[];
  /** The compoundings in a year as TeX, by the formula's key. Without this they are `@{frequency}`. */
  frequency?(key: string): string;
  /** There is one amount, with i = r/n and N = nt throughout, so a school book writes those out. */
  isSingleSum?: boolean;
  /** I is interest that is left to compound, which a school book calls C.I. */
  compoundsInterest?: boolean;
  /** m counts the compoundings of a second rate, and not payments. */
  convertsRate?: boolean;
  /** N is a calculator's key, whatever the book. */
  hasKeyN?: boolean;
}

/** How a step's sentence changes with its formula. */
export interface Wording {
  /** Whole phrases, which go first. */
  phrases: [ours: string, theirs: string][];
  letters: Record<string, string>;
}

/** One book's way with our formulas. */
export interface Rewriter {
  tex(ours: string, usage: Usage, key: string): string;
  wording(usage: Usage): Wording;
}

/** What the build makes of an example in one notation: its typeset formulas by key, and its words. */
export interface Notated {
  templates: Record<string, string>;
  wording: Wording;
}

/** The formula sheet's name among the examples. */
export const SHEET_ID = 'formula-sheet';
