import { readFileSync } from 'node:fs';
import { SWEEP } from '../sweeps';
import { readXlsx } from '../unit/export/xlsx-file';
import { expectFitsScreen, openPractice, practiceOn, SEEDED } from './support/practice';
import { expect, open, test } from './support/site';

const STRAY = /\$|\b(dollar|cent)s?\b/i;

const remember = (page, currency) =>
  page.addInitScript(
    (code) => localStorage.setItem('twice-a-year:book:v1', JSON.stringify({ currency: code })),
    currency,
  );

test('practice is asked, marked and solved in rupees', SWEEP, async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  const practice = await openPractice(page, `${SEEDED.path}&currency=INR`);
  await expect(practice.question).toContainText('₹8,500');
  await practice.answer('₹8,500 × 1.01625^26');
  await expect(practice.feedback).toContainText(`The answer is ₹${SEEDED.right}`);
  await practice.button('Solution').click();
  await expect(practice.root.locator('.formula').first()).toBeVisible();
  await expect(practice.root).not.toContainText(STRAY);
  await expectFitsScreen(page);
});

test('a lesson’s built question follows the currency before it is touched', SWEEP, async ({ page }) => {
  await open(page, '/lessons/the-formula/?currency=PLN');
  const { root } = practiceOn(page);
  await expect(root.locator('.practice-answer')).toContainText('zł');
  await expect(root).not.toContainText(STRAY);
  await expect(root.locator('[data-printed]')).toHaveAttribute('data-printed', /zł$/);
});

test('a key that mixes topics keeps a savings bond in dollars', SWEEP, async ({ page }) => {
  await remember(page, 'INR');
  await page.goto('/worksheet/?topics=inflation,savings-bonds&count=4&seed=42&key=1');
  const questions = page.locator('[data-handouts][data-ready] [data-question]');
  for (const at of [0, 2]) await expect(questions.nth(at)).not.toContainText(STRAY);
  for (const at of [1, 3]) await expect(questions.nth(at)).not.toContainText(/₹|rupee|paisa/);
  await expect(questions.nth(0)).toContainText('₹');
  await expect(questions.nth(1)).toContainText('$');
  await expect(page.locator('.worksheet-controls')).not.toContainText(STRAY);
  await expect(page.getByRole('link', { name: 'Set as homework' })).toHaveAttribute('href', /currency=INR/);
});

test('homework is in the teacher’s currency, and its work is the same in any', SWEEP, async ({ page }) => {
  await remember(page, 'GBP');
  await page.goto(
    '/assignment/new/?ask=formula/balance?principal=150000%26rate=10%26years=1&seed=1&currency=INR',
  );
  const link = await page.getByRole('textbox', { name: 'Link for students' }).inputValue();
  await expect(page).toHaveURL(/currency=INR/);

  await page.goto(link);
  await page.locator('input[name=student]').fill('Asha');
  await page.keyboard.press('Enter');
  const question = page.locator('[data-question]');
  await expect(question).toContainText('₹1,50,000');
  // 150000 × 1.05²
  await question.locator('input[name=answer]').fill('₹1,65,375');
  await page.keyboard.press('Enter');
  await expect(question.locator('[data-outcome=right]')).toContainText('₹1,65,375.00');

  await page.goto(link.replace('&currency=INR', ''));
  await expect(question.locator('[data-outcome=right]')).toContainText('$165,375.00');
  await page.locator('[data-hand-in]').click();
  const receipt = await page.locator('[data-receipt]').getAttribute('data-receipt');

  await page.goto(link.replace('/assignment/', '/class/'));
  await page.locator('[name=receipts]').fill(receipt);
  await page.locator('[data-results][data-ready] [data-student=Asha]').getByRole('button').click();
  await expect(page.locator('[data-results]')).toContainText('₹1,65,375.00');
});

test('a workbook is made in the page’s currency', SWEEP, async ({ page }) => {
  await open(page, '/examples/cd/?currency=INR');
  const download = page.waitForEvent('download');
  await page.locator('[data-download=xlsx]').first().click();
  const { files } = readXlsx(readFileSync(await (await download).path()));
  expect(files['xl/styles.xml']).toContain('₹');
});
