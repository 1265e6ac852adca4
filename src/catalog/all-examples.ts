import type { Definition, Formulas } from '../kit/example/definition';
import { byExample } from './by-folder';

// Every example at once: for the build and the tests. A page loads only its own.

const files = import.meta.glob<Definition>('../topics/*/*/definition.ts', { eager: true, import: 'default' });
const formulaFiles = byExample(
  import.meta.glob<Formulas>('../topics/*/*/formulas.ts', { eager: true, import: 'default' }),
);

export const definitions: Record<string, Definition> = {};
const folders = new Map<string, string>();

for (const [path, definition] of Object.entries(files)) {
  const [, , slug, id = ''] = path.split('/');
  const folder = `src/topics/${slug}/${id}`;
  if (definition.id !== id) throw new Error(`${folder}: found the id "${definition.id}"; expected "${id}".`);
  if (folders.has(id)) throw new Error(`${folder}: found the id "${id}" in ${folders.get(id)} too.`);
  definitions[id] = definition;
  folders.set(id, folder);
}

/** The path of one of an example's files, for a message to its author. */
export function fileOf(id: string, name: string): string {
  return `${folders.get(id) ?? `src/topics/<slug>/${id}`}/${name}`;
}

export function formulasOf(id: string): Formulas {
  const formulas = formulaFiles.get(id);
  if (!formulas) throw new Error(`Example "${id}" has no ${fileOf(id, 'formulas.ts')}.`);
  return formulas;
}
