import { readFileSync } from 'node:fs';
import { encode } from 'uqr';
import sirv from 'sirv';
import { SWEEP, sweepUnless } from '../sweeps';
import { listening } from './support/listening';
import { builtPages, exampleOn, examplePages, expect, open, test } from './support/site';

async function openShare(page, path) {
  await open(page, path);
  await page.getByText('Share', { exact: true }).click();
  return page.getByRole('textbox', { name: 'Link to share' });
}

const coursePage = (frame) => (_, response) =>
  response
    .setHeader('Content-Type', 'text/html')
    .end(frame.replace('<iframe', '<iframe sandbox="allow-scripts allow-popups"'));

test('Share links to the example or to one step, and follows edits', async ({ page, baseURL }) => {
  const link = await openShare(page, '/lessons/cd-by-hand/?cd.rate=5');
  await expect(link).toHaveValue(`${baseURL}/lessons/cd-by-hand/?cd.rate=5#cd`);
  await page.getByRole('combobox', { name: 'Link to' }).selectOption('4');
  await exampleOn(page, 'cd').field('years').fill('3');
  await expect(link).toHaveValue(`${baseURL}/lessons/cd-by-hand/?cd.rate=5&cd.years=3#cd-step-4`);
});

test('the QR code loads on demand, holds the link, and can be saved', async ({ page }) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  const link = await openShare(page, '/examples/cd/?rate=5');
  const { data } = encode(await link.inputValue(), { ecc: 'M', border: 4 });
  expect(requested.join()).not.toContain('QrCode');

  await page.getByRole('button', { name: 'QR code' }).click();
  const drawn = await page
    .locator('.qr-code path')
    .evaluate(
      (path, size) =>
        Array.from({ length: size }, (_, y) =>
          Array.from({ length: size }, (_, x) => path.isPointInFill(new DOMPoint(x + 0.5, y + 0.5))),
        ),
      data.length,
    );
  expect(drawn).toEqual(data);
  expect(requested.join()).toContain('QrCode');

  const saving = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Save it to print' }).click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toMatch(/^<svg xmlns=/);
});

test('the embed code works in another origin’s sandboxed frame, and links back', async ({
  page,
  baseURL,
}) => {
  await openShare(page, '/lessons/cd-by-hand/?cd.rate=5');
  const code = await page.getByRole('textbox', { name: 'Embed code' }).inputValue();
  await listening(coursePage(code), async (course) => {
    await page.goto(course);
    const frame = page.frameLocator('iframe');
    const { field, result } = exampleOn(frame, 'cd');
    await expect(result('balance')).toHaveAttribute('value', '32002.13');
    await field('years').fill('3');
    await expect(result('balance')).toHaveAttribute('value', '28992.33');
    await expect(frame.locator('.site-header, .site-footer')).toHaveCount(0);
    await expect(frame.getByRole('link', { name: /Open this example/ })).toHaveAttribute(
      'href',
      '/examples/cd/?rate=5&years=3',
    );
    expect(code).toContain(`src="${baseURL}/embed/cd/?rate=5&#38;small=1"`);
    await expect(frame.locator('.step').first()).toBeHidden();
    // Outside the frame, for a platform that strips it.
    await expect(page.getByRole('link')).toHaveAttribute('href', `${baseURL}/examples/cd/?rate=5`);
  });
});

test(
  'every embed comes alive in a sandbox, on a host that sends no CORS headers',
  SWEEP,
  async ({ page }) => {
    test.slow();
    await listening(sirv('dist'), async (site) => {
      for (const path of builtPages.filter((each) => each.startsWith('/embed/'))) {
        await listening(coursePage(`<iframe src="${site}${path}"></iframe>`), async (course) => {
          await page.goto(course);
          const frame = page.frameLocator('iframe');
          await expect(frame.locator('[data-example]'), path).toHaveAttribute('data-ready');
          await expect(frame.locator('[data-part]:not([data-live])'), path).toHaveCount(0);
        });
      }
    });
  },
);

