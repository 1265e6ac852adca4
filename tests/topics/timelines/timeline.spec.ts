import { expectNoViolations } from '../../browser/support/axe';
import { openHeld } from '../../browser/support/late-scripts';
import { builtHtml, exampleOn, expect, open, test } from '../../browser/support/site';

const PAGE = '/examples/timeline/';

function timelineOn(page) {
  const example = exampleOn(page, 'timeline');
  const flows = example.root.locator('[data-rows="flows"]');
  const entry = flows.getByLabel('Type another in words');
  return {
    ...example,
    entry,
    rows: flows.locator('li'),
    cell: (label) => example.root.getByLabel(label, { exact: true }),
    picture: example.root.getByRole('slider', { name: 'Focal date on the timeline' }),
    expectAnswer: (value) => expect(example.result('answer')).toHaveAttribute('value', value),
    paste: (text) =>
      entry.evaluate((box, pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', pasted);
        box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
      }, text),
  };
}

test('a problem is typed in words, by keyboard alone, and its link reopens it', async ({ page }) => {
  await open(page, PAGE);
  const { button, entry, rows, field, expectAnswer } = timelineOn(page);
  await button('Clear').press('Enter');
  await expect(button('Add an amount')).toBeFocused();
  for (const sentence of ['receive $250 every month for 30 years', 'receive 2,500 a year for 30 years']) {
    await entry.pressSequentially(sentence);
    await page.keyboard.press('Enter');
  }
  await field('at').fill('30');
  await expectAnswer('448424.56');
  await expect(page).toHaveURL(/at=30/);
  await open(page, page.url());
  await expect(rows).toHaveCount(2);
  await expectAnswer('448424.56');
});

test('rows and rates are added, changed and removed, and focus is never dropped', async ({ page }) => {
  await open(page, `${PAGE}?flows=0:5000;2:-x&rates=0:4:2`);
  const { button, cell, rows, expectAnswer } = timelineOn(page);
  await button('Add an amount').click();
  await page.keyboard.type('-2x');
  await expect(cell('Receive or pay, row 3')).toHaveValue('out');
  await expect(cell('Amount, row 3')).toHaveValue('2x');
  await cell('When, row 3').fill('4');
  await button('Add a change of rate').click();
  await page.keyboard.type('3');
  await cell('Yearly rate, rate 2').fill('5');
  await cell('Compounding, rate 2').selectOption('continuously');
  await expectAnswer('1913.38');

  await button('Remove row 2').press('Enter');
  await expect(rows).toHaveCount(2);
  await expect(button('Remove row 2')).toBeFocused();
  await button('Undo').click();
  await expectAnswer('1913.38');
});

test('one amount becomes a series, counted in years or in payments', async ({ page }) => {
  await open(page, `${PAGE}?flows=0:100&rates=0:0:2`);
  const { cell, expectAnswer } = timelineOn(page);
  await cell('Once or how often, row 1').selectOption('every month');
  await cell('How long, row 1').fill('3');
  await expectAnswer('3600.00');
  await cell('Years or payments, row 1').selectOption('payments');
  await expectAnswer('300.00');
  await cell('Receive or pay, row 1').selectOption('Pay');
  await expectAnswer('-300.00');
});

test('pasted columns become rows, and a bad one is marked alone and kept in the link', async ({ page }) => {
  await open(page, PAGE);
  const { root, button, cell, rows, paste, expectAnswer } = timelineOn(page);
  await paste('Year\tAmount\n9\t7.000,00\n\n0\t-1000\n6\t<b>four</b>; or so\n11\t-x\n');
  await button('Keep only these').click();
  await expect(rows).toHaveCount(4);
  await expect(page).toHaveURL(/four/);
  await open(page, page.url());
  await expect(root).toHaveAttribute('data-stale');
  await expect(rows.locator('[aria-invalid="true"]')).toHaveValue('<b>four</b>; or so');
  await expect(cell('Amount, row 3')).toHaveAccessibleDescription(/.{10}/);
  await expectNoViolations(page);
  await cell('Amount, row 3').fill('-4000');
  await expectAnswer('586.79');
});

test('a table in doubt waits for an answer, is said back, and can be changed and undone', async ({
  page,
}) => {
  await open(page, `${PAGE}?flows=0:-x`);
  const { root, button, entry, field, paste } = timelineOn(page);
  const table = 'Period\tReceive\tPay\n2\t300\t\n8\t900\t100';
  const asking = root.locator('[data-paste="asking"]');
  await paste(table);
  await expect(asking).toContainText('What does “Period” count?');
  await expect(field('flows')).toHaveValue('0:-x');
  await expectNoViolations(page);
  await button('Cancel').click();
  await expect(entry).toHaveValue(table);
  await button('Add').click();
  await button('Half-years').click();
  await expect(field('flows')).toHaveValue('0:-x;1:300;4:800');
  await expect(root.locator('.row-notice')).toContainText('Half-years from “Period”; “Receive” less “Pay”.');
  await button('Change').click();
  await asking.getByLabel('What “Period” is').selectOption('Quarters');
  await button('Use these columns').click();
  await expect(field('flows')).toHaveValue('0:-x;0.5:300;2:800');
  await expect(asking).toHaveCount(0);
  await button('Undo').click();
  await expect(field('flows')).toHaveValue('0:-x');
});

