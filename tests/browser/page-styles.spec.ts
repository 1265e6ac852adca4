import { buildSync } from 'esbuild';
import postcss from 'postcss';
import { sweepUnless } from '../sweeps';
import { builtHtml, builtPages, expect, open, openDrawers, test } from './support/site';

const { outputFiles } = buildSync({
  entryPoints: ['src/styles/site.css'],
  bundle: true,
  write: false,
  external: ['*.woff2', '*.woff', '*.ttf'],
});
const selectors = [];
postcss.parse(outputFiles[0].text).walkRules((rule) => {
  if (rule.some(({ type }) => type === 'decl')) selectors.push(...rule.selectors);
});

/** The site's selectors that match something on the page, though the page has no rule for one of their classes. */
function lostSelectors(all) {
  const css = [...document.querySelectorAll('style')].map((style) => style.textContent).join('');
  const kept = new Set(css.match(/[.#][a-z][\w-]*/gi));
  return all.filter(
    (selector) =>
      selector.match(/[.#][a-z][\w-]*/gi)?.some((name) => !kept.has(name)) &&
      document.querySelector(selector.replace(/::[\w-]+|:(hover|focus[\w-]*|target)/g, ':is(*)')),
  );
}

for (const path of builtPages) {
  test(
    `${path} keeps every style that it comes to need`,
    sweepUnless(path, '/lessons/spreadsheets/', '/calculator/'),
    async ({ page }) => {
      await open(page, path);
      await openDrawers(page);
      const field = page.locator('.field input:visible').first();
      if (await field.count()) await field.fill('lots').then(() => field.press('Enter'));
      expect(await page.evaluate(lostSelectors, selectors)).toEqual([]);
    },
  );
}

test('a page leaves out the styles of other pages', () => {
  const styles = (path) => builtHtml(path).match(/<style>.*<\/style>/s)[0];
  const kept = (path) =>
    ['.sheet-bar', '.katex', '.site-header'].filter((name) => styles(path).includes(name));
  expect(kept('/lessons/spreadsheets/')).toEqual(['.sheet-bar', '.katex', '.site-header']);
  expect(kept('/lessons/cd-by-hand/')).toEqual(['.katex', '.site-header']);
  expect(kept('/404.html')).toEqual(['.site-header']);
});
