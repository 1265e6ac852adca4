import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import sirv from 'sirv';
import { SWEEP } from '../sweeps';
import { crawl } from './support/broken-links';
import { listening } from './support/listening';
import { saveForOffline } from './support/offline';
import { exampleOn, expect, open, test } from './support/site';

const HOST_ROOT = 'build/sub-path';
const BASE = '/math/interest';

test('the site works when it is built for a sub-path', SWEEP, async ({ page }) => {
  test.setTimeout(300_000);
  execFileSync(
    process.execPath,
    ['node_modules/astro/bin/astro.mjs', 'build', '--outDir', HOST_ROOT + BASE],
    {
      env: { ...process.env, SITE_URL: 'https://school.example', BASE_PATH: BASE },
    },
  );
  expect(readFileSync(`${HOST_ROOT}${BASE}/sitemap-0.xml`, 'utf8')).toContain(
    `https://school.example${BASE}/faq/`,
  );

  const stopped = await listening(sirv(HOST_ROOT), async (origin) => {
    const site = origin + BASE;
    const missing = [];
    page.on('response', (response) => response.status() >= 400 && missing.push(response.url()));

    await open(page, `${site}/`);
    await page.getByRole('link', { name: 'A CD, by hand' }).click();
    await expect(page.locator('link[rel="canonical"]')).toHaveAttribute(
      'href',
      `https://school.example${BASE}/lessons/cd-by-hand/`,
    );
    const { field, result } = exampleOn(page, 'cd');
    await field('rate').fill('5');
    await expect(result('balance')).toHaveAttribute('value', '32002.13');
    await Promise.all([page.waitForEvent('download'), page.locator('[data-download="xlsx"]').click()]);
    await page.getByText('Share', { exact: true }).click();
    await expect(page.getByRole('textbox', { name: 'Embed code' })).toHaveValue(
      new RegExp(`${site}/embed/cd/\\?rate=5`),
    );

    await page.keyboard.press('Control+k');
    await page.getByRole('searchbox').fill('biennial');
    await expect(page.getByRole('dialog').getByRole('link').first()).toHaveAttribute(
      'href',
      new RegExp(`^${BASE}/(faq|glossary)/`),
    );

    await open(page, `${site}/embed/cd/?rate=5`);
    await expect(result('balance')).toHaveAttribute('value', '32002.13');
    await page.goto(`${site}/worksheet/?topics=the-formula&count=3&seed=42&key=1`);
    await expect(page.locator('[data-answer]')).toHaveCount(3);
    await expect(page.locator('[data-question] .katex').first()).toBeVisible();

    expect(missing).toEqual([]);
    expect((await crawl(`${site}/`)).broken).toEqual([]);

    await saveForOffline(page, `${site}/`);
    return site;
  });

  await open(page, `${stopped}/examples/cd/?rate=5`);
  await expect(exampleOn(page, 'cd').result('balance')).toHaveAttribute('value', '32002.13');
  const manifest = await page.evaluate(async () =>
    (await fetch(document.querySelector('link[rel=manifest]').href)).json(),
  );
  expect(manifest).toMatchObject({ start_url: `${BASE}/`, scope: `${BASE}/` });
});
