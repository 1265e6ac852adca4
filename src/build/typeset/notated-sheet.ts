import source from '../../../content/pages/formulas.mdx?raw';
import type { Notated, Rewriter, Usage } from '../../kit/subjects/notations/usage';
import { typesetTex } from './typeset';

const FILE = 'content/pages/formulas.mdx';
const COMPARISON = '## In other books';

/** A sheet has no figure for the compoundings, so a school book calls them k. */
const USAGE: Usage = { frequency: () => 'k', compoundsInterest: true };

/** The sheet's formulas by their place on the page, up to the table that compares the books. */
export function notatedSheet(rewriter: Rewriter): Notated {
  const end = source.indexOf(COMPARISON);
  if (end < 0) throw new Error(`${FILE}: found no "${COMPARISON}"; expected it after the formulas.`);
  const templates = [...source.slice(0, end).matchAll(/\$\$(\n)?(.*?)\$\$/gs)].map(([, display, ours = '']) => {
    const parts = ours.split('\\qquad').map((part) => rewriter.tex(part.trim(), USAGE, ''));
    return typesetTex(parts.join(' \\qquad '), Boolean(display), FILE);
  });
  return { templates: Object.fromEntries(templates.entries()), wording: rewriter.wording(USAGE) };
}
