import source from '../../../content/pages/formulas.mdx?raw';
import type { Notated, Rewriter, Usage } from '../../kit/subjects/notations/usage';
import { typesetTex } from './typeset';

const FILE = 'content/pages/formulas.mdx';
const COMPARISON = '## In other books';

/** A sheet has no figure for the compoundings, so a school book calls them k. */
const USAGE: Usage = { frequency: () => 'k', compoundsInterest: true };

/** The sheet's TeX in the order of the page, up to the table that compares the books. A line may hold two formulas. */
export function sheetLines(): { isDisplay: boolean; formulas: string[] }[] {
  const end = source.indexOf(COMPARISON);
  if (end < 0) throw new Error(`${FILE}: found no "${COMPARISON}"; expected it after the formulas.`);
  return source
    .slice(0, end)
    .split('<Rule')
    .map((rule) =>
      // A face value comes at the end, so it must not turn into PV.
      rule.includes('face value') ? rule.replaceAll('\\P', 'A') : rule,
    )
    .flatMap((rule) => [...rule.matchAll(/\$\$(\s)?(.*?)\$\$/gs)])
    .map(([, lineBreak, tex = '']) => ({
      isDisplay: Boolean(lineBreak),
      formulas: tex.split('\\qquad').map((formula) => formula.trim()),
    }));
}

export const onSheet = (rewriter: Rewriter, ours: string): string => rewriter.tex(ours, USAGE, '');

/** A pair that has outgrown its column breaks between the two, and not inside the second. */
const sideBySide = (formulas: string[]): string =>
  formulas.map((tex) => (formulas.length > 1 ? `{${tex}}` : tex)).join(' \\qquad\\allowbreak ');

/** The sheet's formulas are keyed by their place on the page. */
export function notatedSheet(rewriter: Rewriter): Notated {
  const templates = sheetLines().map(({ isDisplay, formulas }) =>
    typesetTex(sideBySide(formulas.map((ours) => onSheet(rewriter, ours))), isDisplay, FILE),
  );
  return { templates: Object.fromEntries(templates.entries()), wording: rewriter.wording(USAGE) };
}
