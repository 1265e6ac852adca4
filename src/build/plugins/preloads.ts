import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import type { Plugin } from 'vite';
import { rewritePages, splitAtHead } from './built-site';
import { type Chunk, clientChunks, reachedFrom, taggedChunks } from './client-chunks';

/** Markup that makes a page load a source file at once, and how that file's path ends. */
const LOADED_BY: [markup: RegExp, source: (name: string) => string][] = [
  [/ data-example="([\w-]+)"/g, (id) => `/${id}/definition.ts`],
  [/ data-part="(views\/\w+)"/g, (view) => `/islands/${view}.tsx`],
  [/ data-for="([\w-]+)"/g, () => '/islands/lesson/mount-prose.ts'],
  [/ data-diagram="[\w-]+" data-for="([\w-]+)"/g, (id) => `/${id}/lesson/teaching.ts`],
];

function chunkOf(source: string, chunks: Chunk[]): Chunk {
  const chunk = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(source)));
  if (!chunk) throw new Error(`Found no script made from ${source}; expected one, to preload.`);
  return chunk;
}

/** The script files that a page is sure to need: what its scripts import, its examples and their views. */
export function scriptsNeeded(html: string, chunks: Chunk[]): string[] {
  const tagged = taggedChunks(html, chunks);
  // An embed's script is in its page.
  if (!tagged.length) return [];
  const named = LOADED_BY.flatMap(([markup, source]) =>
    [...html.matchAll(markup)].map(([, name = '']) => chunkOf(source(name), chunks)),
  );
  return reachedFrom([...tagged, ...named], chunks, ({ imports }) => imports)
    .filter((chunk) => !tagged.includes(chunk))
    .map(({ fileName }) => fileName);
}

/**
 * A page lists what its own examples and views import, so the script that starts them need not list that for them all.
 * It is a plugin because Astro overrides `modulePreload` in the config.
 */
export function shortImportLists(): Plugin {
  const views = readdirSync('src/islands/views').map((file) => file.replace('.tsx', ''));
  const listedByPages = new RegExp(`(^|/)(definition|teaching|mount-prose|${views.join('|')})\\.`);
  let shortened = 0;
  const resolveDependencies = (file: string, imports: string[]): string[] => {
    if (!listedByPages.test(file)) return imports;
    shortened++;
    return [];
  };
  return {
    name: 'short-import-lists',
    configEnvironment: () => ({ build: { modulePreload: { polyfill: false, resolveDependencies } } }),
    writeBundle() {
      if (this.environment.name === 'client' && !shortened)
        throw new Error('Found no import() of a definition.*.js; expected one for each example.');
    },
  };
}

/** The formula fonts, which the browser would otherwise find only by laying the page out without them. */
export function fontsNeeded(html: string): string[] {
  if (!html.includes('class="step"')) return [];
  const shown = html.replace(/<template.*?<\/template>/gs, '');
  const sizes = new Set([...shown.matchAll(/delimsizing size(\d)/g)].map(([, size]) => `Size${size}`));
  return ['Main', 'Math', ...sizes].map((name) => {
    const url = html.match(new RegExp(`url\\(([^)]*KaTeX_${name}[^)]*)\\)`))?.[1];
    if (!url) throw new Error(`Found no font KaTeX_${name} in the styles; expected one, to preload.`);
    return url;
  });
}

/** Lists each page's scripts and fonts in its HTML, so that a slow connection gets them in one round trip, not three. */
export function preloads(): AstroIntegration {
  let base = '';
  return {
    name: 'preloads',
    hooks: {
      'astro:config:done': ({ config }) => void (base = config.base.replace(/\/$/, '')),
      'astro:build:done': async ({ dir }) => {
        const unmet = new Set([...LOADED_BY.map(([markup]) => markup), /class="step"/]);
        await rewritePages(fileURLToPath(dir), (html) => {
          for (const markup of unmet) if (html.search(markup) >= 0) unmet.delete(markup);
          const links = [
            ...scriptsNeeded(html, clientChunks).map(
              (file) => `<link rel="modulepreload" fetchpriority="low" href="${base}/${file}">`,
            ),
            ...fontsNeeded(html).map(
              (url) => `<link rel="preload" as="font" fetchpriority="low" href="${url}" crossorigin>`,
            ),
          ];
          return splitAtHead(html).join(links.join(''));
        });
        if (unmet.size)
          throw new Error(`Found no page with ${[...unmet].join(' or ')}; the preloads rely on that markup.`);
      },
    },
  };
}
