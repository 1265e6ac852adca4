import samples from '../fixtures/sample-problems.json' with { type: 'json' };
import { expect, test } from './support/site';

const problemAsking = (page, ask) =>
  page.locator('.problem', { has: page.getByRole('link', { name: ask, exact: true }) });

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('the calculator leads to the problems, each with its answer', async ({ page }) => {
    await page.goto('/calculator/');
    await page.getByRole('link', { name: 'Find your problem' }).click();
    await expect(page.locator('.problem h3')).toHaveText(Object.keys(samples));
    const answers = await page.locator('.problem data').evaluateAll((all) => all.map(({ value }) => value));
    expect(answers).toEqual(Object.values(samples));
    for (const kind of await page.locator('.problem-kind').all()) {
      await kind.click();
      await expect(page.locator('h2:target')).toHaveText(await kind.locator('b').innerText());
    }
  });
});

for (const [ask, answer] of Object.entries(samples)) {
  test(`the sample “${ask}” opens worked out`, async ({ page }) => {
    await page.goto('/problems/');
    const problem = problemAsking(page, ask);
    const name = await problem.getAttribute('data-problem');
    await problem.getByRole('link').click();
    const root = page.locator('[data-example][data-ready]:not([data-stale])');
    await expect(root.locator(`[data-result="${name}"]`).first()).toHaveAttribute('value', answer);
    await expect(root.locator('.step').first()).toBeVisible();
  });
}
