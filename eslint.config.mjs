import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder of src/ may import only from the layers listed before its own.
const layers = [
  ['engine'],
  ['numbers'],
  ['examples'],
  ['practice', 'export'],
  ['teaching'],
  ['islands'],
  ['build', 'cli'],
  ['components'],
  ['layouts'],
  ['pages'],
];

const uiFree = ['engine', 'numbers', 'examples', 'practice', 'export', 'teaching'];

function importRule(folder, depth) {
  const banned = layers
    .slice(depth)
    .flat()
    .filter((other) => other !== folder);
  const patterns = [];
  if (banned.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(src/)?(${banned.join('|')})(/|$)`,
      message: `Imports run one way: src/${folder} may not use ${banned.join(', ')}.`,
    });
  }
  if (folder === 'engine') {
    patterns.push({ regex: '^(?!\\.|decimal\\.js$)', message: 'The engine imports decimal.js alone.' });
  }
  if (uiFree.includes(folder)) {
    patterns.push({ regex: '^(preact|astro)', message: `src/${folder} has no UI.` });
  }
  if (depth <= layers.findIndex((layer) => layer.includes('islands'))) {
    patterns.push({ regex: '^katex', message: 'KaTeX stays out of the browser.' });
  }
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['dist/', 'build/', '.astro/', 'test-results/'] },
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['**/*.astro/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layers.flatMap((layer, depth) => layer.map((folder) => importRule(folder, depth))),
);