test('rows that are all on one side get a warning, and Owe mends it', async ({ page }) => {
  await open(page, `${PAGE}?flows=1:-3000;4:-5000;0:-2000;2.5:-x&rates=0:7:2`);
  const { root, cell, expectAnswer } = timelineOn(page);
  await expect(root.getByText('Every row is on one side')).toBeVisible();
  for (const row of [1, 2]) await cell(`Receive or pay, row ${row}`).selectOption('Owe');
  await expectAnswer('5460.49');
  await expect(root.getByText('Check the sides')).toBeHidden();
  await expect(page).toHaveURL(/owe/);
});

test('too many rows are refused, and what was pasted stays to be trimmed', async ({ page }) => {
  await open(page, PAGE);
  const { button, entry, rows, paste, field } = timelineOn(page);
  await paste('1\t5\n'.repeat(60));
  await expect(entry).toHaveAccessibleDescription('That makes 60 rows, and the most is 50.');
  await expect(entry).toHaveValue('1\t5\n'.repeat(60));
  await expect(rows).toHaveCount(3);

  await open(page, `${PAGE}?flows=${'3:5;'.repeat(400)}`);
  await expect(field('flows')).toHaveAttribute('aria-invalid', 'true');
  await button('Keep the first 50').click();
  await timelineOn(page).expectAnswer('250.00');
});

test('the focal date follows a drag and the keys, and x stays', async ({ page }) => {
  await open(page, PAGE);
  const { picture, field, expectAnswer } = timelineOn(page);
  const { x, y, width, height } = await picture.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x - 40, y, { steps: 4 });
  await expect(field('at')).toHaveValue('0');
  await page.mouse.up();
  // 4,000 / 1.03^4 + 6,000 / 1.03^10.
  await expect(picture).toContainText('Received $8,018.51');
  await picture.press('ArrowRight');
  await expect(field('at')).toHaveValue('0.5');
  await picture.press('End');
  await expect(picture).toHaveAttribute('aria-valuetext', /^At 6 years.*x is \$9,574\.52/);
  await expect(picture).toHaveAccessibleDescription(/Receive \$6,000 at 5 years: worth \$6,365\.40/);
  await expectAnswer('9574.52');
});

test.describe('on a small phone', () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true });

  test('a tap moves the focal date, and long entries do not widen the page', async ({ page }) => {
    await open(
      page,
      `${PAGE}?flows=0:1000000000000;1/12:-x:1200:12&rates=0:100:365;2:5.123456789:continuous`,
    );
    const { picture, field, cell } = timelineOn(page);
    await picture.tap();
    await expect(field('at')).toHaveValue('50');
    for (const label of ['Amount, row 1', 'How long, row 2', 'First payment, row 2'])
      await cell(label).fill('w'.repeat(60));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
});

test('what is typed in rows before the scripts arrive is kept', async ({ page }) => {
  const release = await openHeld(page, PAGE);
  const { cell, expectAnswer } = timelineOn(page);
  await cell('Amount, row 1').fill('1000');
  await cell('Yearly rate, rate 1').fill('0');
  release();
  await expectAnswer('7000.00');
});

test('presenting shows the whole question, and the picture with the answer', async ({ page }) => {
  await open(page, `${PAGE}?present=1`);
  const { picture, button, field } = timelineOn(page);
  await expect(field('at')).toBeInViewport({ ratio: 1 });
  await expect(picture).toBeHidden();
  await button('Show answers').click();
  await expect(picture.getByText('x = $9,574.52')).toBeVisible();
});

test('its embed edits rows, and no other example carries the editor', async ({ page }) => {
  await open(page, '/embed/timeline/?rates=0:0:2');
  const { cell, expectAnswer } = timelineOn(page);
  await cell('Amount, row 2').fill('500');
  await expectAnswer('4500.00');
  expect(builtHtml('/embed/timeline/')).toContain('row-sentence');
  for (const path of ['/embed/cd/', '/examples/cd/'])
    expect(builtHtml(path)).not.toMatch(/row-sentence|timeline-ink/);
});

test('in the lesson, the opening’s rows drive the example, and the bar leads back to them', async ({
  page,
}) => {
  await open(page, '/lessons/timelines/?timeline.rates=0:0:2');
  const { cell, expectAnswer } = timelineOn(page);
  const opening = page.locator('.opening').getByLabel('Amount, row 1');
  await opening.fill('250');
  await expect(cell('Amount, row 1')).toHaveValue('250');
  await expectAnswer('6250.00');
  await page.getByRole('heading', { name: 'Summary' }).scrollIntoViewIfNeeded();
  await page.locator('.bar summary').click();
  await page
    .locator('.bar')
    .getByRole('link', { name: /^Receive \$250 at 2 years/ })
    .click();
  await expect(opening).toBeInViewport();
  await expectNoViolations(page);
});
