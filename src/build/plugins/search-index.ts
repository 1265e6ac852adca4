import { glob, mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { close, createIndex } from 'pagefind';

// The site has a search dialog of its own.
const UNUSED_FILES = /-ui\.|highlight/;

async function writeIndex(site: string): Promise<void> {
  const { index, errors } = await createIndex({ excludeSelectors: ['select', '.field-message'] });
  if (!index) throw new Error(`Pagefind did not start: ${errors.join('; ')}`);
  const problems: string[] = [];
  for await (const sourcePath of glob('**/*.html', { cwd: site })) {
    // Pagefind would run a term and its description together into one word.
    const content = (await readFile(join(site, sourcePath), 'utf8')).replace(/<\/d[td]>/g, '$& ');
    problems.push(...(await index.addHTMLFile({ sourcePath, content })).errors);
  }
  const written = await index.getFiles();
  problems.push(...written.errors);
  if (problems.length) throw new Error(`Pagefind could not index the site: ${problems.join('; ')}`);
  for (const { path, content } of written.files.filter((file) => !UNUSED_FILES.test(file.path))) {
    const target = join(site, 'pagefind', path);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, content);
  }
}

export const searchIndex: AstroIntegration = {
  name: 'search-index',
  hooks: {
    'astro:build:done': ({ dir }) =>
      writeIndex(fileURLToPath(dir))
        .finally(close)
        .then(() => undefined),
  },
};
