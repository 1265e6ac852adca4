import { glob, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';

interface Chunk {
  fileName: string;
  imports: string[];
  moduleIds: string[];
}

/** The script files that a page is sure to need: what its scripts import, its examples and their views. */
function scriptsNeeded(html: string, chunks: Chunk[]): string[] {
  const tagged = chunks.filter(({ fileName }) => html.includes(`/${fileName}"></script>`));
  // An embed has a single classic script.
  if (!tagged.length) return [];
  const sources = [
    ...[...html.matchAll(/ data-example="([\w-]+)"/g)].map(([, id]) => `/definitions/${id}/definition.ts`),
    ...[...html.matchAll(/ data-part="(views\/\w+)"/g)].map(([, view]) => `/islands/${view}.tsx`),
  ];
  const needed = new Set([
    ...tagged,
    ...chunks.filter(({ moduleIds }) =>
      moduleIds.some((id) => sources.some((source) => id.endsWith(source))),
    ),
  ]);
  for (const { imports } of needed)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  return [...needed].filter((chunk) => !tagged.includes(chunk)).map(({ fileName }) => fileName);
}

/** The formula fonts, which the browser would otherwise find only by laying the page out without them. */
function fontsNeeded(html: string): string[] {
  if (!html.includes('class="step"')) return [];
  const fonts = [...html.matchAll(/url\(([^)]*KaTeX_(?:Main|Math|Size(\d))[^)]*)\)/g)];
  const shown = html.replace(/<template.*?<\/template>/gs, '');
  return fonts.flatMap(([, url = '', size]) =>
    !size || shown.includes(`delimsizing size${size}`) ? url : [],
  );
}

/** Lists each page's scripts and fonts in its HTML, so that a slow connection gets them in one round trip, not three. */
export function preloads(): AstroIntegration {
  let chunks: Chunk[] = [];
  let base = '';
  return {
    name: 'preloads',
    hooks: {
      'astro:config:setup': ({ config, updateConfig }) => {
        base = config.base.replace(/\/$/, '');
        updateConfig({
          vite: {
            plugins: [
              {
                name: 'list-chunks',
                applyToEnvironment: ({ name }) => name === 'client',
                writeBundle(_, bundle) {
                  chunks = Object.values(bundle).flatMap((file) =>
                    file.type === 'chunk'
                      ? {
                          fileName: file.fileName,
                          imports: file.imports,
                          moduleIds: file.moduleIds.map((id) => id.replaceAll('\\', '/')),
                        }
                      : [],
                  );
                },
              },
            ],
          },
        });
      },
      'astro:build:done': async ({ dir }) => {
        const site = fileURLToPath(dir);
        for await (const page of glob('**/*.html', { cwd: site })) {
          const html = await readFile(join(site, page), 'utf8');
          const links = [
            ...scriptsNeeded(html, chunks).map(
              (file) => `<link rel="modulepreload" fetchpriority="low" href="${base}/${file}">`,
            ),
            ...fontsNeeded(html).map(
              (url) => `<link rel="preload" as="font" fetchpriority="low" href="${url}" crossorigin>`,
            ),
          ];
          await writeFile(join(site, page), html.replace('</head>', `${links.join('')}</head>`));
        }
      },
    },
  };
}
