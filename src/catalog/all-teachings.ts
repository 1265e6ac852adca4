import type { Teaching } from '../kit/lesson/teaching';
import { byExample } from './by-folder';

// Every teaching at once: for the build and the tests. A lesson loads only its own.

export const teachings = Object.fromEntries(
  byExample(
    import.meta.glob<Teaching>('../topics/*/*/lesson/teaching.ts', { eager: true, import: 'default' }),
  ),
);
