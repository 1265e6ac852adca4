import { cpSync, globSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import sirv from 'sirv';
import { writeWorker } from '../../src/build/plugins/offline-copy';
import { serve } from '../../src/cli/serve';
import { SWEEP } from '../sweeps';
import { expectNoViolations } from './support/axe';
import { listening } from './support/listening';
import { saveForOffline } from './support/offline';
import { expectFitsScreen, openPractice, SEEDED } from './support/practice';
import { exampleOn, expect, open, test } from './support/site';

const SLOW = { timeout: 60_000 };
const builtFiles = globSync('**/*', { cwd: 'dist' })
  .filter((file) => file !== 'sw.js' && statSync(`dist/${file}`).isFile())
  .map((file) => `/${file.replaceAll('\\', '/')}`)
  .sort();

const kept = (page) =>
  page.evaluate(async () => {
    const lists = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return {
      workers: (await navigator.serviceWorker.getRegistrations()).length,
      files: lists.flatMap((list) => list.map(({ url }) => new URL(url).pathname)).sort(),
    };
  });
const NOTHING = { workers: 0, files: [] };

const panelOn = (page) => ({
  button: page.locator('[data-offline]'),
  status: page.locator('.save-offline').getByRole('status'),
  press: (name) => page.getByRole('button', { name }).click(),
});

test('a saved site works with the server stopped', async ({ page }) => {
  const server = await serve('dist', { port: 0, host: '127.0.0.1' });
  const site = `http://127.0.0.1:${server.address().port}`;
  try {
    await open(page, `${site}/`);
    expect(await kept(page), 'before the reader asks').toEqual(NOTHING);
    const [, said] = /(\d+)\sMB/.exec(await page.locator('.save-offline').innerText());
    const bytes = builtFiles.reduce((sum, file) => sum + statSync(`dist${file}`).size, 0);
    expect(Math.abs(said - bytes / 1e6)).toBeLessThan(1.01);
    await saveForOffline(page, `${site}/`);
  } finally {
    server.close().closeAllConnections();
  }
  expect(await kept(page)).toEqual({ workers: 1, files: builtFiles });

  await page.keyboard.press('Control+k');
  await page.getByRole('searchbox').fill('biennial');
  await expect(page.getByRole('dialog').getByRole('link').first()).toHaveAttribute('href', /faq|glossary/);

  await open(page, `${site}/examples/cd?rate=5`);
  await expect(exampleOn(page, 'cd').result('balance')).toHaveAttribute('value', '32002.13');
  await Promise.all([page.waitForEvent('download'), page.locator('[data-download="xlsx"]').click()]);

  const practice = await openPractice(page, site + SEEDED.path);
  await practice.answer(SEEDED.right);
  await expect(practice.feedback).toHaveAttribute('data-outcome', 'right');

  await page.goto(`${site}/assignment/?topics=the-formula&count=3&seed=42&currency=INR`);
  await page.locator('input[name=student]').fill('Asha');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-question]')).toHaveCount(3);

  expect((await page.goto(`${site}/no-such-page/`)).status()).toBe(404);
  await expect(page.locator('h1')).toHaveText('Page not found');
});

test(
  'a save that is canceled or cut off says so, and can be finished and removed',
  SWEEP,
  async ({ page }) => {
    const files = sirv('dist', { dev: true });
    const asked = [];
    let fault = () => {};
    const host = (request, response) => {
      asked.push(request.url);
      if (fault && request.url === '/faq/index.html') fault(response);
      else files(request, response);
    };
    await listening(host, async (site) => {
      const { button, status, press } = panelOn(page);
      await page.setViewportSize({ width: 320, height: 640 });
      await open(page, `${site}/`);
      await button.click();
      await expect
        .poll(() => page.locator('progress').evaluate(({ value }) => value), SLOW)
        .toBeGreaterThan(0.05);
      await expectFitsScreen(page);
      await press('Cancel');
      await expect(status).toContainText('removed');
      expect(await kept(page)).toEqual(NOTHING);

      fault = (response) => response.destroy();
      await button.click();
      await expect(button).toHaveAttribute('data-offline', 'failed', SLOW);
      await expect(status).toContainText('did not finish');
      await open(page, `${site}/`);
      await expect(status).toContainText('no whole copy');

      fault = undefined;
      asked.length = 0;
      await button.click();
      await expect(button).toHaveAttribute('data-offline', 'saved', SLOW);
      expect(asked.length).toBeLessThan(builtFiles.length / 2);
      await expectNoViolations(page);

      await press('Remove the copy');
      await expect(button).toHaveAttribute('data-offline', '');
      expect(await page.evaluate(async () => (await fetch('/faq/')).ok)).toBe(true);
      expect(await kept(page)).toEqual(NOTHING);

      // The page is still in the hands of the worker that was removed.
      await button.click();
      await expect(button).toHaveAttribute('data-offline', 'saved', SLOW);
      expect(await kept(page)).toEqual({ workers: 1, files: builtFiles });

      await expect(page.locator('[data-new-release]')).toHaveCount(0);

      await page.evaluate(async () => caches.delete((await caches.keys())[0]));
      await open(page, `${site}/`);
      await expect(status).toContainText('erased');
    });
  },
);

