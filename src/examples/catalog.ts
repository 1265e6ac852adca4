import type { Definition, Formulas } from './model/definition';

// Every example at once: for the build and the tests. A page loads only its own.

const definitionFiles = import.meta.glob<Definition>('./definitions/*/definition.ts', {
  eager: true,
  import: 'default',
});
const formulaFiles = import.meta.glob<Formulas>('./definitions/*/formulas.ts', {
  eager: true,
  import: 'default',
});

export const definitions: Record<string, Definition> = Object.fromEntries(
  Object.values(definitionFiles).map((definition) => [definition.id, definition]),
);

export function formulasOf(id: string): Formulas {
  const formulas = formulaFiles[`./definitions/${id}/formulas.ts`];
  if (!formulas) throw new Error(`Example "${id}" has no src/examples/definitions/${id}/formulas.ts.`);
  return formulas;
}
