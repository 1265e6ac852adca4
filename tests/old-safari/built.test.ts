import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { parse } from 'node-html-parser';
import { namesDefinedIn, scriptProblems } from './scripts.ts';
import { styleProblems } from './styles.ts';
import { OLDEST } from './support.ts';

/** Uses that do no harm, mostly because the code tests for the feature first: [file or code nearby, message]. */
const GUARDED = [
  [/if\(Error\.captureStackTrace\)|Error\.captureStackTrace&&/, /captureStackTrace/],
  [/scheduler\?\./, /scheduler/],
  [/_astro.popover\./, /fullscreenElement|replaceSync/],
  // This is Intl.DateTimeFormat's, in the mail parser.
  [/hour12:!1\}\)\)\.format/, /format/],
  // This is a WebAssembly table's method, which Safari has long had.
  [/table\.grow/, /grow/],
];

const read = (pattern) => globSync(`dist/**/${pattern}`).map((file) => [file, readFileSync(file, 'utf8')]);

const pages = read('*.html').map(([file, html]) => [file, parse(html)]);
const inline = (selector, among = pages) =>
  among.flatMap(([file, page]) => page.querySelectorAll(selector).map(({ rawText }) => [file, rawText]));

// Each embed bundles the site's own sources again. One shows that its bundler lowers them too.
const withOneEmbed = pages.filter(([file]) => !/embed.(?!calculator)/.test(file));
const scripts = [...read('*.js'), ...inline('script:not([src], [type$="json"])', withOneEmbed)];

// A tool that loads on first use carries its styles as a string.
const stylesInScripts = read('*.js').flatMap(([file, code]) =>
  [...code.matchAll(/`((?:[^`{}$=]|='|=[\w"])+\{[a-z-]+:[^`]+\})\n?`/g)].map(([, css]) => [file, css]),
);
const styles = [...read('*.css'), ...inline('style'), ...stylesInScripts];

function expectNone(sources, problemsIn, advice) {
  assert.ok(sources.length > 10, 'Found no built site. Run `npm run build`.');
  const found = new Map();
  for (const [text, file] of new Map(sources.map(([file, text]) => [text, file]))) {
    for (const { message, near } of problemsIn(text)) {
      if (!GUARDED.some(([where, what]) => where.test(file + near) && what.test(message)))
        found.set(message + near, `${message}\n    in ${file}\n    ${near}`);
    }
  }
  assert.ok(!found.size, [...found.values(), advice].join('\n\n'));
}

test(`the built scripts use nothing that Safari ${OLDEST} lacks`, () => {
  const ownNames = namesDefinedIn(scripts.map(([, code]) => code));
  expectNone(
    scripts,
    (code) => scriptProblems(code, ownNames),
    'Search src/ for each and write it the older way. If the code tests for the feature first, add it to GUARDED.',
  );
});

test(`the built styles use nothing that Safari ${OLDEST} lacks`, () => {
  assert.ok(
    stylesInScripts.length > 0,
    'Found no styles in the scripts of the search and the presenting view.',
  );
  expectNone(
    styles,
    styleProblems,
    'Search src/styles for each. Write it the older way, give it a fallback on the line before, or put it in @supports.',
  );
});
