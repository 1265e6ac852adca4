import { exampleOn, expect, open, test } from './support/site';

test('the frequency table fits a 320 px screen with a formula in every row', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page, '/lessons/compounding-frequency/');
  const table = page.locator('[data-table="balances"] .table-scroll');
  await expect(table.locator('tbody tr:has(math)')).toHaveCount(7);
  await expect(table.getByRole('row', { name: /^Daily/ })).toContainText(/365.*\$18,220\.29/);
  expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test('a hundredth of a point changes which offer wins', async ({ page }) => {
  await open(page, '/lessons/apr-and-apy/');
  await page.getByText('Compare any two offers').click();
  const { root } = exampleOn(page, 'offers');
  await expect(root).toContainText('Offer A wins, by $4.08');
  await page.getByRole('button', { name: 'Raise B to 4.56%' }).click();
  await expect(root).toContainText('Offer B wins, by $2.18');
});

test('a bond refuses a part half-year, and recovers', async ({ page }) => {
  await open(page, '/lessons/bonds/?bond.years=7.3');
  const { field, result } = exampleOn(page, 'bond');
  await expect(field('years')).toHaveAttribute('aria-invalid', 'true');
  await expect(field('years')).toHaveAccessibleDescription(/whole half-years/);
  await field('years').fill('7.5');
  await expect(result('cash-total')).toHaveAttribute('value', '13750.00');
});
