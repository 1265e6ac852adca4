import { exampleOn, expect, open, test } from './support/site';

for (const [timezoneId, now] of [
  ['Pacific/Pago_Pago', '1999-12-31T23:59:00Z'],
  ['America/New_York', '2023-03-12T07:00:00Z'],
  ['Pacific/Kiritimati', '2061-06-30T12:00:00Z'],
]) {
  test.describe(`in ${timezoneId} at ${now}`, () => {
    test.use({ timezoneId });
    test.beforeEach(({ page }) => page.clock.setFixedTime(now));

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

    test('an I bond has its published value', async ({ page }) => {
      await open(page, '/examples/i-bond/?amount=25&issued=1998-09&on=2023-05');
      const { root, result } = exampleOn(page, 'i-bond');
      await expect(result('value')).toHaveAttribute('value', '104.65');
      await expect(root.getByText('This is a projection')).toBeHidden();
    });
  });
}

test('a price typed in 32nds is explained, and survives a reload', async ({ page }) => {
  await open(page, '/lessons/bond-prices-and-yields/');
  const { field, result } = exampleOn(page, 'bond-yield');
  await page.getByText('Find a yield from a price').click();
  await field('price').fill('99-16+');
  await field('price').press('Enter');
  await expect(field('price')).toHaveAccessibleDescription('Read as 99.515625.');
  await expect(page).toHaveURL(/bond-yield\.price=99\.515625/);
  await open(page, page.url());
  await expect(result('yield')).toHaveAttribute('value', '4.1844');
  await expect(result('yield')).toBeVisible();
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

test('an I bond says when it is a projection, and when it cannot be cashed', async ({ page }) => {
  await open(page, '/lessons/savings-bonds/');
  const { root, field } = exampleOn(page, 'i-bond');
  const projection = root.getByRole('note').filter({ hasText: 'This is a projection' });
  await expect(projection).toBeHidden();
  await page.getByRole('button', { name: 'Hold it for 30 years' }).click();
  await expect(projection).toContainText(/assumes that from \w+ \d{4} on, the inflation rate stays at/);
  await field('on').fill('July 2022');
  await expect(projection).toBeHidden();
  await expect(root.getByText('It cannot be cashed until Jan 2023')).toBeVisible();
});
