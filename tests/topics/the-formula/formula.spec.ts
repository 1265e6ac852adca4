import { exampleOn, expect, open, test } from '../../browser/support/site';

test('the rule for a part period shows only when there is one, or when a link has it wrong', async ({
  page,
}) => {
  await open(page, '/examples/formula/');
  const { field, result } = exampleOn(page, 'formula');
  await expect(field('part')).toBeHidden();
  await field('years').fill('1.25');
  await field('part').selectOption('simple');
  // 10,000 × 1.03² × 1.015
  await expect(result('balance')).toHaveAttribute('value', '10768.14');

  await open(page, '/examples/formula/?part=straight');
  await expect(field('part')).toBeVisible();
  await expect(field('part')).toHaveAttribute('aria-invalid', 'true');
});
