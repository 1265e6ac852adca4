import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { close, createIndex } from 'pagefind';
import { PLACES_FILE } from '../../islands/search/places';
import { readBuilt } from './built-site';
import { searchPlaces } from './search-places';
import { searchText } from './search-text';

// The site has a search dialog of its own.
const UNUSED_FILES = /-ui\.|highlight/;

/** The dialog loads pagefind.js by name, and Pagefind writes one fragment for each page that it takes. */
export function expectIndex(paths: string[], searchablePages: number): void {
  if (!paths.includes('pagefind.js')) throw new Error('Found no pagefind.js; expected Pagefind to write it.');
  const indexed = paths.filter((path) => path.endsWith('.pf_fragment')).length;
  if (!indexed || indexed !== searchablePages) {
    throw new Error(
      `Found ${indexed} pages in the search index; expected the ${searchablePages} with data-pagefind-body.`,
    );
  }
}

async function writeIndex(site: string): Promise<void> {
  const { index, errors } = await createIndex({ excludeSelectors: ['select'] });
  if (!index) throw new Error(`Pagefind did not start: ${errors.join('; ')}`);
  const pages = [...(await readBuilt(site, '**/*.html'))]
    .filter(([, html]) => html.includes(' data-pagefind-body'))
    .map(([file, html]): [string, string] => [file, searchText(html)]);
  const problems: string[] = [];
  for (const [sourcePath, content] of pages)
    problems.push(...(await index.addHTMLFile({ sourcePath, content })).errors);
  const written = await index.getFiles();
  problems.push(...written.errors);
  if (problems.length) throw new Error(`Pagefind could not index the site: ${problems.join('; ')}`);
  const files = written.files.filter((file) => !UNUSED_FILES.test(file.path));
  expectIndex(
    files.map(({ path }) => path),
    pages.length,
  );
  for (const { path, content } of files) {
    const target = join(site, 'pagefind', path);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, content);
  }
  await writeFile(join(site, PLACES_FILE), JSON.stringify(searchPlaces(pages)));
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
