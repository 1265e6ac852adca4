import { test as unguarded } from '@playwright/test';
import { sweepUnless } from '../sweeps';
import { examplePages, expect, inputsOn, open, openDrawers, test } from './support/site';

test('sharing, downloading and searching send nothing elsewhere, and store nothing', async ({
  page,
  context,
  baseURL,
}) => {
  const origins = new Set();
  context.on('request', (request) => origins.add(new URL(request.url()).origin));
  await open(page, '/lessons/cd-by-hand/');
  await page.getByText('Share', { exact: true }).click();
  await page.getByRole('button', { name: 'QR code' }).click();
  await expect(page.locator('.qr-code')).toBeVisible();
  await Promise.all([page.waitForEvent('download'), page.locator('[data-download="xlsx"]').click()]);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('coupon');
  await expect(page.getByRole('dialog').getByRole('link').first()).toBeVisible();

  expect([...origins]).toEqual([baseURL]);
  expect(await context.storageState()).toEqual({ cookies: [], origins: [] });
});

unguarded('the security policy stops a script that the build did not make', async ({ page }) => {
  await open(page, '/examples/cd/');
  await page.evaluate(() => {
    document.body.appendChild(document.createElement('script')).textContent = 'document.title = "ran"';
  });
  await expect(page).toHaveTitle(/certificate of deposit/);
});

const MARKUP = `"><i id=planted>}\\href{/x}{y}$&`;

for (const path of examplePages) {
  test(`markup in a link to ${path} stays text`, sweepUnless(path, '/examples/cd/'), async ({ page }) => {
    await open(page, `${path}?${new URLSearchParams(inputsOn(path).map((name) => [name, MARKUP]))}`);
    await openDrawers(page);
    await expect(page.getByRole('textbox', { name: 'Embed code' })).not.toHaveValue(/<i id/);
    for (const field of await page.locator('.field [name]:visible').all())
      await expect(field).toHaveValue(MARKUP);
    await expect(page.locator('[data-stale]')).toHaveCount(1);
    await expect(page.locator('#planted, a[href="/x"]')).toHaveCount(0);
  });
}
