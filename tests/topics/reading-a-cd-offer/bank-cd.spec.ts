import { acrossTheDateLine } from '../../browser/support/clocks';
import { expectHiddenUntilAnswersShow, expectLiveInNarrowEmbed } from '../../browser/support/example-views';
import { exampleOn, expect, open, test } from '../../browser/support/site';

acrossTheDateLine(() => {
  test('a CD opened at a month’s end matures on the leap day', async ({ page }) => {
    await open(page, '/examples/bank-cd/?quoted=rate&opened=2023-08-31&term=6m');
    const cd = exampleOn(page, 'bank-cd');
    await expect(cd.root).toContainText('It matures on Feb 29, 2024');
    await expect(cd.result('days')).toHaveAttribute('value', '182');
    await expect(cd.result('balance')).toHaveAttribute('value', '10225.00');
    await expect(cd.root.getByText('so there is no penalty')).toBeVisible();
  });
});

test('typing an APY sets how the rate is quoted, and choosing otherwise takes the word back', async ({
  page,
}) => {
  await open(page, '/examples/bank-cd/?quoted=rate');
  const { field, result } = exampleOn(page, 'bank-cd');
  await field('rate').fill('4.5% APY');
  await expect(field('quoted')).toHaveValue('apy');
  await expect(result('balance')).toHaveAttribute('value', '10680.61');
  await field('quoted').selectOption('rate');
  await expect(field('rate')).toHaveValue('4.5');
  await expect(result('balance')).toHaveAttribute('value', '10690.30');
});

test('the textbook CD sends an APY to the bank’s offer', async ({ page }) => {
  await open(page, '/examples/cd/?principal=8000&years=1');
  await exampleOn(page, 'cd').field('rate').fill('5% APY');
  await page.getByRole('link', { name: 'Work it out as a bank’s offer' }).click();
  await expect(exampleOn(page, 'bank-cd').result('balance')).toHaveAttribute('value', '8400.00');
});

test('the day of leaving slides from the opening to maturity, whatever the term', async ({ page }) => {
  await open(page, '/examples/bank-cd/');
  const { root, field, result } = exampleOn(page, 'bank-cd');
  const slider = root.getByRole('slider', { name: 'Time before leaving' });
  await expect(slider).toHaveValue('181');
  await slider.fill('365');
  await expect(field('held')).toHaveValue('365 days');
  // A year at the APY is $10,450.00, and the penalty is $109.74.
  await expect(result('cash-out')).toHaveAttribute('value', '10340.26');
  await field('term').fill('100 days');
  await expect(slider).toHaveAttribute('max', '100');
  await expect(slider).toHaveValue('100');
});

test('bank-cd is live in an embed, and fits a 320 px screen', ({ page }) =>
  expectLiveInNarrowEmbed(page, 'bank-cd', 'rate=5&term=12m', 'balance', '10500.00'));

test('presenting bank-cd/?forfeit=0d keeps its verdict with the answers', ({ page }) =>
  expectHiddenUntilAnswersShow(
    page,
    'bank-cd/?forfeit=0d',
    'Whenever you leave, you get the whole deposit back.',
  ));
