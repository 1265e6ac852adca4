import type { Plugin } from 'vite';

export interface Chunk {
  fileName: string;
  code: string;
  imports: string[];
  dynamicImports: string[];
  moduleIds: string[];
}

/** The script files that the bundler wrote for the browser, for the steps that run after it. */
export const clientChunks: Chunk[] = [];

export const listClientChunks: Plugin = {
  name: 'list-client-chunks',
  applyToEnvironment: ({ name }) => name === 'client',
  writeBundle(_, bundle) {
    clientChunks.length = 0;
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk') continue;
      const { fileName, code, imports, dynamicImports } = file;
      const moduleIds = file.moduleIds.map((id) => id.replaceAll('\\', '/'));
      clientChunks.push({ fileName, code, imports, dynamicImports, moduleIds });
    }
  },
};

/** The chunks that a page's script tags name. */
export function taggedChunks(html: string, chunks: Chunk[]): Chunk[] {
  return [...html.matchAll(/<script\b[^>]* src="([^"]+)"/g)].map(([, source = '']) => {
    const chunk = chunks.find(({ fileName }) => source.endsWith(`/${fileName}`));
    if (!chunk) throw new Error(`Found the script ${source}; expected one that the bundler wrote.`);
    return chunk;
  });
}

/** The given chunks, and all that they lead to by the files that `next` names. */
export function reachedFrom(start: Chunk[], chunks: Chunk[], next: (chunk: Chunk) => string[]): Chunk[] {
  const reached = new Set(start);
  for (const from of reached) {
    const files = next(from);
    for (const chunk of chunks) if (files.includes(chunk.fileName)) reached.add(chunk);
  }
  return [...reached];
}
