import { SWEEP } from '../sweeps';
import { openHeld, shiftFromScripts } from './support/late-scripts';
import { exampleOn, expect, test } from './support/site';

const LESSON = '/lessons/cd-by-hand/';

/** Notes each frame in which the page shows text that matches, from the first paint on. */
async function watchFor(page, pattern) {
  await page.addInitScript((pattern) => {
    globalThis.seen = [];
    const look = () => {
      const found = document.querySelector('main')?.innerText.match(pattern);
      if (found) globalThis.seen.push(found.input.slice(Math.max(0, found.index - 30), found.index + 30));
      requestAnimationFrame(look);
    };
    look();
  }, pattern.source);
  return () => page.evaluate(() => [...new Set(globalThis.seen)]);
}

test('a linked lesson shows its prose at once, and never a default figure', async ({ page }) => {
  const seen = await watchFor(page, /25,000|31,230/);
  const release = await openHeld(page, `${LESSON}?cd.principal=1000`);
  await expect(page.getByText('Any calculator will give you a figure')).toBeVisible();
  await expect(page.locator('.opening p:has(.field)')).toBeVisible();
  await expect(
    page.locator('[data-part]:visible, [data-when]:visible, input[name=rate]:visible'),
  ).toHaveCount(0);
  release();
  // 1,000 × 1.0225^10
  await expect(exampleOn(page, 'cd').result('balance')).toHaveText('$1,249.20');
  await expect(page.locator('html[data-held-back]')).toHaveCount(0);
  expect(await seen()).toEqual([]);
});

test('a page in rupees never shows dollars, and a field in use keeps its text and caret', async ({
  page,
}) => {
  const seen = await watchFor(page, /\$/);
  const release = await openHeld(page, '/examples/cd/?currency=INR');
  const { root, field, result } = exampleOn(page, 'cd');
  await field('principal').fill('100');
  await page.keyboard.press('ArrowLeft');
  release();
  await expect(root).toHaveAttribute('data-ready');
  await page.keyboard.type('5');
  await expect(field('principal')).toHaveValue('1050');
  // 1,050 × 1.0225^10
  await expect(result('balance')).toHaveText('₹1,311.66');
  expect(await seen()).toEqual([]);
});

for (const path of ['/examples/mortgage/?currency=INR', '/examples/cd/?notation=school'])
  test(`${path} does not hold back results that the choice leaves alone`, SWEEP, async ({ page }) => {
    await openHeld(page, path);
    await expect(page.locator('.main-result').first()).toBeVisible();
    await expect(page.locator('.steps').first()).toBeVisible({ visible: path.includes('currency') });
  });

test('nothing stays hidden in a lesson whose currency never comes', SWEEP, async ({ page }) => {
  await page.clock.install();
  await openHeld(page, `${LESSON}?currency=INR`);
  const parts = [exampleOn(page, 'cd').result('balance'), page.locator('[data-practice]')];
  for (const part of parts) await expect(part).toBeHidden();
  await page.clock.fastForward(9000);
  for (const part of [...parts, page.locator('.opening > .not-loaded')]) await expect(part).toBeVisible();
});

test('a reader who has scrolled on is not taken back to the link’s anchor', SWEEP, async ({ page }) => {
  const release = await openHeld(page, `${LESSON}?cd.years=30#cd`, 'definition.*.js');
  await expect(page.locator('#cd')).toBeInViewport();
  await page.mouse.wheel(0, -2000);
  await expect(page.locator('#cd')).not.toBeInViewport();
  release();
  await expect(page.locator('html[data-held-back]')).toHaveCount(0);
  await expect(page.locator('#cd')).not.toBeInViewport();
});

for (const path of [
  '/calculator/?solve=deposit&balance=1250000&years=30&deposits=12',
  `${LESSON}?cd.principal=1234567&cd.years=30`,
  `${LESSON}?cd.principal=1234567&cd.years=30#cd`,
  `${LESSON}?currency=INR`,
  '/lessons/canadian-mortgages/?mortgage.years=30&mortgage.schedule=weekly#mortgage-step-2',
])
  test(`the prose of ${path} does not jump as its figures come`, SWEEP, async ({ page }) => {
    await page.setViewportSize({ width: 412, height: 823 });
    const ready = 'html:not([data-held-back]) [data-example][data-ready]';
    // Solving for another unknown rewords the calculator's question, which moves words along its lines.
    expect(await shiftFromScripts(page, path, ready)).toBeLessThan(path.includes('solve') ? 0.035 : 0.02);
  });
