import { exampleOn, expect, open, test, openFolds } from '../../browser/support/site';

const LESSON = '/lessons/canadian-mortgages/';

test('the schedule shows by year, and opens to every payment with none cut off', async ({ page }) => {
  await open(page, `${LESSON}?mortgage.years=30&mortgage.schedule=weekly`);
  const { root, button } = exampleOn(page, 'mortgage');
  const schedule = root.locator('[data-table="schedule"]');
  const payments = schedule.locator('tbody tr:not(.year-row)');
  await expect(schedule.locator('.year-row')).toHaveCount(30);
  await expect(payments).toHaveCount(0);

  await root.getByText('The whole table').click();
  await button('Year 2').click();
  await expect(payments).toHaveCount(52);
  await expect(payments.first().locator('th')).toHaveText('53');

  await button('Show all 1,560 rows').click();
  await expect(payments).toHaveCount(1560);
  await payments.last().scrollIntoViewIfNeeded();
  await expect(payments.last()).toBeInViewport({ ratio: 0.9 });
  await expect(payments.last()).toHaveText(/^1,560\$623\.71.*\$0\.00$/);
});

test('renewal follows the new rate and the term', async ({ page }) => {
  await open(page, LESSON);
  const { root, field, result } = exampleOn(page, 'mortgage');
  await expect(result('renewal-payment')).toHaveAttribute('value', '3151.70');
  await field('renewal-rate').fill('3');
  await expect(result('renewal-payment')).toHaveAttribute('value', '2450.19');
  await expect(root.getByText('$457.83 less than before')).toBeVisible();
  await field('term').fill('10');
  await expect(result('term-balance')).toHaveAttribute('value', '368981.54');
  await expect(result('renewal-payment')).toHaveAttribute('value', '2544.82');
});

test('a loan shorter than its term is paid off, not refused', async ({ page }) => {
  await open(page, '/examples/mortgage/?years=3');
  const { root, field, result } = exampleOn(page, 'mortgage');
  await expect(result('payments')).toHaveAttribute('value', '36');
  await expect(root.getByText('nothing to renew')).toBeVisible();
  await expect(root.getByText('Renewing makes')).toBeHidden();
  await field('years').fill('25');
  await expect(root.getByText('nothing to renew')).toBeHidden();
  await expect(result('renewal-payment')).toBeVisible();
});

test('every column of every table fits a 360 px screen', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, LESSON);
  await openFolds(page);
  const overflows = await page
    .locator('.table-scroll')
    .evaluateAll((boxes) => boxes.map((box) => box.scrollWidth - box.clientWidth));
  expect(overflows).toEqual([0, 0, 0]);
});

test('with every row open, an edit keeps the reader’s place and leaves no old figure', async ({ page }) => {
  await open(page, '/examples/mortgage/?years=30&schedule=weekly');
  const { root, button } = exampleOn(page, 'mortgage');
  const box = root.locator('.schedule .table-scroll');
  const payments = box.locator('tbody tr:not(.year-row, .undrawn)');
  await button('Show all 1,560 rows').click();
  await payments.nth(800).scrollIntoViewIfNeeded();

  // All in one task, so that what is read is what an edit leaves before any pause.
  const edit = (rate) =>
    box.evaluate(async (element, text) => {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)));
      const read = () => ({
        height: element.scrollHeight,
        top: element.scrollTop,
        rows: [...element.querySelectorAll('tbody tr:not(.year-row, .undrawn)')].map(
          (row) => row.textContent,
        ),
      });
      const before = read();
      const field = document.querySelector('[name="rate"]');
      field.value = text;
      field.dispatchEvent(new Event('input', { bubbles: true }));
      const after = read();
      dispatchEvent(new Event('beforeprint'));
      await Promise.resolve();
      return { before, after, printed: read() };
    }, rate);

  const { before, after, printed } = await edit('6');
  expect(after.rows.length).toBeLessThan(200);
  expect(after.rows).toContain(printed.rows[800]);
  expect(Math.abs(after.height - before.height)).toBeLessThan(3);
  expect(Math.abs(after.top - before.top)).toBeLessThan(3);
  expect(printed.rows).toHaveLength(1560);
  expect(printed.rows.filter((row) => before.rows.includes(row))).toEqual([]);

  // Without printing, the rows come back by themselves.
  await root.locator('[name="rate"]').fill('5');
  await expect(payments).toHaveCount(1560);
  await expect(payments.last()).toHaveText(/^1,560\$623\.71.*\$0\.00$/);
});
