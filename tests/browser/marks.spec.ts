import { SWEEP } from '../sweeps';
import { expect, test } from './support/site';

test('a savings bond question is pinned to its rates as it is set', SWEEP, async ({ page }) => {
  await page.goto(`/assignment/new/?ask=${encodeURIComponent('i-bond//vary?on=2030-01')}`);
  await expect(page.locator('.own-preview')).toContainText('projected value');
  await expect(page).toHaveURL(/rates%3D\d{4}-\d\d/);
});
