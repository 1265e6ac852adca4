import type { Teaching } from '../kit/lesson/teaching';
import { byExample } from './by-folder';

export const teachingLoaders = byExample(
  import.meta.glob<Teaching>('../topics/*/*/lesson/teaching.ts', { import: 'default' }),
);
