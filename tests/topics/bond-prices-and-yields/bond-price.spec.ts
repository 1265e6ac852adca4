import { onOddClocks } from '../../browser/support/clocks';
import { exampleOn, expect, open, test } from '../../browser/support/site';

onOddClocks(() => {
  test('a month-end auction has its published price, and its dates step by one day', async ({ page }) => {
    await open(
      page,
      '/examples/bond-price/?coupon=4.25&yield=4.276&settlement=2024-07-01&maturity=2031-06-30',
    );
    const { field, result } = exampleOn(page, 'bond-price');
    await expect(result('clean')).toHaveAttribute('value', '99.843947');
    await expect(field('settlement')).toHaveValue('Jul 1, 2024');
    await field('settlement').press('ArrowDown');
    await expect(result('accrued')).toHaveAttribute('value', '0.000000');
    await expect(page).toHaveURL(/settlement=2024-06-30/);
  });
});

for (const [typed, message] of [
  ['Feb 30, 2023', /Feb 2023 has days 1 to 28/],
  ['11/15/2032', /must come before maturity/],
  ['3/4/2023', /could be Mar 4, 2023 or Apr 3, 2023/],
]) {
  test(`a settlement date of ${typed} is kept and refused, until it is mended`, async ({ page }) => {
    await open(page, '/examples/bond-price/');
    const { root, field, result } = exampleOn(page, 'bond-price');
    await field('settlement').fill(typed);
    await expect(field('settlement')).toHaveAccessibleDescription(message);
    await expect(field('settlement')).toHaveValue(typed);
    await expect(root.getByText('Results not current')).toBeVisible();
    await field('settlement').fill('15 May 2023');
    await expect(result('accrued')).toHaveAttribute('value', '0.000000');
    await expect(root.getByText('Results not current')).toBeHidden();
  });
}
