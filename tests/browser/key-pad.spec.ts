import { expectNoViolations } from './support/axe';
import { exampleOn, expect, open, test } from './support/site';

const padKey = (page, name) =>
  page.locator('.key-pad').getByRole('button', { name: new RegExp(`^${name} `) });

test('a pressed key is computed from the last answer, and the keystrokes follow', async ({ page }) => {
  await open(
    page,
    '/lessons/financial-calculators/?tvm.solve=fv&tvm.n=2&tvm.iy=10&tvm.pv=-1000&tvm.pmt=0&tvm.py=2',
  );
  await expect(padKey(page, 'FV')).toHaveText('FV 1102.50');
  await padKey(page, 'PV').click();
  await expect(padKey(page, 'PV')).toHaveAttribute('aria-pressed', 'true');
  await expect(exampleOn(page, 'tvm').result('answer')).toHaveText('−$1,000.00');
  await expect(page.getByRole('list', { name: 'BA II Plus' }).locator('li').last()).toHaveText('CPT PV');
  await expectNoViolations(page);
});

test('with no answer the key shows none, and another key can still be computed', async ({ page }) => {
  await open(page, '/lessons/financial-calculators/?tvm.solve=n&tvm.pmt=100');
  await expect(padKey(page, 'N')).toHaveText('N ?');
  await padKey(page, 'PMT').click();
  await expect(padKey(page, 'PMT')).toHaveText('PMT −2908.02');
});