test('the presenting view reveals steps by key press, and the link keeps its place', async ({ page }) => {
  await openShare(page, '/lessons/cd-by-hand/?cd.rate=5');
  const usualSize = await page
    .locator('.story')
    .evaluate((story) => parseFloat(getComputedStyle(story).fontSize));
  await page.getByRole('link', { name: 'Present to a class' }).click();
  await expect(page.getByRole('button', { name: 'Next step' })).toBeVisible();
  const shown = page.locator('.step:visible');
  await expect(shown).toHaveCount(0);
  await expect(page.locator('.site-header')).toBeHidden();
  expect(
    await page.locator('.story').evaluate((story) => parseFloat(getComputedStyle(story).fontSize)),
  ).toBeGreaterThan(usualSize);

  for (const key of ['ArrowRight', 'Space', 'PageDown', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(shown).toHaveCount(2);
  await expect(page).toHaveURL(/\/examples\/cd\/\?rate=5&present=1&reveal=2$/);
  await page.reload();
  await expect(shown).toHaveCount(2);
  await expect(shown.first()).toContainText('0.025');

  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(/\/examples\/cd\/\?rate=5$/);
});

test('the presenting view keeps the answer until the last step, or until it is asked for', async ({
  page,
}) => {
  await open(page, '/examples/cd/?present=1');
  const answers = page.getByText('$31,230.08').filter({ visible: true });
  await expect(page.getByRole('button', { name: 'Show answers' })).toBeVisible();
  await expect(answers).toHaveCount(0);

  await page.getByRole('button', { name: 'Show answers' }).click();
  await expect(exampleOn(page, 'cd').result('balance')).toBeVisible();
  await page.getByRole('button', { name: 'Hide answers' }).click();
  await expect(answers).toHaveCount(0);

  for (let step = 1; step <= 6; step++) await page.keyboard.press('Space');
  await expect(exampleOn(page, 'cd').result('balance')).toBeVisible();
});

for (const path of examplePages) {
  const marks = sweepUnless(path, '/examples/cd/');

  test(
    `${path} is presented with no picture until the answer, and its question in sight`,
    marks,
    async ({ page }) => {
      await open(page, `${path}?present=1`);
      const next = page.getByRole('button', { name: 'Next step' });
      await expect(next).toBeVisible();
      const pictures = page.locator('.story :is(.chart, .story-picture > *):visible');
      while ((await next.getAttribute('aria-disabled')) !== 'true') {
        await expect(pictures).toHaveCount(0);
        await expect(page.locator('.story data:visible')).toHaveCount(0);
        await page.keyboard.press('PageDown');
        await expect(page.locator('.story-question')).toBeInViewport({ ratio: 0.99 });
      }
      await expect(pictures.first()).toBeInViewport();
    },
  );

  test(`${path} has a small embed that fits its frame`, marks, async ({ page }) => {
    for (const width of [760, 360]) {
      await page.setViewportSize({ width, height: 720 });
      await open(page, `${path.replace('examples', 'embed')}?small=1`);
      await page.evaluate(() => document.fonts.ready);
      await expect(page.locator('.main-picture')).toBeVisible();
      const overflows = await page
        .locator('html, .story')
        .evaluateAll((boxes) => boxes.map((box) => box.scrollHeight - box.clientHeight));
      // One pixel too many on the page gives the whole frame a scroll bar.
      expect.soft(overflows[0], `the page at ${width} px`).toBe(0);
      expect.soft(Math.max(...overflows), `at ${width} px`).toBeLessThanOrEqual(1);
    }
  });
}

test('the QR code can fill the screen', async ({ page }) => {
  await openShare(page, '/examples/cd/');
  await page.getByRole('button', { name: 'QR code' }).click();
  await page.getByRole('button', { name: 'Fill the screen' }).click();
  const code = page.getByRole('dialog').locator('rect');
  expect((await code.boundingBox()).height).toBeGreaterThan(page.viewportSize().height * 0.85);
  await page.getByRole('button', { name: 'Close' }).click();
  await expect(page.getByRole('button', { name: 'Fill the screen' })).toBeFocused();
});

test('Back from a step’s anchor keeps the edits, and the address still carries them', async ({ page }) => {
  await open(page, '/lessons/cd-by-hand/?cd.rate=5');
  const rate = exampleOn(page, 'cd').field('rate');
  await page.locator('a[href$="#cd-step-2"]').click();
  await rate.fill('7');
  await expect(page).toHaveURL(/\?cd.rate=7#cd-step-2$/);
  await page.goBack();
  await expect(page).toHaveURL(/\?cd.rate=7$/);
  await expect(rate).toHaveValue('7');
  await page.goForward();
  await expect(page).toHaveURL(/\?cd.rate=7#cd-step-2$/);
});
