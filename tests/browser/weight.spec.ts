import { globSync } from 'node:fs';
import { SWEEP } from '../sweeps';
import { exampleOn, expect, lessonPages, open, test } from './support/site';
import { firstVisit, median } from './support/weight';

test(
  'a first visit to a lesson does not grow past 128 kB at the median, nor its script past 62.5 kB',
  SWEEP,
  async ({ browser, baseURL }) => {
    test.slow();
    const visits = [];
    for (const path of lessonPages) {
      const visit = await firstVisit(browser, baseURL, path);
      expect(visit.script, `${path} loads the engine`).toBeGreaterThan(15_000);
      expect(visit.fonts, `${path} loads its fonts`).toBeGreaterThan(15_000);
      visits.push(visit);
    }
    // On a busy machine Chromium now and then fetches a whole font that the page does not need.
    const isWholeFont = ({ type, name }) => type === 'font' && !name.includes('.subset.');
    expect(median(visits.map(({ files }) => files.filter(isWholeFont).length)), 'whole fonts').toBe(0);
    // The budgets are 125 and 60 kB, and are missed: see docs/figures.md. This keeps the gaps from widening.
    expect.soft(median(visits.map(({ total }) => total)), 'everything').toBeLessThanOrEqual(128_000);
    expect(median(visits.map(({ script }) => script)), 'script').toBeLessThanOrEqual(62_500);
  },
);

test('a lesson loads its own example alone, and nothing that waits for first use', async ({
  browser,
  baseURL,
}) => {
  const { files } = await firstVisit(browser, baseURL, '/lessons/cd-by-hand/');
  const names = files.filter(({ type }) => type === 'script').map(({ name }) => name.split('.')[0]);
  expect(names.filter((name) => name.startsWith('definition'))).toHaveLength(1);
  expect(
    names.filter((name) => /katex|search|pagefind|qr|share|workbook|present|popover/i.test(name)),
  ).toEqual([]);
});

test('a page with no example loads no engine', async ({ browser, baseURL }) => {
  expect((await firstVisit(browser, baseURL, '/glossary/')).script).toBeLessThan(5000);
});

test('the subsets keep figures lined up, and a typed letter beyond them fetches the whole font', async ({
  page,
}) => {
  expect(globSync('dist/**/*.{woff,ttf,otf,eot}')).toEqual([]);
  await open(page, '/examples/cd/');
  const widths = await page.evaluate(async () => {
    await document.fonts.ready;
    return [...'0123456789'].map((digit) => {
      const span = document.body.appendChild(document.createElement('span'));
      span.textContent = digit.repeat(10);
      return Math.round(span.getBoundingClientRect().width);
    });
  });
  expect(new Set(widths).size).toBe(1);

  const whole = page.waitForResponse(/source-serif-4-latin-600-normal\.[\w-]+\.woff2/);
  await exampleOn(page, 'cd').field('principal').fill('þ');
  expect((await whole).ok()).toBe(true);
});
