import { openHeld } from './support/late-scripts';
import { exampleOn, expect, open, test } from './support/site';
import { test as plainTest } from '@playwright/test';

const LESSON = '/lessons/simple-and-compound/';
const SCRIPTS = '**/_astro/*.js';
const block = (page, files = SCRIPTS) => page.route(files, (route) => route.abort());

test('with its scripts blocked a lesson says so, disowns its figures, and keeps what was typed for the reload', async ({
  page,
}) => {
  await block(page);
  await page.goto(LESSON);
  const { root, field, result } = exampleOn(page, 'simple-interest');
  await expect(root).toHaveAttribute('data-failed');
  for (const part of [root, page.locator('.opening'), page.locator('[data-diagram]').first()])
    await expect(part.locator('> .not-loaded')).toContainText('did not load', { useInnerText: true });
  await expect(page.locator('.opening > .not-loaded')).toBeVisible();
  await expect(page.locator('.stepper')).toBeHidden();

  const figures = [result('balance').locator('..'), page.locator('[data-part="LiveFigure"]:visible').first()];
  for (const figure of figures) await expect(figure).toHaveCSS('text-decoration-line', 'none');
  await field('rate').fill('9');
  for (const figure of figures) await expect(figure).toHaveCSS('text-decoration-line', 'line-through');

  await page.unroute(SCRIPTS);
  await root.getByRole('link', { name: 'Reload the page' }).first().click();
  // 1,000 × 1.045^20
  await expect(result('balance')).toHaveAttribute('value', '2411.71');
  await expect(page.locator('.not-loaded:visible')).toHaveCount(0);
});

test('a linked example that fails comes back on show, with its figures struck out', async ({ page }) => {
  await block(page);
  await page.goto('/examples/cd/?rate=5');
  const { root, result } = exampleOn(page, 'cd');
  await expect(root.locator('> .not-loaded')).toBeVisible();
  await expect(result('balance')).toBeVisible();
  await expect(result('balance').locator('..')).toHaveCSS('text-decoration-line', 'line-through');
});

test('scripts that hang count as failed within ten seconds, and as loaded if they come after all', async ({
  page,
}) => {
  await page.clock.install();
  const release = await openHeld(page, `${LESSON}?simple-interest.rate=9`);
  const { root } = exampleOn(page, 'simple-interest');
  await expect(page.locator('.opening .field').first()).toBeHidden();
  await page.clock.fastForward(9000);
  await expect(root).toHaveAttribute('data-failed');
  await expect(page.locator('.opening > .not-loaded')).toBeVisible();
  release();
  await expect(root).toHaveAttribute('data-ready');
  await expect(root).not.toHaveAttribute('data-failed');
  await expect(page.locator('.not-loaded:visible')).toHaveCount(0);
});

for (const file of ['definition', 'teaching', 'mount-prose']) {
  // The page reports the cause as an error of its own, so this goes without the usual watch for those.
  plainTest(`an example whose ${file} script is lost says so`, async ({ page }) => {
    await block(page, `**/_astro/${file}.*.js`);
    await page.goto(LESSON);
    await expect(page.locator('[data-example] > .not-loaded')).toBeVisible({ timeout: 5000 });
    await expect(page.locator('[data-diagram] > .not-loaded').first()).toBeVisible();
  });
}

test('a drawer and a marker that cannot load say so, and nothing typed is lost', async ({ page }) => {
  await open(page, LESSON);
  await block(page);
  const drawer = page.locator('.drawer', { hasText: 'In a spreadsheet' });
  await drawer.locator('summary').click();
  await expect(drawer.getByRole('link', { name: 'Reload the page' })).toBeVisible();

  await page.locator('[name="blank"]').fill('25.63');
  await page.locator('[name="blank"]').press('Enter');
  await expect(page.locator('.blank-verdict')).toContainText('did not load');
  await expect(page.locator('[name="blank"]')).toHaveValue('25.63');
});

test('text typed in the opening before the scripts arrive is kept and used', async ({ page }) => {
  const release = await openHeld(page, LESSON);
  await page.locator('.opening [name="rate"]').fill('9');
  release();
  await expect(exampleOn(page, 'simple-interest').result('balance')).toHaveAttribute('value', '2411.71');
  await expect(page.locator('.opening [name="rate"]')).toBeFocused();
});
