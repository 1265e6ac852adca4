import { dirname } from 'node:path/posix';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { notatedMarkup } from '../notation-files';
import { readBuilt, rewritePages, rewriteStyles } from './built-site';
import { type Chunk, clientChunks, reachedFrom, taggedChunks } from './client-chunks';
import { keepUsedStyles, type PageNames } from './used-styles';

const wordsIn = (text: string): string[] => text.match(/[\w-]+/g) ?? [];

const captured = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, found = '']) => found);

/** The classes and attribute names of some markup, which may be quoted in JSON. */
const namesInMarkup = (markup: string): string[] => [
  ...captured(markup, / class=\\?"([^"]*)"/g).flatMap(wordsIn),
  ...captured(markup, /\s(data-[\w-]+)/g),
  // An island may be given a class as a prop.
  ...captured(markup, / data-props="([^"]*)"/g).flatMap(wordsIn),
];

/** Every script that a page can come to load. One script lists all the views, but loads only those on the page. */
function scriptsOf(html: string, chunks: Chunk[]): string[] {
  const isForOtherPages = (file: string): boolean => {
    const last = chunks.find(({ fileName }) => fileName === file)?.moduleIds.at(-1);
    const view = last?.match(/\/islands\/(views\/\w+)\.tsx$/)?.[1];
    return view !== undefined && !html.includes(view);
  };
  const reached = reachedFrom(taggedChunks(html, chunks), chunks, ({ imports, dynamicImports }) => [
    ...imports,
    ...dynamicImports.filter((file) => !isForOtherPages(file)),
  ]);
  const inline = captured(html, /<script\b[^>]*>(.*?)<\/script>/gs);
  return [...inline, ...reached.map(({ code }) => code)];
}

/** What a page can ever hold. `files` is the markup in JSON files, by path. A script that fetches one names its folder. */
export function namesOf(html: string, chunks: Chunk[], files: [path: string, json: string][]): PageNames {
  const scripts = scriptsOf(html, chunks).join('\n');
  const fetched = files.flatMap(([path, json]) => (scripts.includes(`${dirname(path)}/`) ? json : []));
  const markup = [html.replace(/<style>.*?<\/style>/gs, ''), ...fetched];
  return {
    ids: new Set([...captured(html, / id="([^"]*)"/g), ...captured(scripts, /\bid ?[:=] ?["'`]([\w-]+)/g)]),
    words: new Set([...markup.flatMap(namesInMarkup), ...wordsIn(scripts)]),
    prefixes: [...new Set(captured(scripts, /([a-z][\w-]*-)(?:\$\{|["'`]\+)/g))],
  };
}

/** Leaves each page only the styles that it can use. Astro inlines every sheet that a page's layout imports. */
export const pageStyles: AstroIntegration = {
  name: 'page-styles',
  hooks: {
    'astro:build:done': async ({ dir }) => {
      const site = fileURLToPath(dir);
      const notated = await notatedMarkup(site);
      // A page that fetches practice's formulas may fetch them in any notation.
      const asFormulas = notated.map(({ id, markup }): [string, string] => [
        `practice/formulas/${id}`,
        markup,
      ]);
      const files = [...(await readBuilt(site, '**/*.json')), ...asFormulas];
      await rewritePages(site, (html) => {
        // An example's steps, or the formula sheet, may be redrawn in the reader's notation.
        const own = notated.filter(
          ({ id }) => html.includes(`id="${id}-step-`) || html.includes(`class="${id} wide`),
        );
        const names = namesOf(html + own.map(({ markup }) => markup).join(''), clientChunks, files);
        return rewriteStyles(html, (css) => keepUsedStyles(css, names));
      });
    },
  },
};
