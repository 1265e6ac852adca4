import { exampleOn, expect, open, test } from '../../browser/support/site';

test('a bond refuses a part half-year, and recovers', async ({ page }) => {
  await open(page, '/lessons/bonds/?bond.years=7.3');
  const { field, result } = exampleOn(page, 'bond');
  await expect(field('years')).toHaveAttribute('aria-invalid', 'true');
  await expect(field('years')).toHaveAccessibleDescription(/whole half-years/);
  await field('years').fill('7.5');
  await expect(result('cash-total')).toHaveAttribute('value', '13750.00');
});
