import { expectNoViolations } from '../../browser/support/axe';
import { exampleOn, expect, open, test } from '../../browser/support/site';
import { MAIN_FLOW } from '../../sweeps';

const ANSWERS = {
  balance: '16386.16',
  principal: '12205.42',
  rate: '7.0530',
  years: '14.0355',
  deposit: '141.47',
};

test('each question and its answer are on a phone’s first screen', MAIN_FLOW, async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, '/calculator/');
  const { root, field } = exampleOn(page, 'calculator');
  const answer = root.locator('[data-result="answer"]');
  for (const [unknown, expected] of Object.entries(ANSWERS)) {
    await field('solve').selectOption(unknown);
    await expect(answer).toHaveAttribute('value', expected);
    await expect(answer).toBeInViewport({ ratio: 1 });
    await expect(field(unknown)).toBeHidden();
    for (const name of [...Object.keys(ANSWERS), 'solve', 'frequency', 'deposits', 'timing']) {
      if (name !== unknown) await expect(field(name), name).toBeInViewport({ ratio: 1 });
    }
  }
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('a rate comes from a formula, or with deposits from a search', MAIN_FLOW, async ({ page }) => {
  await open(page, '/calculator/?solve=rate');
  const { root, field } = exampleOn(page, 'calculator');
  const search = page.getByRole('table', { name: 'How the search closes in' });
  await expect(root.locator('.step [data-formula="rate"]')).toContainText('7.053%');
  await expect(search).toBeHidden();
  await field('deposit').fill('100');
  await expect(search.getByRole('row').last()).toContainText('$20,000.00found');
});

test('a goal already passed says so, and recovers', MAIN_FLOW, async ({ page }) => {
  await open(page, '/calculator/?solve=years&balance=5000');
  const { root, field, result } = exampleOn(page, 'calculator');
  await expect(field('balance')).toHaveAccessibleDescription(/already past this goal/);
  await expect(root).toHaveAttribute('data-stale');
  await field('balance').fill('20k');
  await expect(result('answer')).toHaveAttribute('value', ANSWERS.years);
  await expect(root).not.toHaveAttribute('data-stale');
});

test('tax and inflation add their figures, and leave the answer alone', MAIN_FLOW, async ({ page }) => {
  await open(page, '/calculator/?rate=6');
  const { field, result } = exampleOn(page, 'calculator');
  await expect(result('after-tax')).toBeHidden();
  await field('tax').fill('22');
  await field('inflation').fill('3');
  await expect(result('after-tax')).toHaveText('$15,882.11');
  await expect(result('real-balance')).toBeVisible();
  await expect(result('answer')).toHaveText('$18,061.11');
});

test('a pinned scenario is compared, travels in the link, swaps and goes', MAIN_FLOW, async ({ page }) => {
  await open(page, '/calculator/');
  const { root, field, button } = exampleOn(page, 'calculator');
  const balances = page.getByRole('row', { name: /^Final balance/ }).getByRole('cell');
  await button('Pin to compare').click();
  await field('rate').fill('6');
  await expect(page).toHaveURL(/\?(?=.*rate=6)(?=.*pin=solve%3Dbalance)/);

  await open(page, page.url());
  await expect(balances).toHaveText(['$16,386.16', '$18,061.11']);
  await expect(root.locator('.series-name', { hasText: 'Pinned' })).toBeVisible();
  await expectNoViolations(page);

  await button('Swap').click();
  await expect(field('rate')).toHaveValue('5');
  await expect(balances).toHaveText(['$18,061.11', '$16,386.16']);

  await button('Remove pin').click();
  await expect(balances).toHaveCount(0);
  await expect(button('Pin to compare')).toBeFocused();
  await expect(page).toHaveURL(/\/calculator\/$/);
});

test('a bad pin is shown as text with its reason, and can be removed', MAIN_FLOW, async ({ page }) => {
  const pin = '<i id=planted>x</i>';
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, `/calculator/?${new URLSearchParams({ rate: '6', pin })}`);
  const { field, button, result } = exampleOn(page, 'calculator');
  await expect(field('pin')).toHaveValue(pin);
  await expect(field('pin')).toBeInViewport();
  await expect(field('pin')).toHaveAccessibleDescription(/“<i id” is not one of the calculator’s inputs/);
  await expect(page.locator('#planted')).toHaveCount(0);
  await button('Remove pin').click();
  await expect(result('answer')).toHaveText('$18,061.11');
});

test('the largest figures do not widen a 320 px screen', MAIN_FLOW, async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(
    page,
    '/calculator/?principal=1000000000000&deposit=1000000000000&deposits=52&years=100&rate=8&tax=1&inflation=1&pin=rate%3D100%26years%3D100',
  );
  await expect(page.getByRole('table', { name: 'Side by side' })).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test('the calculator’s goal can be interest', async ({ page }) => {
  await open(page, '/calculator/?solve=years&principal=8000&rate=10');
  const { field, result } = exampleOn(page, 'calculator');
  await field('given').selectOption('interest');
  await expect(field('balance')).toBeHidden();
  await field('earned').fill('1261');
  await expect(result('answer')).toHaveAttribute('value', '1.5000');
});