test('a new release is fetched whole, and then offered', SWEEP, async ({ page, context }, { outputDir }) => {
  const next = `${outputDir}/next`;
  cpSync('dist', next, { recursive: true });
  for (const file of [`${next}/faq/index.html`, `${next}/glossary/index.html`])
    writeFileSync(file, readFileSync(file, 'utf8').replace('<title>', '<title>Second '));
  writeFileSync(`${next}/new.kind`, 'A kind of file that no list names.');
  await writeWorker(next);

  const [first, second] = [sirv('dist', { dev: true }), sirv(next, { dev: true })];
  let hostOf = () => first;
  await listening(
    (request, response) => hostOf(request.url)(request, response),
    async (site) => {
      const offer = page.locator('[data-new-release]');
      await page.setViewportSize({ width: 320, height: 640 });
      await saveForOffline(page, `${site}/`);
      await page.goto(`${site}/faq/`);

      // Halfway through a deployment, one page is still the old one.
      hostOf = (url) => (url.startsWith('/glossary/') ? first : second);
      const ending = await page.evaluate(async () => {
        const registration = await navigator.serviceWorker.ready;
        while (!registration.installing) await registration.update();
        const worker = registration.installing;
        return new Promise((resolve) => (worker.onstatechange = () => resolve(worker.state)));
      });
      expect(ending).toBe('redundant');
      await expect(offer).toHaveCount(0);

      hostOf = () => second;
      await expect(async () => {
        await page.reload();
        await expect(offer).toBeVisible();
      }).toPass(SLOW);
      await expect(page).not.toHaveTitle(/^Second/);
      await expectNoViolations(page);

      const other = await context.newPage();
      await other.goto(`${site}/glossary/`);
      await expect(other).not.toHaveTitle(/^Second/);
      await panelOn(page).press('Reload to update');
      await expect(offer).toContainText('other tabs');
      await other.close();
      await panelOn(page).press('Reload to update');
      await expect(page).toHaveTitle(/^Second/);
      await expect(offer).toHaveCount(0);
      expect((await kept(page)).files).toEqual([...builtFiles, '/new.kind'].sort());
    },
  );
});

test('over plain HTTP the page says why it cannot be saved', SWEEP, async ({ page, baseURL }) => {
  // Browsers trust the loopback address, so the test's server answers under another name.
  const site = 'http://classroom.test';
  await page.route(`${site}/**`, async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace(site, baseURL) }) }),
  );
  await open(page, `${site}/`);
  await expect(panelOn(page).button).toBeDisabled();
  await expect(panelOn(page).status).toContainText('plain HTTP');
});

test(
  'every page names a manifest whose icons are the size that it says',
  SWEEP,
  async ({ page, request }) => {
    await page.goto('/faq/');
    const response = await request.get(await page.locator('link[rel=manifest]').getAttribute('href'));
    expect(response.headers()['content-type']).toContain('application/manifest+json');
    const { icons, start_url } = await response.json();
    expect([start_url, ...icons.map(({ sizes }) => sizes)]).toEqual(['/', '192x192', '512x512']);
    for (const { src, sizes } of icons) {
      const png = await (await request.get(src)).body();
      expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
    }
  },
);
