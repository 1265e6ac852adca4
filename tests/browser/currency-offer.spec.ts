import { SWEEP } from '../sweeps';
import { exampleOn, expect, open, test } from './support/site';

test('an amount in rupees offers to switch, and what was just typed is kept', async ({ page }) => {
  await open(page, '/examples/cd/');
  const { field, result } = exampleOn(page, 'cd');
  await field('principal').fill('Rs. 12,000');
  await field('principal').blur();
  await expect(page.getByRole('button', { name: 'Another currency' })).toBeVisible();
  // In one task, so that the address has had no turn to be written.
  await page.getByRole('button', { name: 'Switch to the Indian rupee' }).evaluate((button) => {
    const rate = document.querySelector('input[name=rate]');
    rate.value = '7';
    rate.dispatchEvent(new Event('input', { bubbles: true }));
    button.click();
  });
  await expect(result('balance').first()).toContainText('₹');
  await expect(field('principal')).toHaveValue(/12,?000/);
  await expect(field('rate')).toHaveValue('7');
  await expect(page.locator('.field-message, .field-note')).toHaveCount(0);
});

test('a row offers it too', SWEEP, async ({ page }) => {
  await open(page, '/examples/timeline/');
  const amount = page.getByRole('textbox', { name: /^Amount/ }).first();
  await amount.fill('£512');
  await page.getByRole('button', { name: 'Switch to the British pound' }).click();
  await expect(page).toHaveURL(/currency=GBP/);
  await expect(amount).toHaveValue(/512/);
});

for (const [path, name, text] of [
  ['/embed/cd/', 'principal', '£500'],
  ['/examples/i-bond/', 'amount', '£500'],
  ['/examples/cd/', 'principal', '500 yen'],
])
  test(`${text} at ${path} is only said not to be converted`, SWEEP, async ({ page }) => {
    await open(page, path);
    await page.locator(`input[name=${name}]`).fill(text);
    await expect(page.locator('.field-message')).toBeVisible();
    await page.waitForLoadState('networkidle');
    await expect(page.locator('.field-message')).toHaveText('Read as $500. Nothing is converted.');
  });
