import type { Plugin } from 'vite';

/**
 * What nearly every example needs, kept as one file. Left to itself the bundler makes some twenty small ones,
 * which compress badly. Whatever these import comes with them.
 */
const RUNTIME = [
  'islands/runtime/mount.ts',
  'catalog/definitions.ts',
  'kit/pictures/axis-marks.ts',
  'kit/pictures/curves.ts',
  'kit/pictures/over-time.ts',
  'kit/tables/list-table.ts',
  'kit/subjects/growth/steps.ts',
  'kit/inputs/amounts.ts',
  'kit/inputs/frequency.ts',
  'engine/growth/equivalent-rate.ts',
  'engine/growth/per-period.ts',
];

const isModule = (id: string, file: string): boolean => id.replaceAll('\\', '/').endsWith(`/src/${file}`);

export const runtimeChunk = {
  name: 'runtime',
  test: (id: string): boolean => RUNTIME.some((file) => isModule(id, file)),
};

/** Small, and needed by scripts of every kind. A file for each would weigh more than its code. */
const HELPERS = ['islands/runtime/storage.ts', 'islands/book/open-book.ts', 'catalog/by-folder.ts'];

const isHelper = (id: string): boolean =>
  id.includes('vite/preload-helper') || HELPERS.some((file) => isModule(id, file));

/** Every `import()` needs the bundler's helper. In the runtime's file, it would bring that to every page. */
export const helpersChunk = { name: 'helpers', test: isHelper, priority: 1 };

export function expectRuntime(moduleIds: string[]): void {
  if (moduleIds.some((id) => /preload/.test(id) && id.startsWith('\0')))
    throw new Error('Found the bundler’s preload helper in the runtime chunk; expected it in its own.');
  const missing = RUNTIME.filter((file) => !moduleIds.some((id) => isModule(id, file)));
  if (missing.length) {
    throw new Error(
      `Found no ${missing.join(', ')} in the runtime chunk; expected every file that runtime-chunk.ts lists.`,
    );
  }
}

/** The bundler says nothing when a listed file has moved. */
export const checkRuntimeChunk: Plugin = {
  name: 'check-runtime-chunk',
  applyToEnvironment: ({ name }) => name === 'client',
  generateBundle: (_, bundle) =>
    expectRuntime(
      Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' && file.name === runtimeChunk.name ? file.moduleIds : [],
      ),
    ),
};
