import { glob, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** The text of every built file that matches the pattern, by its path in the site. */
export async function readBuilt(site: string, pattern: string): Promise<Map<string, string>> {
  const paths = (await Array.fromAsync(glob(pattern, { cwd: site }))).sort();
  if (!paths.length) throw new Error(`Found no ${pattern} in ${site}; expected the built site there.`);
  const read = async (path: string): Promise<[string, string]> => [
    path.replaceAll('\\', '/'),
    await readFile(join(site, path), 'utf8'),
  ];
  return new Map(await Promise.all(paths.map(read)));
}

/** Rewrites each built page. An error gains the page's path. */
export async function rewritePages(
  site: string,
  rewrite: (html: string) => string | Promise<string>,
): Promise<void> {
  for (const [path, html] of await readBuilt(site, '**/*.html')) {
    try {
      await writeFile(join(site, path), await rewrite(html));
    } catch (cause) {
      throw new Error(`${path}: ${(cause as Error).message}`, { cause });
    }
  }
}

/** A page's head, without its closing tag, and the rest. */
export function splitAtHead(html: string): [head: string, rest: string] {
  const end = html.indexOf('</head>');
  if (end < 0) throw new Error('Found no </head>; expected a whole page.');
  return [html.slice(0, end), html.slice(end)];
}

/** Rewrites the style sheets that Astro has inlined in a page's head. */
export function rewriteStyles(html: string, rewrite: (css: string) => string): string {
  const [head, rest] = splitAtHead(html);
  if (!head.includes('<style>'))
    throw new Error('Found no <style> in the head; expected inlined style sheets.');
  return head.replace(/(?<=<style>).*?(?=<\/style>)/gs, (css) => rewrite(css)) + rest;
}
