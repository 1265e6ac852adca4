import type { KeysOf } from '../kit/keys/keys';
import { byExample } from './by-folder';

const loaders = byExample(import.meta.glob<KeysOf>('../topics/*/*/keys.ts', { import: 'default' }));

/** Undefined for an example that does not fit the five keys. */
export function keysLoader(id: string): (() => Promise<KeysOf>) | undefined {
  return loaders.get(id);
}
