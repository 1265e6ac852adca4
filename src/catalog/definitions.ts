import type { Definition } from '../kit/example/definition';
import { byExample } from './by-folder';

export const definitionLoaders = byExample(
  import.meta.glob<Definition>('../topics/*/*/definition.ts', { import: 'default' }),
);
