import { exampleOn, expect, open, test } from '../../browser/support/site';

test('a hundredth of a point changes which offer wins', async ({ page }) => {
  await open(page, '/lessons/apr-and-apy/');
  await page.getByText('Compare any two offers').click();
  const { root } = exampleOn(page, 'offers');
  await expect(root).toContainText('Offer A wins, by $4.08');
  await page.getByRole('button', { name: 'Raise B to 4.56%' }).click();
  await expect(root).toContainText('Offer B wins, by $2.18');
});
