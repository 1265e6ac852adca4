import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder of src/ may import only from the layers listed before its own.
const layers = [
  ['engine'],
  ['numbers'],
  ['kit'],
  ['topics'],
  ['catalog'],
  ['practice'],
  ['classroom'],
  ['export'],
  ['islands'],
  ['build', 'cli'],
  ['components'],
  ['layouts'],
  ['pages'],
];

const depthOf = (folder) => layers.findIndex((layer) => layer.includes(folder));
const slugs = readdirSync(new URL('src/topics', import.meta.url));

function patternsFor(folder) {
  const later = layers
    .slice(depthOf(folder))
    .flat()
    .filter((other) => other !== folder);
  return [
    later.length && {
      regex: `^(\\.\\./)+(src/)?(${later.join('|')})(/|$)`,
      message: `Imports run one way: src/${folder} may not use ${later.join(', ')}.`,
    },
    folder === 'engine' && {
      regex: '^(?!\\.|decimal\\.js$)',
      message: 'The engine imports decimal.js alone.',
    },
    depthOf(folder) < depthOf('islands') && { regex: '^(preact|astro)', message: `src/${folder} has no UI.` },
    depthOf(folder) <= depthOf('islands') && { regex: '^katex', message: 'KaTeX stays out of the browser.' },
  ].filter(Boolean);
}

const restricted = (files, patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

/** A topic may use another's example by its id, which is that example's definition or its slips, and nothing else. */
const topicRule = (slug) =>
  restricted(`src/topics/${slug}/**`, [
    ...patternsFor('topics'),
    {
      regex: `^(\\.\\./)+(topics/)?(${slugs.filter((other) => other !== slug).join('|')})/(?![\\w-]+/(definition|slips)$)`,
      message: 'What two topics share goes into src/kit or src/engine.',
    },
  ]);

const POWERS = [
  'BinaryExpression[operator="**"]',
  'CallExpression > MemberExpression.callee[property.name=/^(pow|exp|ln|log|sqrt)$/]',
];

const noMathOfItsOwn = {
  files: ['src/{kit,topics}/**'],
  rules: {
    'no-restricted-syntax': [
      'error',
      { selector: POWERS.join(), message: 'Powers, roots and logarithms are written in src/engine.' },
    ],
  },
};

const checkedNames = {
  files: ['src/topics/**'],
  rules: {
    '@typescript-eslint/no-restricted-types': [
      'error',
      {
        types: {
          Outcome: 'It takes any name. Use OutcomeOf<typeof example>.',
          Worked: 'It takes any name. Use Worked<typeof example>.',
        },
      },
    ],
  },
};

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
  layers.flat().map((folder) => restricted(`src/${folder}/**`, patternsFor(folder))),
  slugs.map(topicRule),
  noMathOfItsOwn,
  checkedNames,
);
