import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { build } from 'esbuild';
import { getManifest } from 'workbox-build';
import { type SavedFile, WORKER_FILE } from '../../islands/offline/protocol';
import { BUILD_TARGETS } from './oldest-browsers';

const SIZE_SLOT = /(?<=<span data-copy-size[^>]*>)[^<]*/;

/** Every built file of any kind or size. Hosts do not serve those whose names start with a dot. */
async function filesOf(site: string): Promise<string[]> {
  const { manifestEntries = [], warnings } = await getManifest({
    globDirectory: site,
    globPatterns: ['**/*'],
    globIgnores: [WORKER_FILE],
    maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
  });
  if (warnings.length) throw new Error(`Workbox could not list the site: ${warnings.join('; ')}`);
  return manifestEntries.map(({ url }) => url).sort();
}

async function describe(site: string, url: string): Promise<SavedFile> {
  const bytes = await readFile(join(site, url));
  return {
    url,
    integrity: `sha256-${createHash('sha256').update(bytes).digest('base64')}`,
    size: bytes.length,
  };
}

async function stateSize(site: string, files: SavedFile[]): Promise<void> {
  const home = join(site, 'index.html');
  const html = await readFile(home, 'utf8');
  if (!SIZE_SLOT.test(html))
    throw new Error('Found no data-copy-size on the home page; expected one, to fill.');
  const megabytes = Math.ceil(files.reduce((sum, { size }) => sum + size, 0) / 1e6);
  await writeFile(home, html.replace(SIZE_SLOT, `It takes about ${megabytes}\u00a0MB. `));
}

/** Says the copy's size on the home page, and writes the service worker, which lists each file with its hash. */
export async function writeWorker(site: string): Promise<void> {
  const files: SavedFile[] = [];
  for (const url of await filesOf(site)) files.push(await describe(site, url));
  await stateSize(site, files);
  const home = await describe(site, 'index.html');
  await build({
    entryPoints: ['src/islands/offline/service-worker.ts'],
    outfile: join(site, WORKER_FILE),
    bundle: true,
    minify: true,
    format: 'iife',
    target: BUILD_TARGETS,
    define: {
      FILES: JSON.stringify(files.map((file) => (file.url === home.url ? home : file))),
      'process.env.NODE_ENV': '"production"',
    },
  });
}

export const offlineCopy: AstroIntegration = {
  name: 'offline-copy',
  hooks: { 'astro:build:done': ({ dir }) => writeWorker(fileURLToPath(dir)) },
};
