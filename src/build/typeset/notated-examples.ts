import { formulasIn, usages } from '../../catalog/all-notations';
import type { Notated, Rewriter } from '../../kit/subjects/notations/usage';
import { typesetFormulas } from './formula-templates';

/** Null for an example that keeps our letters. */
export function notatedExample(rewriter: Rewriter, id: string): Notated | null {
  const usage = usages.get(id);
  if (!usage) return null;
  return {
    templates: typesetFormulas(id, formulasIn(rewriter, id, usage)),
    wording: rewriter.wording(usage),
  };
}
