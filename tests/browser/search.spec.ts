import { readFileSync } from 'node:fs';
import { parse } from 'node-html-parser';
import { SWEEP } from '../sweeps';
import { openLesson, PHONE } from './support/lesson';
import { builtHtml, expect, lessonPages, open, test } from './support/site';

const hits = (page) => page.getByRole('dialog').getByRole('link');
const topOf = async (locator) => Math.round((await locator.boundingBox()).y);

async function expectFirstHits(page, cases) {
  await open(page, '/');
  await page.keyboard.press('/');
  for (const [query, url] of cases) {
    await page.getByRole('searchbox').fill('');
    await hits(page).first().waitFor({ state: 'detached' });
    await page.getByRole('searchbox').fill(query);
    expect.soft(await hits(page).first().getAttribute('href'), query).toBe(url);
  }
}

/** Keeps the files that match from arriving, until the function returned is called. */
async function holdBack(page, pattern) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(pattern, (route) => promise.then(() => route.continue()));
  return resolve;
}

test('a word leads to its glossary entry, and a heading to its section', async ({ page }) => {
  await expectFirstHits(page, [
    ['APY', '/glossary/#apy'],
    ['half-yearly', '/glossary/#half-yearly'],
    ['sinking fund', '/glossary/#sinking-fund'],
    ['insurers also use', '/glossary/#annuity'],
    ['calculator', '/calculator/'],
    ['the rule of 72', '/lessons/saving-toward-a-goal/#doubling-time-and-the-rule-of-72'],
    ['rule of 72', '/glossary/#rule-of-72'],
  ]);
  await expect(hits(page).nth(1)).toHaveAttribute('href', /#doubling-time-and-the-rule-of-72$/);
  await expect(hits(page).nth(2)).toHaveAttribute('href', '/lessons/saving-toward-a-goal/#calculator');
});

test('every glossary word, and each of its other names, leads to its entry', SWEEP, async ({ page }) => {
  test.slow();
  const source = readFileSync('content/pages/glossary.yaml', 'utf8');
  const entries = [...source.matchAll(/^(\S+):\n {2}term: (.+)\n(?: {2}also: \[(.+)\])?/gm)];
  expect(entries).toHaveLength(source.match(/^\S/gm).length);
  const cases = entries.flatMap(([, id, term, also = '']) =>
    [...term.split(/[()]/), ...also.split(', ')].filter(Boolean).map((name) => [name, `/glossary/#${id}`]),
  );
  await expectFirstHits(page, cases);
});

test('every heading and fold that only one lesson has leads to its section', SWEEP, async ({ page }) => {
  test.slow();
  const all = lessonPages.flatMap((path) =>
    parse(builtHtml(path))
      .querySelectorAll('main h2[id], .fold > summary')
      .map((title) => [title.text, `${path}#${title.id || title.parentNode.id}`]),
  );
  const cases = all.filter(([text]) => all.filter(([other]) => other === text).length === 1);
  expect(new Set(cases.map(([, url]) => url.split('#')[0])).size).toBe(lessonPages.length);
  await expectFirstHits(page, cases);
});

for (const [what, pattern] of [
  ['index', '**/pagefind/**'],
  ['own code', '**/_astro/search.*.js'],
]) {
  test(`typing and Enter wait for the search’s ${what}`, SWEEP, async ({ page }) => {
    await open(page, '/faq/');
    const release = await holdBack(page, pattern);
    await page.keyboard.type('/sinking fund\n', { delay: 20 });
    release();
    await expect(page).toHaveURL('/glossary/#sinking-fund');
  });
}

test('Enter never follows the results of an earlier query', SWEEP, async ({ page }) => {
  await expectFirstHits(page, [['APY', '/glossary/#apy']]);
  const release = await holdBack(page, '**/pagefind/**');
  await page.getByRole('searchbox').fill('perpetuity');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Searching…');
  release();
  await expect(page).toHaveURL('/glossary/#perpetuity');
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test('the search is in reach mid-lesson, and keeps the place and the numbers', SWEEP, async ({ page }) => {
    await openLesson(page, '/lessons/saving-toward-a-goal/');
    const rate = page.locator('.opening [name="rate"]');
    const heading = page.locator('#turn-the-formula-around');
    const button = page.getByRole('button', { name: 'Search' });
    const searchFor = async (query) => {
      await expect(button).toBeInViewport({ ratio: 1 });
      await button.tap();
      await page.getByRole('searchbox').fill(query);
      await page.keyboard.press('Enter');
    };
    await rate.fill('7.25');
    await heading.evaluate((element) => element.scrollIntoView());
    const top = await topOf(heading);

    await button.tap();
    await page.getByRole('button', { name: 'Close' }).tap();
    expect(await topOf(heading)).toBe(top);

    await searchFor('APY');
    await expect(page.locator('#apy dt')).toBeInViewport();
    await page.goBack();
    await expect(rate).toHaveValue('7.25');
    await expect.poll(async () => Math.abs((await topOf(heading)) - top)).toBeLessThan(3);

    await searchFor('why 72');
    await expect(page.locator('#fold-why-72-and-when-it-fails p').first()).toBeInViewport();
    await expect(rate).toHaveValue('7.25');
  });

  test('the glossary’s letters lead to their words, and back', SWEEP, async ({ page }) => {
    await open(page, '/glossary/');
    const letters = page.getByRole('navigation', { name: 'Letters' });
    const initials = (await page.locator('dt').allTextContents()).map((term) => term[0]);
    await expect(letters.getByRole('link')).toHaveText([...new Set(initials)]);
    await letters.getByRole('link', { name: 'S' }).tap();
    await expect(page.locator('#semiannual')).toBeInViewport();
    await page.locator('#letter-s + a').tap();
    await expect(letters).toBeInViewport();
  });
});
