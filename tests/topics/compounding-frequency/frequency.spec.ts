import { expect, open, test } from '../../browser/support/site';

test('the frequency table fits a 320 px screen with a formula in every row', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page, '/lessons/compounding-frequency/');
  const table = page.locator('[data-table="balances"] .table-scroll');
  await expect(table.locator('tbody tr:has(math)')).toHaveCount(7);
  await expect(table.getByRole('row', { name: /^Daily/ })).toContainText(/365.*\$18,220\.29/);
  expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});
