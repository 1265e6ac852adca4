import type { BlankMarks, Teaching } from './model/teaching';

// Every teaching at once: for the build and the tests. A lesson loads only its own.

function byExample<Module>(files: Record<string, Module>): Record<string, Module> {
  return Object.fromEntries(Object.entries(files).map(([path, module]) => [path.split('/')[2], module]));
}

export const teachings = byExample(
  import.meta.glob<Teaching>('./examples/*/teaching.ts', { eager: true, import: 'default' }),
);

export const blankMarks = byExample(
  import.meta.glob<BlankMarks>('./examples/*/marks.ts', { eager: true, import: 'default' }),
);
