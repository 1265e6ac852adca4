import { SWEEP, sweepUnless } from '../sweeps';
import {
  builtHtml,
  builtPages,
  exampleOn,
  examplePages,
  expect,
  lessonPages,
  open,
  test,
} from './support/site';

const KEY = 'twice-a-year:book:v1';
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);

async function openInBook(page, path) {
  await open(page, path);
  await expect(page.locator('html')).toHaveAttribute('data-book', 'open');
}

/** Each dollar or cent outside the passages that keep their own, shown or not, with the words around it. */
const strays = (page) =>
  page.evaluate(() => {
    const body = document.body.cloneNode(true);
    const exempt = 'script, style, noscript, code, [data-fixed], [data-keeps-dollars]';
    for (const element of body.querySelectorAll(exempt)) element.remove();
    const labels = ['aria-label', 'aria-valuetext', 'data-label', 'placeholder', 'title'].flatMap((name) =>
      [...body.querySelectorAll(`[${name}]`)].map((element) => element.getAttribute(name)),
    );
    const texts = [...body.querySelectorAll('*')].flatMap(({ childNodes }) =>
      [...childNodes].map(({ data }) => data ?? ''),
    );
    return [document.title, ...texts, ...labels].filter((text) => /\$|\b(dollar|cent)s?\b/i.test(text));
  });

const keepsDollars = (path) => /data-example="[\w-]+" data-keeps-dollars/.test(builtHtml(path));
const embedPages = builtPages.filter((path) => path.startsWith('/embed/'));
const otherPages = [
  '',
  'calculator/',
  'glossary/',
  'formulas/',
  'faq/',
  'problems/',
  'accuracy/',
  'teachers/',
];

for (const path of [
  ...lessonPages,
  ...examplePages,
  ...embedPages,
  ...otherPages.map((each) => `/${each}`),
]) {
  test(
    `${path} in rupees has no stray dollar, and fits 320 px`,
    sweepUnless(path, '/lessons/inflation/'),
    async ({ page }) => {
      await page.setViewportSize({ width: 320, height: 640 });
      await openInBook(page, `${path}?currency=INR`);
      if (keepsDollars(path)) await expect(page.locator('main')).not.toContainText(/₹|rupee|paisa/);
      else await expect.poll(() => strays(page)).toEqual([]);
      await page.locator('details').evaluateAll((all) => all.forEach((each) => (each.open = true)));
      await expect(page.locator('.drawer [data-part]:not([data-live])')).toHaveCount(0);
      if (!keepsDollars(path)) expect(await strays(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

      // A flex or grid box would drop the spaces around a mark.
      const boxed = await page.locator('[data-money]').evaluateAll((marks) =>
        marks
          .map(({ parentElement }) => parentElement)
          .filter((box) => box.childNodes.length > 1 && /flex|grid/.test(getComputedStyle(box).display))
          .map((box) => box.textContent),
      );
      expect(boxed).toEqual([]);
    },
  );
}

test('a currency chosen in the header keeps the reader’s numbers, and is remembered', async ({ page }) => {
  await open(page, '/examples/formula/?principal=100000&rate=10&years=1');
  await page.locator('[data-choose-book]').click();
  await page.getByLabel('Currency', { exact: true }).selectOption('INR');
  await page.getByRole('button', { name: 'Use these' }).click();
  // 100,000 × 1.05 × 1.05
  await expect(exampleOn(page, 'formula').result('balance')).toHaveText('₹1,10,250.00');
  expect(JSON.parse(await stored(page))).toEqual({ currency: 'INR' });
  await openInBook(page, '/problems/');
  await expect(page.locator('main')).toContainText('You deposit ₹3,200 at 4.8%');
});

test('a link wins for the visit, and is not stored', SWEEP, async ({ page }) => {
  await page.goto('/faq/');
  await page.evaluate((key) => localStorage.setItem(key, '{"currency":"INR"}'), KEY);
  await openInBook(page, '/problems/?currency=GBP');
  await page.getByRole('link', { name: 'What it grows to', exact: true }).click();
  await expect(exampleOn(page, 'formula').result('balance')).toContainText('£');
  expect(await stored(page)).toBe('{"currency":"INR"}');
});

test('an unknown currency is named and ignored', SWEEP, async ({ page }) => {
  await openInBook(page, '/examples/formula/?currency=ZZZ');
  await expect(page.locator('.book-notice')).toContainText('ZZZ');
  await expect(exampleOn(page, 'formula').result('balance')).toContainText('$');
});

test('the link, the embed code and presenting carry a remembered currency', SWEEP, async ({ page }) => {
  await page.goto('/faq/');
  await page.evaluate((key) => localStorage.setItem(key, '{"currency":"INR"}'), KEY);
  await openInBook(page, '/examples/formula/?rate=7');
  await page.locator('.drawer:has([data-part="tools/Share"]) summary').click();
  await expect(page.getByLabel('Link to share').first()).toHaveValue(/\?rate=7&currency=INR$/);
  await expect(page.getByLabel('Embed code').first()).toHaveValue(
    /embed\/formula\/\?rate=7&#38;currency=INR/,
  );
  await page.getByRole('link', { name: 'Present to a class' }).click();
  await expect(page).toHaveURL(/currency=INR&present=1/);
  await page.getByRole('link', { name: 'Exit' }).click();
  await expect(page).toHaveURL(/\?rate=7&currency=INR$/);
});

test('a fixed passage keeps its dollars, in its diagram too', SWEEP, async ({ page }) => {
  await openInBook(page, '/lessons/compounding-frequency/?currency=INR');
  const passage = page.locator('[data-fixed]').first();
  await passage.getByRole('button', { name: 'Next schedule' }).click();
  await expect(passage).toContainText('$1 becomes $2');
  await expect(passage).not.toContainText('₹');
});
