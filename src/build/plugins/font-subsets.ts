import { createHash } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import subsetFont from 'subset-font';
import { SIGN_CHARACTERS } from '../../numbers/currencies';
import { notatedMarkup } from '../notation-files';
import { readBuilt, rewritePages, rewriteStyles } from './built-site';
import { type Chunk, clientChunks } from './client-chunks';
import { charactersShown, type FontUse, rangeWithout } from './font-characters';

const FONTS: [file: RegExp, use: FontUse][] = [
  [/^source-serif-4-/, 'text'],
  [/^KaTeX_Main-/, 'formula'],
  [/^KaTeX_Math-/, 'letters'],
  [/^KaTeX_Size\d-/, 'brackets'],
];

// Phones and Macs ignore hinting, and it is a third of each file.
const SUBSET_OPTIONS = {
  targetFormat: 'woff2' as const,
  noHinting: true,
  keepFeatures: ['kern', 'liga', 'ccmp', 'mark', 'lnum', 'tnum'],
};

export interface Subset {
  fileName: string;
  /** The characters that are left to the whole font. */
  rest: string;
}

export function useOf(fileName: string): FontUse {
  const use = FONTS.find(([file]) => file.test(fileName))?.[1];
  if (!use) throw new Error(`Found the font ${fileName}; expected one that font-subsets.ts lists.`);
  return use;
}

async function writeSubset(folder: string, whole: string, characters: string): Promise<Subset> {
  const font = await subsetFont(await readFile(join(folder, whole)), ` ${characters}`, SUBSET_OPTIONS);
  const hash = createHash('sha256').update(font).digest('hex').slice(0, 8);
  const fileName = `${whole.split('.')[0]}.subset.${hash}.woff2`;
  await writeFile(join(folder, fileName), font);
  return { fileName, rest: rangeWithout(characters) };
}

/** For the faces that `sign-fonts.ts` adds once a currency is chosen. */
async function cutToSigns(file: string): Promise<void> {
  await writeFile(file, await subsetFont(await readFile(file), SIGN_CHARACTERS, SUBSET_OPTIONS));
}

/** The list of currencies must not add to the fonts that every reader fetches. */
export function withoutSigns({ code, moduleIds }: Pick<Chunk, 'code' | 'moduleIds'>): string {
  const hasList = moduleIds.some((id) => id.endsWith('/numbers/currencies.ts'));
  return hasList ? code.replace(new RegExp(`[${SIGN_CHARACTERS}]`, 'g'), '') : code;
}

/** Points a page at the subsets. Each whole font stays as a second face, fetched only for a character beyond them. */
export function withSubsets(html: string, subsets: Map<string, Subset>): string {
  const subsetOf = (url: string): Subset => {
    const subset = subsets.get(basename(url));
    if (!subset) throw new Error(`Found the font ${url}; expected a woff2 file that the build wrote.`);
    return subset;
  };
  const subsetUrl = (url: string): string => url.replace(basename(url), subsetOf(url).fileName);
  const styled = rewriteStyles(html, (css) =>
    css.replace(/(@font-face\{[^}]*url\()([^)]+)(\)[^}]*)\}/g, (_, before, url, after) =>
      [before, subsetUrl(url), after, '}', before, url, after, `;unicode-range:${subsetOf(url).rest}}`].join(
        '',
      ),
    ),
  );
  if (styled === html) throw new Error('Found no @font-face with a file; expected those of fonts.css.');
  return styled.replace(/(?<=<link [^>]*href=")[^"]+\.woff2/g, subsetUrl);
}

/** Cuts each font down to the characters that the built site shows in it. */
export const fontSubsets: AstroIntegration = {
  name: 'font-subsets',
  hooks: {
    'astro:build:done': async ({ dir }) => {
      const site = fileURLToPath(dir);
      const pages = [...(await readBuilt(site, '**/*.html')).values()];
      const formulas = [...(await readBuilt(site, 'practice/formulas/*.json')).values()];
      const notated = (await notatedMarkup(site)).map(({ markup }) => markup);
      const shown = charactersShown(
        [...pages, ...notated, ...formulas.flatMap((json) => Object.values<string>(JSON.parse(json)))],
        clientChunks.map(withoutSigns),
      );
      if (!shown.letters)
        throw new Error('Found no .mathnormal in any .katex-html; expected KaTeX’s markup.');
      const subsets = new Map<string, Subset>();
      for (const path of (await readBuilt(site, '_astro/*.woff2')).keys()) {
        const whole = basename(path);
        if (whole.includes('-latin-ext-')) await cutToSigns(join(site, path));
        else subsets.set(whole, await writeSubset(join(site, '_astro'), whole, shown[useOf(whole)]));
      }
      await rewritePages(site, (html) => withSubsets(html, subsets));
    },
  },
};
