import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import sitemap from '@astrojs/sitemap';
import { defineConfig } from 'astro/config';
import { listClientChunks } from './src/build/plugins/client-chunks.ts';
import { fontSubsets } from './src/build/plugins/font-subsets.ts';
import { katexFonts } from './src/build/plugins/katex-fonts.ts';
import { mathPlugin } from './src/build/plugins/math-plugin.ts';
import { moneyMarks } from './src/build/plugins/money-marks.ts';
import { offlineCopy } from './src/build/plugins/offline-copy.ts';
import { oldestBrowsers } from './src/build/plugins/oldest-browsers.ts';
import { pageStyles } from './src/build/plugins/page-styles.ts';
import { preloads, shortImportLists } from './src/build/plugins/preloads.ts';
import { checkRuntimeChunk, helpersChunk, runtimeChunk } from './src/build/plugins/runtime-chunk.ts';
import { searchIndex } from './src/build/plugins/search-index.ts';
import { zipInPlace } from './src/build/plugins/zip-in-place.ts';

export default defineConfig({
  site: process.env.SITE_URL || 'http://localhost:4321',
  base: process.env.BASE_PATH || '/',
  trailingSlash: 'always',
  build: { inlineStylesheets: 'always' },
  devToolbar: { enabled: false },
  markdown: {
    syntaxHighlight: false,
    processor: satteri({
      // Prose dollars stay dollars; inline maths is written $$r/2$$.
      features: { math: { singleDollarTextMath: false } },
      mdastPlugins: [mathPlugin],
    }),
  },
  integrations: [
    mdx(),
    sitemap({ filter: (page) => !/\/embed\/|\/examples\/calculator\/|\/assignment\/$/.test(page) }),
    // Each of these works on the pages as the one before left them.
    pageStyles,
    preloads(),
    fontSubsets,
    searchIndex,
    moneyMarks,
    // Last, because it takes the hash of every file.
    offlineCopy,
  ],
  vite: {
    plugins: [oldestBrowsers, listClientChunks, checkRuntimeChunk, shortImportLists()],
    worker: { format: 'es', plugins: () => [zipInPlace] },
    css: { postcss: { plugins: [katexFonts] } },
    // Inlined scripts and fonts would break the content security policy.
    build: { assetsInlineLimit: 0 },
    environments: {
      client: {
        build: {
          rolldownOptions: { output: { codeSplitting: { groups: [helpersChunk, runtimeChunk] } } },
        },
      },
    },
  },
});
