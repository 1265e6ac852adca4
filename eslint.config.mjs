import { globSync, readdirSync, readFileSync } from 'node:fs';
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

/** A sign that neither pins a cell nor ends a pattern, or a word that is no part of an id such as "under-a-cent". */
const MONEY = /(?<![!:)?])\$(?![A-Z])|(?<![\w-])(?:dollar|cent)s?(?![\w-])/i;

const hardCodedMoney = {
  meta: {
    messages: {
      found:
        'Found "{{found}}"; expected the reader’s currency. See docs/currency-and-notation.md#writing-money.',
      early: 'A module’s constant is made before the reader’s currency is set. Make it a function.',
    },
  },
  create(context) {
    const check = (node, text) => {
      const [found] = MONEY.exec(isReplacement(node) ? text.replace(/\$[\d&$]/g, '') : text) ?? [];
      if (found) context.report({ node, messageId: 'found', data: { found } });
    };
    /** The second argument of `replace`, or the text beside a pattern in a list. */
    const isReplacement = (node) => {
      const whole = node.type === 'TemplateElement' ? node.parent : node;
      const { callee, arguments: given, elements } = whole.parent;
      return callee ? /^replace/.test(callee.property?.name) && given[1] === whole : elements?.[0]?.regex;
    };
    return {
      Literal: (node) => typeof node.value === 'string' && check(node, node.value),
      TemplateElement: (node) => check(node, node.value.raw),
      JSXText: (node) => check(node, node.value),
      ':matches(MemberExpression[object.name="currency"], CallExpression[callee.name=/^(amountText|formatMoney|formatAmount)$/]):not(:function *)':
        (node) => context.report({ node, messageId: 'early' }),
    };
  },
};

const dollarExamples = globSync('src/topics/*/*/definition.ts', { cwd: import.meta.dirname })
  .filter((file) => readFileSync(new URL(file, import.meta.url), 'utf8').includes('keepsDollars: true'))
  .map((file) => file.split(/[\\/]/)[2]);

const moneyFollowsTheReader = {
  files: ['src/**/*.{ts,tsx}'],
  ignores: [
    ...dollarExamples.map((slug) => `src/topics/${slug}/**`),
    // These serve only the examples that keep dollars.
    'src/kit/subjects/savings-bond/**',
    'src/islands/views/MortgageLumps.tsx',
    // These read every currency's names, or list them.
    'src/numbers/{currency,currencies,dollar-text,read-*,words}.ts',
    'src/numbers/{arithmetic,tables}/**',
    'src/practice/marking/plain-sum.ts',
    // These hold no words for a reader.
    'src/classroom/{assignment/symbols,formats/tex}.ts',
    'src/export/{lookup,summary}-tab.ts',
    'src/{engine,build}/**',
  ],
  plugins: { local: { rules: { 'no-hard-coded-money': hardCodedMoney } } },
  rules: { 'local/no-hard-coded-money': 'error' },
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
  moneyFollowsTheReader,
);
