import { expectNoViolations } from '../../browser/support/axe';
import { exampleOn, expect, open, test } from '../../browser/support/site';

async function openSheet(page, query = '') {
  await open(page, `/lessons/spreadsheets/${query}`);
  return {
    ...exampleOn(page, 'spreadsheet'),
    sheet: page.locator('.sheet'),
    sheetButton: (name) => page.locator('.sheet').getByRole('button', { name, exact: true }),
    cell: (address) => page.locator(`[data-cell="${address}"]`),
    bar: page.getByRole('group', { name: 'Formula bar' }).locator('code'),
    explanation: page.locator('.sheet-explanation'),
  };
}

test('the rate is a decimal in its cell, and a percent in the sentence and the link', async ({ page }) => {
  const { sheet, cell, field } = await openSheet(page);
  await expect(cell('B2')).toHaveValue('0.05');
  await cell('B2').fill('0.06');
  await expect(cell('B5')).toHaveText('$13,439.16');
  await expect(field('rate')).toHaveValue('6');
  await expect(page).toHaveURL(/spreadsheet\.rate=6$/);
  await field('rate').fill('4.5');
  await expect(cell('B2')).toHaveValue('0.045');
  await expect(sheet.locator('[name]')).toHaveCount(0);
});

test('the keyboard moves as in a sheet, and can leave at either end', async ({ page }) => {
  const { cell, sheetButton } = await openSheet(page);
  const press = async (key, target) => {
    await page.keyboard.press(key);
    await expect(target, key).toBeFocused();
  };
  await cell('A1').focus();
  await press('ArrowUp', cell('A1'));
  await press('ArrowRight', cell('B1'));
  await page.keyboard.type('20000');
  await press('Enter', cell('B2'));
  await page.keyboard.type('0.06');
  await press('ArrowLeft', cell('B2'));
  await press('ArrowDown', cell('B3'));
  await expect(cell('B5')).toHaveText('$26,878.33');

  await page.keyboard.type('99');
  await press('Escape', cell('B3'));
  await expect(cell('B3')).toHaveValue('5');
  await expect(cell('B5')).toHaveText('$26,878.33');

  await press('ArrowLeft', cell('A3'));
  await press('Tab', cell('B3'));
  await press('F2', cell('B3'));
  await press('ArrowLeft', cell('B3'));
  await press('Shift+Enter', cell('B2'));
  await press('Tab', cell('A3'));
  await cell('B6').focus();
  await press('Tab', sheetButton('Flip the principal’s sign'));
  await cell('A1').focus();
  await page.keyboard.press('Shift+Tab');
  await expect(page.locator('.sheet :focus')).toHaveCount(0);
});

test('a formula’s references match the cells that they read, and are explained', async ({ page }) => {
  const { sheet, cell, bar, explanation } = await openSheet(page);
  const colorOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
  await expect(bar).toHaveText('=FV(B2/B4, B3*B4, 0, -B1)');
  await expect(explanation.locator('dd:last-child')).toHaveText(['0.025', '10', '0', '−10000']);
  const colors = new Set();
  for (const address of ['B1', 'B2', 'B3', 'B4']) {
    const color = await colorOf(bar.getByText(address, { exact: true }).first());
    expect(color).toBe(await colorOf(cell(address)));
    colors.add(color);
  }
  expect(colors.size).toBe(4);

  await cell('B6').click();
  await expect(bar).toHaveText('=EFFECT(B2, B4)');
  await expect(sheet.locator('[data-read]')).toHaveCount(2);
  await expect(explanation.locator('dd:last-child')).toHaveText(['0.05', '2']);
});

test('flipping the sign gives a negative FV, or with a deposit a wrong one, until Reset', async ({
  page,
}) => {
  const { cell, bar, button, sheetButton, result } = await openSheet(page);
  await sheetButton('Flip the principal’s sign').click();
  await expect(bar).toHaveText('=FV(B2/B4, B3*B4, 0, B1)');
  await expect(cell('B5')).toHaveText('−$12,800.85');
  await expect(result('balance')).toHaveText('$12,800.85');

  await sheetButton('Add a deposit cell').click();
  await expect(cell('B7')).toBeFocused();
  await page.keyboard.type('100');
  await expect(cell('B5')).toHaveText('−$11,680.51');
  await expectNoViolations(page);

  await button('Reset').click();
  await expect(cell('B5')).toHaveText('$12,800.85');
  await expect(cell('B7')).toHaveCount(0);
});

test('bad text stays in its cell, with a reason, and the results are not current', async ({ page }) => {
  const { root, cell, sheetButton } = await openSheet(page);
  for (const [address, text, reason] of [
    ['B2', '5', /^B2: .* For 5%, type 0\.05\./],
    ['B1', '<b>1</b>', /^B1: Can’t read “<b>”/],
    ['B4', '3', /^B4: Use 1, 2, 4, 12, 52 or 365/],
  ]) {
    await cell(address).fill(text);
    await page.keyboard.press('Enter');
    await expect(cell(address)).toHaveValue(text);
    await expect(cell(address)).toHaveAttribute('aria-invalid', 'true');
    await expect(cell(address)).toHaveAccessibleDescription(reason);
  }
  await expect(root).toHaveAttribute('data-stale');
  await expect(sheetButton('Copy for Excel or Sheets')).toBeDisabled();
  await expectNoViolations(page);
});

test('at a zero rate the sheet says what EFFECT would do, and does without it', async ({ page }) => {
  const { sheet, cell, bar } = await openSheet(page, '?spreadsheet.rate=0&spreadsheet.deposit=100');
  await expect(sheet).toContainText('EFFECT gives #NUM!');
  await expect(cell('B5')).toHaveText('$11,000.00');
  await cell('B6').click();
  await expect(bar).toHaveText('=(1+B2/B4)^B4-1');
});

test('the copied block has the chosen separators, and always the right sign', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { sheet, sheetButton } = await openSheet(page);
  await sheetButton('Flip the principal’s sign').click();
  await sheet.locator('select').selectOption('semicolons');
  await sheetButton('Copy for Excel or Sheets').click();
  expect((await page.evaluate(() => navigator.clipboard.readText())).split(/\r?\n/)).toEqual([
    'Principal\t10000',
    'Yearly rate\t0,05',
    'Years\t5',
    'Periods a year\t2',
    'Balance\t=FV(B2/B4; B3*B4; 0; -B1)',
    'APY\t=EFFECT(B2; B4)',
  ]);
});

test('a prompt puts the sign back, and the example’s own page has the sheet too', async ({ page }) => {
  const { cell, sheetButton } = await openSheet(page);
  await sheetButton('Flip the principal’s sign').click();
  await page.getByRole('button', { name: 'Put 12 in B4' }).click();
  await expect(cell('B5')).toHaveText('$12,833.59');
  await open(page, '/examples/spreadsheet/');
  await expect(cell('B5')).toHaveText('$12,800.85');
});
