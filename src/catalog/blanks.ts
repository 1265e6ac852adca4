import type { BlankMarks } from '../kit/lesson/teaching';
import { byExample } from './by-folder';

export const blankLoaders = byExample(
  import.meta.glob<BlankMarks>('../topics/*/*/lesson/blanks.ts', { import: 'default' }),
);
