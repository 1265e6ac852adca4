import published from '../../content/figures/published-figures.json' with { type: 'json' };
import { sweepUnless } from '../sweeps';
import { expect, lessonPages, open, test } from './support/site';

test('the accuracy page sets every published figure beside the engine’s', async ({ page }) => {
  await open(page, '/accuracy/');
  const table = page.locator('[data-figures="published"]');
  await expect(table.locator('tr:has(td)')).toHaveCount(
    published.flatMap(({ figures }) => Object.keys(figures)).length,
  );
  const regulation = table.locator('tbody', { hasText: '12 CFR 1030' });
  await expect(regulation.getByRole('cell')).toHaveText(['5.39%', '5.3899%']);
  await expect(page.locator('[data-figures="misprints"] tbody').first().getByRole('cell')).toHaveText([
    '$18,220.30',
    '$18,220.29',
  ]);
  await regulation.getByRole('link').click();
  await expect(page.locator('[data-result="apy"]').first()).toHaveAttribute('value', '5.3899');
});

test('the teachers’ guide plans every lesson', async ({ page }) => {
  await open(page, '/teachers/');
  await expect(page.locator('.lesson-plan')).toHaveCount(lessonPages.length);
  await expect(page.locator('#cd-by-hand dd')).toHaveText([
    /8 minutes/,
    'The formula',
    /six steps/,
    /growth factor/,
    /Worksheet/,
  ]);
});

for (const format of ['Letter', 'A4']) {
  test(
    `the formula sheet prints on one page of ${format}`,
    sweepUnless(format, 'Letter'),
    async ({ page }) => {
      await open(page, '/formulas/');
      await page.evaluate(() => document.fonts.ready);
      expect((await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(1);
    },
  );
}
