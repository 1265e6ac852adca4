import type { Formulas } from '../kit/example/definition';
import { byExample } from './by-folder';

export const formulaLoaders = byExample(
  import.meta.glob<Formulas>('../topics/*/*/formulas.ts', { import: 'default' }),
);
