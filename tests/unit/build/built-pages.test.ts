import { parse } from 'node-html-parser';
import { describe, expect, test } from 'vitest';
import { rewriteStyles } from '../../../src/build/plugins/built-site';
import { charactersShown, rangeWithout } from '../../../src/build/plugins/font-characters';
import { useOf, withoutSigns, withSubsets } from '../../../src/build/plugins/font-subsets';
import { namesOf } from '../../../src/build/plugins/page-styles';
import { fontsNeeded, scriptsNeeded } from '../../../src/build/plugins/preloads';
import { expectRuntime } from '../../../src/build/plugins/runtime-chunk';
import { expectIndex } from '../../../src/build/plugins/search-index';
import { searchText } from '../../../src/build/plugins/search-text';
import { keepUsedStyles } from '../../../src/build/plugins/used-styles';
import { typesetTex } from '../../../src/build/typeset/typeset';

const chunk = (fileName, code, dynamicImports = []) => ({
  fileName,
  code,
  dynamicImports,
  imports: [],
  moduleIds: [],
});
const SCRIPT = '<script type="module" src="/start.js"></script>';
const searchable = (body) => `<main data-pagefind-body>${body}</main>`;
const formula = (tex) => typesetTex(tex, false, 'a.mdx');

describe('a page’s styles', () => {
  const chunks = [
    chunk('start.js', 'root.dataset.notReady = ""', ['later.js']),
    chunk('later.js', 'h("p", { class: `reply tone-${tone}` }); box.id = "made"'),
    chunk('other.js', '"elsewhere"'),
  ];
  const names = namesOf(`<p id="here" class="plain" data-kind>unused</p>${SCRIPT}`, chunks, []);
  const isKept = (selector) => keepUsedStyles(`@media print{${selector}{top:0}}`, names) !== '';

  test.each(['p', '.plain', '#here', '[data-kind]', '.plain:not(.unused)', ':is(.unused,.plain)'])(
    'keep %s, which its markup matches',
    (selector) => expect(isKept(selector)).toBe(true),
  );

  test.each(['.reply', '.tone-rate', '[data-not-ready]', '#made'])(
    'keep %s, which a script can add',
    (selector) => expect(isKept(selector)).toBe(true),
  );

  test.each(['.unused', '.elsewhere', '#there', '[data-other]', '.plain .unused'])(
    'leave out %s',
    (selector) => expect(isKept(selector)).toBe(false),
  );
});

describe('the font subsets', () => {
  test('take in each new character of a page, a script or a formula', () => {
    const shown = charactersShown([`<p>Zoë &pound;</p>${formula('x = \\delta')}`], ['say("½")']);
    for (const character of 'ë£½~') expect(shown.text).toContain(character);
    expect(shown.letters).toBe('xδ');
    expect(shown.formula).toContain('=');
  });

  test('take no sign from the list of currencies', () => {
    expect(withoutSigns({ code: '¥₹½', moduleIds: ['/src/numbers/currencies.ts'] })).toBe('½');
    expect(withoutSigns({ code: '¥₹½', moduleIds: ['/src/numbers/format.ts'] })).toBe('¥₹½');
  });

  test('leave the other Latin characters to the whole font', () => {
    expect(rangeWithout(' "#%€→')).toBe('U+21,U+24,U+26-7e,U+a1-17f,U+2010-2027,U+2030-2044,U+2122');
  });
});

test.each([
  [
    'a field',
    'Put <label class="field">$<span class="field-box" data-text="1,000"><input name="principal"></span></label> in.',
    'Put $1,000 in.',
  ],
  [
    'a choice',
    'Paid <label class="field"><span class="field-box" data-text="monthly"><select><option>daily</option></select></span></label>.',
    'Paid monthly.',
  ],
  [
    'live figures and words',
    'It <span data-for="cd">grows</span> to <span data-for="cd"><data data-for="cd">$5.00</data></span>.',
    'It grows to $5.00.',
  ],
  ['a passage that does not apply', 'It <span hidden>shrinks</span><span>grows</span>.', 'It grows.'],
  [
    'a formula',
    `<div class="formula">${formula('A = P(1 + \\frac{r}{n})^{nt}')}</div>`,
    'A = P(1 + r/n)^(nt)',
  ],
])('the search reads %s as a reader first sees it', (_, body, text) => {
  const page = parse(searchText(searchable(body)));
  expect(page.text).toBe(text);
  // Pagefind skips these.
  expect(page.querySelector('label, input, select')).toBeNull();
});

test.each([
  [() => rewriteStyles('<head></head>', String), /no <style>/],
  [() => withSubsets('<head><style>p{top:0}</style></head>', new Map()), /no @font-face/],
  [() => useOf('Inter.woff2'), /the font Inter/],
  [() => charactersShown([formula('\\mathbb{R}')], []), /"R" set as/],
  [() => scriptsNeeded(SCRIPT, []), /the script \/start\.js/],
  [() => scriptsNeeded(`${SCRIPT}<p data-example="cd">`, [chunk('start.js', '')]), /cd\/definition\.ts/],
  [() => fontsNeeded('<li class="step">'), /no font KaTeX_Main/],
  [() => expectRuntime([]), /no islands\/runtime\/mount\.ts/],
  [() => expectRuntime(['\0vite/preload-helper.js']), /preload helper/],
  [() => expectIndex(['pagefind.js', 'a.pf_fragment'], 2), /1 pages .* the 2/],
  [() => searchText(searchable('<span class="field-box"></span>')), /no data-text/],
])('a build step fails when what it relies on has moved (%#)', (step, message) => {
  expect(step).toThrow(message);
});
