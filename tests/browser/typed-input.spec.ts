import { SWEEP } from '../sweeps';
import { exampleOn, expect, open, test } from './support/site';

test.beforeEach(({ page }) => open(page, '/examples/cd/'));

test('amounts, rates and terms are read as people write them', async ({ page }) => {
  const { field, result } = exampleOn(page, 'cd');
  for (const [principal, rate, years] of [
    ['10.000,00 €', '5,0 %', '120 months'],
    ['USD 10k', '500 bps', '10y'],
    ['\u00a0$10\u202f000\n', '5 percent', '9 years 12 months'],
  ]) {
    await exampleOn(page, 'cd').button('Reset').click();
    await field('method').selectOption('exact');
    await field('principal').fill(principal);
    await field('rate').fill(rate);
    await field('years').fill(years);
    await expect(result('balance'), principal).toHaveAttribute('value', '16386.16');
    await expect(page.locator('[aria-invalid]')).toHaveCount(0);
  }
});

test('a refusal names the cause, keeps the text and marks the results', async ({ page }) => {
  const { root, field } = exampleOn(page, 'cd');
  await field('years').fill('5000');
  await expect(field('years')).toHaveAttribute('aria-invalid', 'true');
  await expect(field('years')).toHaveAccessibleDescription(/100/);
  await expect(field('years')).toHaveValue('5000');
  await expect(root.getByText('Results not current')).toBeVisible();
  await field('years').fill('5');
  await expect(root.getByText('Results not current')).toBeHidden();
});

test('an amount with two readings shows both', async ({ page }) => {
  const { field } = exampleOn(page, 'cd');
  await field('principal').fill('1.500');
  await field('principal').blur();
  await expect(field('principal')).toHaveAccessibleDescription(/\$1,500.*\$1\.50/);
});

test('a half-typed number is not scolded until the reader stops', async ({ page }) => {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const { field } = exampleOn(page, 'cd');
  await field('principal').clear();
  for (const key of '1,250,0') {
    await page.keyboard.type(key);
    await expect(field('principal')).not.toHaveAttribute('aria-invalid');
  }
  await page.clock.runFor(2000);
  await expect(field('principal')).toHaveAttribute('aria-invalid', 'true');
});

test('a rate of 0.05 is 0.05%, with a hint about 5%', async ({ page }) => {
  const { field, result } = exampleOn(page, 'cd');
  await field('rate').fill('0.05');
  await field('rate').blur();
  await expect(result('periodic-rate')).toHaveAttribute('value', '0.0250');
  await expect(field('rate')).toHaveAccessibleDescription(/\b5%/);
  await expect(field('rate')).not.toHaveAttribute('aria-invalid');
});

test('a bad value in a link is shown in its field with the reason', async ({ page }) => {
  await open(page, '/examples/cd/?rate=lots&frequency=7&years=18+months&fbclid=x');
  const { root, field } = exampleOn(page, 'cd');
  for (const [name, text] of Object.entries({ rate: 'lots', frequency: '7' })) {
    await expect(field(name)).toHaveValue(text);
    await expect(field(name)).toHaveAttribute('aria-invalid', 'true');
    await expect(field(name)).toHaveAccessibleDescription(/\w+ \w+/);
  }
  await expect(field('years')).not.toHaveAttribute('aria-invalid');
  await expect(root.getByText('Results not current')).toBeVisible();
});

test('an APY is refused with a fix that works by keyboard, and a term in days can be typed', async ({
  page,
}) => {
  const { root, field, result, button } = exampleOn(page, 'cd');
  for (const name of ['rate', 'years']) await expect(field(name)).toHaveAttribute('inputmode', 'text');
  await field('principal').fill('10000');
  await field('years').fill('365 days');
  await field('rate').fill('5% APY');
  await expect(field('rate')).toHaveAccessibleDescription(/already includes compounding/);
  await expect(button('Use 5% compounded annually')).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(result('balance')).toHaveAttribute('value', '10500.00');
  await expect(field('rate')).toBeFocused();

  await field('years').clear();
  await field('years').pressSequentially('100 dayz');
  await expect(root).toHaveAttribute('data-stale');
  await expect(result('balance')).toHaveAttribute('value', '10500.00');
  await field('years').fill('120');
  await button('Use 120 months').click();
  // 10,000 x 1.05^10
  await expect(result('balance')).toHaveAttribute('value', '16288.95');
});

test('on a phone, rupees are not converted, and a monthly deposit leads to the calculator', async ({
  page,
}) => {
  await page.setViewportSize({ width: 320, height: 740 });
  const { field } = exampleOn(page, 'cd');
  await field('principal').fill('₹8,000');
  await expect(field('principal')).toHaveAccessibleDescription(/^Read as \$8,000\. Nothing is converted/);
  await field('rate').fill('12% compounded monthly');
  await page.getByRole('button', { name: 'Use 12% compounded monthly' }).click();
  await field('years').fill('1');
  await field('principal').fill('$100/month');
  const link = page.getByRole('link', { name: /regular deposits in the calculator/ });
  await expect(link).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await link.click();
  // 100 x (1.01^12 - 1) / 0.01
  await expect(exampleOn(page, 'calculator').result('answer')).toHaveAttribute('value', '1268.25');
});

test('a price that may be per 100 is taken, with a hint and its mend', SWEEP, async ({ page }) => {
  await open(page, '/examples/bond-value/?solve=yield&price=92.56');
  const { field, button } = exampleOn(page, 'bond-value');
  await expect(field('price')).not.toHaveAttribute('aria-invalid');
  await expect(button('Use $925.60, which is 92.56% of $1,000')).toBeVisible();
  await field('face').fill('5000');
  await button('Use $4,628, which is 92.56% of $5,000').press('Enter');
  await expect(field('price')).toHaveValue('4,628');
  await expect(field('price')).toBeFocused();
  await expect(field('price')).toHaveAccessibleDescription('');
});

for (const [lesson, name, text, linked] of [
  ['reading-a-cd-offer', 'opened', 'Mar 9, 2027', '2027-03-09'],
  ['bond-prices-and-yields', 'settlement', 'Mar 9, 2027', '2027-03-09'],
  ['savings-bonds', 'on', 'Mar 2027', '2027-03'],
  ['ee-bonds', 'on', 'Mar 2027', '2027-03'],
])
  test(`the opening of ${lesson} offers today’s date in one tap`, SWEEP, async ({ page }) => {
    await page.clock.setSystemTime(new Date(2027, 2, 9, 12));
    await open(page, `/lessons/${lesson}/`);
    const opening = page.locator('.opening');
    await opening.getByRole('button', { name: 'use today' }).click();
    await expect(opening.locator(`[name="${name}"]`)).toHaveValue(text);
    await expect(page).toHaveURL(new RegExp(`\\.${name}=${linked}$`));
  });
