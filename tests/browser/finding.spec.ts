import { SWEEP } from '../sweeps';
import { builtPages, exampleOn, expect, lessonPages, open, test } from './support/site';

for (const key of ['/', 'Control+k']) {
  test(`${key} opens the search, and Enter goes to the best match`, async ({ page }) => {
    await open(page, '/lessons/loans/');
    await page.keyboard.press(key);
    await expect(page.getByRole('searchbox')).toBeFocused();
    await page.keyboard.type('biennial');
    await expect(page.getByRole('dialog').locator('mark').first()).toContainText(/biennial/i);
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(/\/(faq|glossary)\//);
  });
}

test('the search says when it finds nothing, and Escape returns to its button', async ({ page }) => {
  await open(page, '/');
  const button = page.getByRole('button', { name: 'Search' });
  await button.click();
  await page.getByRole('searchbox').fill('"<b>zzqx</b>"');
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Nothing found for “"<b>zzqx</b>"”.');
  await page.keyboard.press('Escape');
  await expect(button).toBeFocused();
});

test('a match leads to its section, and a glossary term stands apart from its meaning', async ({ page }) => {
  await open(page, '/');
  await page.keyboard.press('/');
  await page.getByRole('searchbox').fill('composite rate');
  await expect(page.getByRole('dialog').locator('li p').first()).toHaveText(
    /^The yearly rate that an I bond earns .* inflation rate\.$/,
  );
  await expect(page.getByRole('dialog').locator('li', { hasText: 'teachers' })).toContainText(
    'coupons Objectives',
  );
  await page.getByRole('searchbox').fill('sign rule');
  await page
    .getByRole('dialog')
    .getByRole('link', { name: /The sign rule/ })
    .click();
  await expect(page.getByRole('heading', { name: 'The sign rule' })).toBeInViewport();
});

test('a slash typed in a field is part of a fraction', async ({ page }) => {
  await open(page, '/examples/cd/');
  const { field, result } = exampleOn(page, 'cd');
  await field('rate').clear();
  await page.keyboard.type('4 1/4');
  await expect(result('periodic-rate')).toHaveAttribute('value', '2.1250');
});

test('a glossary term explains itself in place', async ({ page }) => {
  await open(page, '/lessons/cd-by-hand/');
  await page.getByRole('button', { name: 'growth factor' }).press('Enter');
  await expect(page.locator(':popover-open')).toContainText('Growth factor.');
  await expect(page.locator(':popover-open')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await expect(page.locator(':popover-open')).toHaveCount(0);
});

test('"Next" leads from the first lesson through all the others', SWEEP, async ({ page }) => {
  await open(page, '/');
  await page.getByRole('link', { name: 'Start the first lesson' }).click();
  const visited = [];
  for (let number = 1; number <= lessonPages.length; number++) {
    await expect(page.locator('.page-head .eyebrow')).toContainText(`Lesson ${number} of`);
    visited.push(new URL(page.url()).pathname);
    if (number < lessonPages.length) await page.locator('a[rel="next"]').click();
  }
  expect(visited.toSorted()).toEqual(lessonPages);
});

test('an unknown address gets the 404 page', async ({ page }) => {
  expect((await page.goto('/lessons/nowhere/')).status()).toBe(404);
  await expect(page.getByRole('link', { name: 'Calculator', exact: true }).first()).toBeVisible();
});

test('the chosen theme lasts from page to page', async ({ page }) => {
  await open(page, '/');
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await open(page, '/faq/');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test.describe('what search engines and link previews read', () => {
  test.use({ javaScriptEnabled: false });

  test(
    'each listed page has its own title and description, and is in the sitemap',
    SWEEP,
    async ({ page, request }) => {
      test.slow();
      const sitemap = await (await request.get('/sitemap-0.xml')).text();
      const listed = [];
      for (const path of builtPages) {
        await page.goto(path);
        const { title, description, canonical, image, unlisted, headings } = await page.evaluate(() => ({
          title: document.title,
          description: document.querySelector('meta[name="description"]').content,
          canonical: document.querySelector('link[rel="canonical"]').href,
          image: document.querySelector('meta[property="og:image"]').content,
          unlisted: Boolean(document.querySelector('meta[name="robots"]')),
          headings: document.querySelectorAll('h1').length,
        }));
        expect(headings, path).toBe(1);
        expect(description.length, path).toBeGreaterThan(30);
        expect(image).toMatch(/^https?:.*\/social\.png$/);
        if (!unlisted && new URL(canonical).pathname === path) listed.push({ title, description, canonical });
      }
      expect(sitemap.match(/(?<=<loc>)[^<]+/g).sort()).toEqual(
        listed.map(({ canonical }) => canonical).sort(),
      );
      for (const key of ['title', 'description']) {
        const texts = listed.map((each) => each[key]);
        expect(texts.filter((text, index) => texts.indexOf(text) !== index)).toEqual([]);
      }
      expect((await request.get('/social.png')).headers()['content-type']).toBe('image/png');
    },
  );

  test('a lesson describes itself as a LearningResource', async ({ page }) => {
    await page.goto('/lessons/cd-by-hand/');
    const data = JSON.parse(await page.locator('script[type="application/ld+json"]').textContent());
    expect(data).toMatchObject({ '@type': 'LearningResource', name: 'A CD, by hand', timeRequired: 'PT8M' });
  });
});
