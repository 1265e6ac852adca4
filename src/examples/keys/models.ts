import type { KeysModel } from './keys';

const files = import.meta.glob<KeysModel>('../definitions/*/keys.ts', { import: 'default' });

/** Undefined for an example that does not fit the five keys. */
export function keysLoader(id: string): (() => Promise<KeysModel>) | undefined {
  return files[`../definitions/${id}/keys.ts`];
}
