import { parse } from 'node-html-parser';

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

/** What a figure can put in a formula's slot. */
const FIGURES = '0123456789$,.%−+()… \u00a0';

/** The classes by which KaTeX asks for a face that the site does not ship. */
const OTHER_FACES = /\b(math(it|bf|bb|cal|frak|tt|scr|sf)|text(it|bf|bb|frak|tt|scr|sf)|boldsymbol|amsrm)\b/;

export type FontUse = 'text' | 'formula' | 'letters' | 'brackets';

function formulaFontOf(classes: string): FontUse {
  if (/\b(delimsizing|op-symbol)\b/.test(classes)) return 'brackets';
  return /\bmathnormal\b/.test(classes) ? 'letters' : 'formula';
}

/** The characters that the built site shows in each kind of font. */
export function charactersShown(markup: string[], scripts: string[]): Record<FontUse, string> {
  const shown = { text: ASCII, formula: FIGURES, letters: '', brackets: '' };
  for (const html of markup) {
    const page = parse(html);
    shown.text += page.text.replace(/\p{ASCII}/gu, '');
    for (const span of page.querySelectorAll('.katex-html span')) {
      if (OTHER_FACES.test(span.classNames)) {
        throw new Error(
          `Found "${span.text}" set as "${span.classNames}" in a formula; expected only the faces that katex-fonts.ts keeps.`,
        );
      }
      if (span.children.length) continue;
      // A tall bracket is built of parts, a few levels below the span that names its font.
      shown[formulaFontOf((span.closest('.delimsizing') ?? span).classNames)] += span.text;
    }
  }
  // A script's accented letters are nearly all in tables for reading text, and are never shown.
  shown.text += scripts.join('').replace(/[\p{ASCII}\p{L}]/gu, '');
  const distinct = (text: string): string => [...new Set(text)].sort().join('');
  return {
    text: distinct(shown.text),
    formula: distinct(shown.formula),
    letters: distinct(shown.letters),
    brackets: distinct(shown.brackets),
  };
}

/**
 * The visible Latin letters, punctuation and signs, which is all that the whole fonts could add. A wider range would
 * fetch one in vain for an emoji, or for a character with which the browser merely measures.
 */
const LATIN = [
  [0x21, 0x7e],
  [0xa1, 0x17f],
  [0x2010, 0x2027],
  [0x2030, 0x2044],
  [0x20ac, 0x20ac],
  [0x2122, 0x2122],
] as const;

/** A `unicode-range` of the Latin characters other than the given ones. */
export function rangeWithout(characters: string): string {
  const taken = [...new Set(characters)]
    .map((character) => character.codePointAt(0) ?? 0)
    .sort((a, b) => a - b);
  const ranges: string[] = [];
  for (const [first, last] of LATIN) {
    let from: number = first;
    for (const code of [...taken.filter((code) => code >= first && code <= last), last + 1]) {
      if (code > from)
        ranges.push(`U+${[...new Set([from, code - 1])].map((end) => end.toString(16)).join('-')}`);
      from = code + 1;
    }
  }
  return ranges.join(',');
}
