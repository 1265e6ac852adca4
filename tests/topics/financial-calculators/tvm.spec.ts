import { expectNoViolations } from '../../browser/support/axe';
import { exampleOn, expect, open, test } from '../../browser/support/site';

const padKey = (page, name) =>
  page.locator('.key-pad').getByRole('button', { name: new RegExp(`^${name} `) });

test('a pressed key is computed from the last answer, and the keystrokes follow', async ({ page }) => {
  await open(
    page,
    '/lessons/financial-calculators/?tvm.solve=fv&tvm.n=2&tvm.iy=10&tvm.pv=-1000&tvm.pmt=0&tvm.py=2',
  );
  await expect(padKey(page, 'FV')).toHaveText('FV 1102.50');
  await padKey(page, 'PV').click();
  await expect(padKey(page, 'PV')).toHaveAttribute('aria-pressed', 'true');
  await expect(exampleOn(page, 'tvm').result('answer')).toHaveText('−$1,000.00');
  await expect(page.getByRole('list', { name: 'BA II Plus' }).locator('li').last()).toHaveText('CPT PV');
  await expectNoViolations(page);
});

test('with no answer the key shows none, and another key can still be computed', async ({ page }) => {
  await open(page, '/lessons/financial-calculators/?tvm.solve=n&tvm.pmt=100');
  await expect(padKey(page, 'N')).toHaveText('N ?');
  await padKey(page, 'PMT').click();
  await expect(padKey(page, 'PMT')).toHaveText('PMT −2908.02');
});

test('keystrokes load when asked for, follow an edit, and lead to the same answer', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  const keyScripts = () => fetched.filter((url) => /\/(Calculator|keys)\./.test(url));
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page, '/examples/payout/?principal=6000');
  expect(keyScripts()).toEqual([]);

  await page.getByText('On a financial calculator').click();
  await exampleOn(page, 'payout').field('years').fill('4');
  await expect(page.locator('.five-keys dd')).toHaveText(['8', '5', '6000', '−836.80', '0']);
  await expect(page.getByRole('list', { name: 'BA II Plus' })).toContainText('CPT PMT');
  expect(keyScripts()).not.toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await expectNoViolations(page);

  await page.getByRole('link', { name: 'See how the five keys work this out' }).click();
  await expect(exampleOn(page, 'tvm').result('answer')).toHaveAttribute('value', '-836.80');
});

test('the five keys explain the sign rule, and recover', async ({ page }) => {
  await open(page, '/examples/tvm/?solve=iy&pmt=2908.02');
  const { root, field, result } = exampleOn(page, 'tvm');
  await expect(root.getByText(/Money you receive is positive and money you pay is negative/)).toBeVisible();
  await field('pmt').fill('-2908.02');
  await expect(result('answer')).toHaveAttribute('value', '5.0000');
});

test('a negative amount after a plus sign is bracketed', async ({ page }) => {
  await open(page, '/examples/tvm/?solve=fv');
  await expect(page.locator('.step').last()).toContainText('+(−$2,908.02)×');
});
