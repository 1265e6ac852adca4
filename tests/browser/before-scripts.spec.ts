import { SWEEP } from '../sweeps';
import { openHeld, shiftFromScripts } from './support/late-scripts';
import { exampleOn, expect, lessonPages, test, unfilledSlots } from './support/site';

test('text typed before the scripts arrive is kept and used', async ({ page }) => {
  const release = await openHeld(page, '/lessons/cd-by-hand/');
  const { root, field, result } = exampleOn(page, 'cd');
  await field('frequency').selectOption('annually');
  await field('rate').fill('10');
  await expect(root).not.toHaveAttribute('data-ready');
  release();
  await expect(root).toHaveAttribute('data-ready');
  await expect(field('rate')).toHaveValue('10');
  await expect(field('rate')).toBeFocused();
  // 25,000 × 1.1^5
  await expect(result('balance')).toHaveAttribute('value', '40262.75');
  await expect(page).toHaveURL(/cd\.rate=10/);
});

test('the default figures never pass for those of a link', async ({ page }) => {
  const release = await openHeld(page, '/examples/cd/?rate=5');
  const { result } = exampleOn(page, 'cd');
  await expect(result('balance')).toBeHidden();
  release();
  await expect(result('balance')).toBeVisible();
  await expect(result('balance')).toHaveAttribute('value', '32002.13');
});

for (const path of ['/examples/cd/', '/examples/frequency/', '/calculator/?solve=deposit&years=30']) {
  test(`nothing moves as ${path} comes alive`, async ({ page }) => {
    await page.setViewportSize({ width: 412, height: 1600 });
    expect(await shiftFromScripts(page, path, '[data-ready]')).toBeLessThan(
      path.includes('?') ? 0.02 : 0.001,
    );
  });
}

test('a section reached before the scripts arrive stays where it is', async ({ page }) => {
  const release = await openHeld(page, '/lessons/bond-prices-and-yields/');
  await page.evaluate(() => Promise.allSettled([...document.fonts].map((font) => font.load())));
  await page.locator('.contents').getByRole('link', { name: 'When the interest is tax-free' }).click();
  release();
  await expect(page.locator('[data-example]:not([data-ready])')).toHaveCount(0);
  const { y } = await page.getByRole('heading', { name: 'When the interest is tax-free' }).boundingBox();
  expect(Math.abs(y - 60)).toBeLessThan(8);
  expect(await page.locator('#bond-price .steps').textContent()).toContain('Find the cost');
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('the CD lesson has its figures, steps, chart and table', async ({ page }) => {
    await page.goto('/lessons/cd-by-hand/');
    const { root, result, button } = exampleOn(page, 'cd');
    await expect(result('balance')).toHaveText('$31,230.08');
    await expect(root.locator('#cd-step-4 .katex-html').last()).toContainText('1.249203');
    await expect(root.locator('svg.plot')).toContainText('$31,230.08');
    await expect(root.locator('.schedule tbody tr')).toHaveCount(10);
    await expect(button('Reset')).toBeHidden();
  });

  test('every example in every lesson is complete', SWEEP, async ({ page }) => {
    test.slow();
    for (const path of lessonPages) {
      await page.goto(path);
      for (const fold of await page.locator('.fold > summary').all()) await fold.click();
      const examples = await page.locator('[data-example]').all();
      expect(examples.length, path).toBeGreaterThan(0);
      for (const example of examples) {
        for (const part of ['data[data-result]', '.step .katex', '.chart', '.schedule tbody tr'])
          await expect(
            example.locator(part).filter({ visible: true }).first(),
            `${path} ${part}`,
          ).toBeVisible();
        expect(await unfilledSlots(example), path).toEqual([]);
      }
    }
  });
});
