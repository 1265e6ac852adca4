import { expect, open, test } from './support/site';

test('where styles cannot open the folds, printing opens them and then closes them again', async ({
  page,
}) => {
  await page.addInitScript(() => (CSS.supports = () => false));
  await open(page, '/lessons/simple-and-compound/');
  const fold = page.locator('details.fold').first();
  await expect(fold).not.toHaveAttribute('open');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await expect(fold).toHaveAttribute('open');
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  await expect(fold).not.toHaveAttribute('open');
});
