import type { Notation } from '../kit/example/book';
import type { Formulas } from '../kit/example/definition';
import { business } from '../kit/subjects/notations/business';
import { school } from '../kit/subjects/notations/school';
import type { Rewriter, Usage } from '../kit/subjects/notations/usage';
import { formulasOf } from './all-examples';
import { byExample } from './by-folder';

export const REWRITERS: Record<Notation, Rewriter> = { business, school };

/** An example with no notation.ts keeps our letters. */
export const usages = byExample(
  import.meta.glob<Usage>('../topics/*/*/notation.ts', { eager: true, import: 'default' }),
);

/** An example's formulas, under the same keys, as another book writes them. */
export function formulasIn(rewriter: Rewriter, id: string, usage: Usage): Formulas {
  return Object.fromEntries(
    Object.entries(formulasOf(id)).map(([key, forms]) => [
      key,
      Object.fromEntries(Object.entries(forms).map(([form, tex]) => [form, rewriter.tex(tex, usage, key)])),
    ]),
  );
}
