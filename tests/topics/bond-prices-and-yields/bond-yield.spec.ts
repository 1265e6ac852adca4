import { exampleOn, expect, open, test } from '../../browser/support/site';

test('a price typed in 32nds is explained, and survives a reload', async ({ page }) => {
  await open(page, '/lessons/bond-prices-and-yields/');
  const { field, result } = exampleOn(page, 'bond-yield');
  await page.getByText('Find a yield from a price').click();
  await field('price').fill('99-16+');
  await field('price').press('Enter');
  await expect(field('price')).toHaveAccessibleDescription('(read as 99.515625)');
  await expect(page).toHaveURL(/bond-yield\.price=99\.515625/);
  await open(page, page.url());
  await expect(result('yield')).toHaveAttribute('value', '4.1844');
  await expect(result('yield')).toBeVisible();
});
