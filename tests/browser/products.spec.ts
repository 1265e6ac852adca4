import { exampleOn, expect, open, test } from './support/site';

for (const timezoneId of ['Pacific/Pago_Pago', 'Pacific/Kiritimati']) {
  test.describe(`in ${timezoneId}`, () => {
    test.use({ timezoneId });

    test('a CD opened at a month’s end matures on the leap day, and an EE bond has its published value', async ({
      page,
    }) => {
      await open(page, '/examples/bank-cd/?quoted=rate&opened=2023-08-31&term=6m');
      const cd = exampleOn(page, 'bank-cd');
      await expect(cd.root).toContainText('It matures on Feb 29, 2024');
      await expect(cd.result('days')).toHaveAttribute('value', '182');
      await expect(cd.result('balance')).toHaveAttribute('value', '10225.00');
      await expect(cd.root.getByText('so there is no penalty')).toBeVisible();

      await open(page, '/examples/ee-bond/?amount=1250&issued=2005-05&on=2023-05');
      await expect(exampleOn(page, 'ee-bond').result('value')).toHaveAttribute('value', '2332.00');
    });
  });
}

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

test('an EE bond typed into the I bond example is sent on, and a new one asks for its rate', async ({
  page,
}) => {
  await open(page, '/examples/i-bond/');
  await exampleOn(page, 'i-bond').field('issued').fill('EE Jan 2007');
  await page.getByRole('link', { name: 'Value it as an EE bond' }).click();
  const { root, field, result } = exampleOn(page, 'ee-bond');
  await expect(root).toHaveAttribute('data-ready');
  await expect(result('value')).toHaveAttribute('value', '20360.00');
  await expect(field('rate')).toBeHidden();

  await field('issued').fill('Mar 2090');
  await field('on').fill('Dec 2090');
  await field('rate').fill('4');
  // Six months count after the penalty, so each $12.50 is $12.75.
  await expect(result('value')).toHaveAttribute('value', '10200.00');
});

for (const [id, query, name, value] of [
  ['bank-cd', 'rate=5&term=12m', 'balance', '10500.00'],
  ['mortgage-plan', 'lumps=1:35000&cents=carried', 'total-interest', /^188205\./],
  ['mortgage-penalty', 'comparison=6', 'charge', '3750.00'],
  ['ee-bond', 'issued=2019-01&on=2039-01', 'value', '20000.00'],
]) {
  test(`${id} is live in an embed, and fits a 320 px screen`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await open(page, `/embed/${id}/?${query}`);
    await expect(exampleOn(page, id).result(name)).toHaveAttribute('value', value);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
}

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

for (const [path, verdict] of [
  ['mortgage-penalty/?months=30', 'Here that is the differential.'],
  ['bank-cd/?forfeit=0d', 'Whenever you leave, you get the whole deposit back.'],
]) {
  test(`presenting ${path} keeps its verdict with the answers`, async ({ page }) => {
    await open(page, `/examples/${path}&present=1`);
    const words = page.getByText(verdict, { exact: true });
    await expect(words).toHaveCSS('font-size', '0px');
    await page.getByRole('button', { name: 'Show answers' }).click();
    await expect(words).not.toHaveCSS('font-size', '0px');
  });
}
