import { expectLiveInNarrowEmbed } from '../../browser/support/example-views';
import { exampleOn, expect, open, test } from '../../browser/support/site';

test('a mortgage carries its figures to a plan, where a lump sum is added and removed', async ({ page }) => {
  await open(page, '/examples/mortgage/?principal=350000&rounding=up');
  await page.getByRole('link', { name: 'Add lump sums to this mortgage' }).click();
  const { root, field, result, button } = exampleOn(page, 'mortgage-plan');
  await expect(root).toHaveAttribute('data-ready');
  await expect(field('payment')).toHaveValue('2,035.62');
  await field('cents').selectOption('carried');

  await button('Add a lump sum').click();
  await root.getByLabel('Amount, lump sum 1').fill('35,000');
  await root.getByLabel('Payment number, lump sum 1').fill('1');
  await expect(result('total-interest')).toHaveAttribute('value', /^188205\./);
  await expect(result('interest-saved')).toBeVisible();
  await expect(page).toHaveURL(/lumps=1%3A35000/);

  await button('Remove lump sum 1').click();
  await expect(result('payments')).toHaveAttribute('value', '300');
  await expect(root.getByText('With the lump sums')).toBeHidden();
});

test('a payment that never repays is kept, with the reason', async ({ page }) => {
  await open(page, '/examples/mortgage-plan/?payment=1000');
  const { root, field } = exampleOn(page, 'mortgage-plan');
  await expect(field('payment')).toHaveAccessibleDescription(/\$1,443\.37, so this payment never repays/);
  await expect(root).toHaveAttribute('data-stale');
});

test('mortgage-plan is live in an embed, and fits a 320 px screen', ({ page }) =>
  expectLiveInNarrowEmbed(
    page,
    'mortgage-plan',
    'lumps=1:35000&cents=carried',
    'total-interest',
    /^188205\./,
  ));

test('a lump sum says when it falls, and can keep that time on another schedule', async ({ page }) => {
  await open(page, '/examples/mortgage-plan/?lumps=12:10000');
  const { root, field } = exampleOn(page, 'mortgage-plan');
  const row = root.locator('[data-rows] li');
  await expect(row).toContainText('after 1 year');
  await field('schedule').selectOption('biweekly');
  await expect(row).toContainText('after about 6 months');
  await root.getByRole('button', { name: 'Keep the times, with payment 26' }).click();
  await expect(field('lumps')).toHaveValue('26:10,000');
  await expect(row).toContainText('after 1 year');
  await expect(root.getByText('The schedule changed')).toHaveCount(0);
});
