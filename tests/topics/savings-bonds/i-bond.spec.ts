import { onOddClocks } from '../../browser/support/clocks';
import { exampleOn, expect, open, test } from '../../browser/support/site';

onOddClocks(() => {
  test('an I bond has its published value', async ({ page }) => {
    await open(page, '/examples/i-bond/?amount=25&issued=1998-09&on=2023-05');
    const { root, result } = exampleOn(page, 'i-bond');
    await expect(result('value')).toHaveAttribute('value', '104.65');
    await expect(root.getByText('This is a projection')).toBeHidden();
  });
});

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
