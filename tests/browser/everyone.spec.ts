import { SWEEP, sweepUnless } from '../sweeps';
import { exampleOn, examplePages, expect, inputsOn, open, openDrawers, test } from './support/site';

const LESSON = '/lessons/cd-by-hand/';
const pageWidth = (page) => page.evaluate(() => document.documentElement.scrollWidth);

test('Tab reaches every control of a lesson, each in view with a focus ring', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, LESSON);
  const reached = [];
  while (!reached.includes('Worksheets') && reached.length < 200) {
    await page.keyboard.press('Tab');
    const { name, ringed, inView } = await page.evaluate(() => {
      const focused = document.activeElement;
      const { outlineStyle, outlineWidth } = getComputedStyle(focused);
      const { top, bottom } = focused.getBoundingClientRect();
      return {
        name: focused.getAttribute('aria-label') ?? focused.innerText.trim(),
        ringed: outlineStyle !== 'none' && parseFloat(outlineWidth) >= 2,
        inView: bottom > 0 && top < innerHeight,
      };
    });
    expect({ name, ringed, inView }).toEqual({ name, ringed: true, inView: true });
    reached.push(name);
  }
  expect(reached).toEqual(
    expect.arrayContaining([
      'Skip to content',
      'Search',
      'Reset',
      'Deposit',
      'Method',
      'Share',
      'A six-month CD',
      'Worksheets',
    ]),
  );
});

test('a prompt, Share and Reset work by keyboard alone', async ({ page }) => {
  await open(page, LESSON);
  const { field, button } = exampleOn(page, 'cd');
  await page.getByRole('button', { name: 'A six-month CD' }).press('Enter');
  await expect(field('years')).toHaveValue('0.5');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeFocused();
  await button('Reset').press('Space');
  await expect(field('years')).toHaveValue('5');
  await page.getByText('Share', { exact: true }).press('Enter');
  await expect(page.getByRole('combobox', { name: 'Link to' })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('combobox', { name: 'Link to' })).toBeFocused();
});

const LARGEST = [
  [/^(principal|face|amount|income|deposit|balance)$/, '999999999999.99'],
  [/^(rate|coupon|reinvest|apy|yield)/, '99.9999999999'],
  [/^years$/, '50'],
  [/^frequency/, '12'],
];

for (const path of examplePages) {
  test(
    `the largest figures do not widen ${path} at 320 px`,
    sweepUnless(path, '/examples/cd/'),
    async ({ page }) => {
      await page.setViewportSize({ width: 320, height: 640 });
      const largest = inputsOn(path).flatMap((name) =>
        LARGEST.filter(([kind]) => kind.test(name)).map(([, text]) => [name, text]),
      );
      await open(page, `${path}?${new URLSearchParams(largest)}`);
      await openDrawers(page);
      expect(await pageWidth(page)).toBe(320);
      // Over fifty years the figures turn scientific; over five they are long but exact.
      for (const years of await page.locator('[data-example] input[name="years"]:visible').all())
        await years.fill('5');
      expect(await pageWidth(page)).toBe(320);
      await page.locator('.field input:visible').first().fill('9'.repeat(200));
      expect(await pageWidth(page)).toBe(320);
    },
  );
}

test('a lesson fits at 200% zoom, and with text at twice the size', async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 400 });
  await open(page, LESSON);
  expect(await pageWidth(page)).toBe(640);
  await page.addStyleTag({ content: 'html { font-size: 200% }' });
  expect(await pageWidth(page)).toBe(640);
});

test.describe('on a touch screen', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test('controls are at least 24 px each way, and the chart answers a tap', async ({ page }) => {
    await open(page, LESSON);
    const small = await page
      .locator(':is(button:not(.term), input, select, summary, .button, nav a):visible')
      .evaluateAll((controls) =>
        controls
          .filter(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight) < 24)
          .map(({ outerHTML }) => outerHTML),
      );
    expect(small).toEqual([]);
    await page.getByRole('slider', { name: /^Chart/ }).tap({ position: { x: 1, y: 40 } });
    await expect(page.locator('.readout')).toContainText('After 0 years');
  });

  test('the home page opens on its live sentence and picture', async ({ page }) => {
    await open(page, '/');
    await expect(exampleOn(page, 'formula').result('balance')).toBeInViewport({ ratio: 1 });
    await expect(page.locator('svg.picture')).toBeInViewport({ ratio: 1 });
  });
});

test('nothing moves by itself when the reader asks for reduced motion', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, LESSON);
  const moving = await page.locator('*').evaluateAll(
    (elements) =>
      elements.filter((element) => {
        const { animationName, transitionDuration, scrollBehavior } = getComputedStyle(element);
        return animationName !== 'none' || transitionDuration !== '0s' || scrollBehavior === 'smooth';
      }).length,
  );
  expect(moving).toBe(0);
});

test('fields and chart lines are drawn in the reader’s forced colors', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await open(page, LESSON);
  const ink = await page.locator('body').evaluate((body) => getComputedStyle(body).color);
  await expect(exampleOn(page, 'cd').field('rate')).toHaveCSS('border-bottom-style', 'solid');
  await expect(page.locator('.plot path:not(.fill)').first()).toHaveCSS('stroke', ink);
});

test('a lesson prints dark on white with the reader’s inputs, every row and no controls', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, LESSON);
  const { field, result, button } = exampleOn(page, 'cd');
  await field('years').fill('12');
  await page.emulateMedia({ media: 'print' });
  await expect(field('years')).toBeVisible();
  await expect(result('periods')).toHaveText('24');
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  for (const control of [page.locator('.site-header'), page.locator('.toolbar'), button('Reset')])
    await expect(control).toBeHidden();
  expect(
    await page.locator('.schedule .table-scroll').evaluate((box) => box.scrollHeight - box.clientHeight),
  ).toBe(0);
});

test('no line starts with the punctuation that follows a field or a term', SWEEP, async ({ page }) => {
  await open(page, '/lessons/bond-prices-and-yields/');
  for (let width = 320; width <= 420; width += 4) {
    await page.setViewportSize({ width, height: 640 });
    const stranded = await page.locator('.keeps-punctuation').evaluateAll((controls) =>
      controls.flatMap((control) => {
        const after = (control.querySelector('.term') ? control.nextElementSibling : control).nextSibling;
        if (!/^[.,:;]/.test(after?.data)) return [];
        const mark = new Range();
        mark.setStart(after, 0);
        mark.setEnd(after, 1);
        const last = control.querySelector('.field-today button') ?? control.firstElementChild;
        return mark.getBoundingClientRect().left < last.getBoundingClientRect().right - 1
          ? control.textContent
          : [];
      }),
    );
    expect(stranded, `${width} px`).toEqual([]);
  }
});
