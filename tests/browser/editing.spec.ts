import { exampleOn, expect, open, test } from './support/site';

// 25,000 × 1.280085 (that is 1.025^10) and 25,000 × 1.159693 (1.025^6), on a desk calculator.
const AT_5_PERCENT = '32002.13';
const AT_5_PERCENT_FOR_3_YEARS = '28992.33';
const LESSON = '/lessons/cd-by-hand/';

test('prose, steps, chart and table all follow an edit', async ({ page }) => {
  await open(page, LESSON);
  const { root, field, result } = exampleOn(page, 'cd');
  await field('rate').fill('5');
  await expect(result('balance')).toHaveAttribute('value', AT_5_PERCENT);
  await expect(result('balance')).toHaveText('$32,002.13');
  await expect(root.locator('#cd-step-4 .in-numbers .katex-html')).toContainText('1.280085');
  await expect(root.locator('#cd-step-4 .in-numbers math')).toContainText('1.280085');
  await expect(root.locator('.chart-panel svg.plot')).toContainText('$32,002.13');
  await expect(root.locator('.schedule tbody tr').last()).toContainText('$32,002.13');
});

test('a reader edits, shares, reloads and resets', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, `${LESSON}?utm_source=class`);
  const { field, result, button } = exampleOn(page, 'cd');
  await field('rate').fill('5');
  await field('years').fill('3');
  await button('Copy link').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(`${new URL(page.url()).origin}${LESSON}?cd.rate=5&cd.years=3#cd`);

  const pupil = await context.newPage();
  await open(pupil, link);
  await expect(exampleOn(pupil, 'cd').result('balance')).toHaveAttribute('value', AT_5_PERCENT_FOR_3_YEARS);

  await expect(page).toHaveURL(/cd\.rate=5&cd\.years=3/);
  await page.reload();
  await expect(field('years')).toHaveValue('3');
  await expect(result('balance')).toHaveAttribute('value', AT_5_PERCENT_FOR_3_YEARS);

  await button('Reset').click();
  await expect(field('rate')).toHaveValue('4.5');
  await expect(result('balance')).toHaveAttribute('value', '31230.08');
  await expect(page).not.toHaveURL(/cd\./);
});

test('examples on one page keep their own parameters', async ({ page }) => {
  await open(page, '/lessons/apr-and-apy/?offers.years=7');
  await exampleOn(page, 'apy').field('rate').fill('8');
  await expect(page).toHaveURL(/offers\.years=7.*apy\.rate=8/);
  await expect(exampleOn(page, 'apy').result('apy')).toHaveAttribute('value', '8.1600');
  await expect(exampleOn(page, 'nominal-rate').result('rate')).toHaveAttribute('value', '6.0000');
});

test('arrow keys step a field, and a slider moves it', async ({ page }) => {
  await open(page, LESSON);
  const { root, field, result } = exampleOn(page, 'cd');
  await field('rate').press('ArrowUp');
  await field('rate').press('ArrowUp');
  await expect(result('balance')).toHaveAttribute('value', AT_5_PERCENT);
  await root.getByRole('slider', { name: 'Years', exact: true }).fill('3');
  await expect(field('years')).toHaveValue('3');
  await expect(result('balance')).toHaveAttribute('value', AT_5_PERCENT_FOR_3_YEARS);
});

test('a link to a step opens at that step', async ({ page }) => {
  await open(page, `${LESSON}?cd.rate=5#cd-step-4`);
  await expect(page.locator('#cd-step-4')).toBeInViewport();
  await expect(page.locator('#cd-step-4')).toContainText('1.280085');
});

test('focusing a field lights its quantity in the steps', async ({ page }) => {
  await open(page, LESSON);
  const { root, field } = exampleOn(page, 'cd');
  await field('rate').focus();
  await expect(root.locator('#cd-step-1 .lit')).toHaveText(['r', '0.045']);
  await expect(root.locator('#cd-step-2 .lit')).toHaveCount(0);
});

test('a screen reader hears one summary after a run of changes', async ({ page }) => {
  await open(page, LESSON);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const { field } = exampleOn(page, 'cd');
  await field('rate').fill('7');
  await page.clock.runFor(600);
  await field('rate').fill('5');
  await page.clock.runFor(600);
  await expect(page.locator('#announcer')).toBeEmpty();
  await page.clock.runFor(600);
  await expect(page.locator('#announcer')).toHaveText(
    'The CD matures at $32,002.13, with $7,002.13 of interest.',
  );
});

test('holding a key down stays inside Safari’s limit on history writes', async ({ page }) => {
  await open(page, LESSON);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate(() => {
    const write = history.replaceState.bind(history);
    window.writes = 0;
    history.replaceState = (...values) => (window.writes++, write(...values));
  });
  await exampleOn(page, 'cd').field('principal').focus();
  for (let press = 0; press < 150; press++) {
    await page.keyboard.press('ArrowUp');
    await page.clock.runFor(200);
  }
  await page.clock.runFor(1000);
  expect(await page.evaluate(() => window.writes)).toBeLessThan(100);
  await expect(page).toHaveURL(/cd\.principal=175000/);
});

test('the chart reads out a point by pointer and by keyboard', async ({ page }) => {
  await open(page, '/examples/cd/?method=ledger');
  const chart = page.getByRole('slider', { name: /^Chart/ });
  await chart.press('Home');
  await chart.press('ArrowRight');
  await expect(chart).toHaveAttribute('aria-valuetext', /After 0.5 years: Balance\s\$25,562.50/);
  await chart.hover({ position: { x: 1, y: 50 } });
  await expect(page.locator('.readout')).toContainText('After 0 years');
});

test('a century of daily rows opens year by year, down to the last day', async ({ page }) => {
  await open(page, '/examples/formula/?years=100&frequency=365');
  const schedule = page.locator('.schedule');
  await expect(schedule.locator('tbody tr')).toHaveCount(100);
  await schedule.getByRole('button', { name: 'Year 100', exact: true }).click();
  await expect(schedule.locator('tbody tr')).toHaveCount(465);
  await expect(schedule.getByRole('rowheader').last()).toHaveText('36,500');
});
