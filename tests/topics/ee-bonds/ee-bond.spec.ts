import { acrossTheDateLine } from '../../browser/support/clocks';
import { expectLiveInNarrowEmbed } from '../../browser/support/example-views';
import { exampleOn, expect, open, test } from '../../browser/support/site';

acrossTheDateLine(() => {
  test('an EE bond has its published value', async ({ page }) => {
    await open(page, '/examples/ee-bond/?amount=1250&issued=2005-05&on=2023-05');
    await expect(exampleOn(page, 'ee-bond').result('value')).toHaveAttribute('value', '2332.00');
  });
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

test('ee-bond is live in an embed, and fits a 320 px screen', ({ page }) =>
  expectLiveInNarrowEmbed(page, 'ee-bond', 'issued=2019-01&on=2039-01', 'value', '20000.00'));
