import samples from '../fixtures/sample-problems.json' with { type: 'json' };
import { sweepUnless } from '../sweeps';
import { expectNoViolations } from './support/axe';
import { exampleOn, expect, open, test } from './support/site';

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
  test(
    `the sample “${ask}” opens worked out`,
    sweepUnless(ask, 'The payment on a loan'),
    async ({ page }) => {
      await page.goto('/problems/');
      const problem = problemAsking(page, ask);
      const name = await problem.getAttribute('data-problem');
      await problem.getByRole('link').click();
      const root = page.locator('[data-example][data-ready]:not([data-stale])');
      await expect(root.locator(`[data-result="${name}"]`).first()).toHaveAttribute('value', answer);
      await expect(root.locator('.step').first()).toBeVisible();
    },
  );
}

test('keystrokes load when asked for, follow an edit, and lead to the same answer', async ({ page }) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  const keyScripts = () => fetched.filter((url) => /\/(Calculator|keys)\./.test(url));
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page, '/examples/payout/?principal=6000');
  expect(keyScripts()).toEqual([]);

  await page.getByText('On a financial calculator').click();
  await exampleOn(page, 'payout').field('years').fill('4');
  await expect(page.locator('.five-keys dd')).toHaveText(['8', '5', '6000', '−836.80', '0']);
  await expect(page.getByRole('list', { name: 'BA II Plus' })).toContainText('CPT PMT');
  expect(keyScripts()).not.toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  await expectNoViolations(page);

  await page.getByRole('link', { name: 'See how the five keys work this out' }).click();
  await expect(exampleOn(page, 'tvm').result('answer')).toHaveAttribute('value', '-836.80');
});

test('the five keys explain the sign rule, and recover', async ({ page }) => {
  await open(page, '/examples/tvm/?solve=iy&pmt=2908.02');
  const { root, field, result } = exampleOn(page, 'tvm');
  await expect(root.getByText(/Money you receive is positive and money you pay is negative/)).toBeVisible();
  await field('pmt').fill('-2908.02');
  await expect(result('answer')).toHaveAttribute('value', '5.0000');
});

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

test('the calculator’s goal can be interest', async ({ page }) => {
  await open(page, '/calculator/?solve=years&principal=8000&rate=10');
  const { field, result } = exampleOn(page, 'calculator');
  await field('given').selectOption('interest');
  await expect(field('balance')).toBeHidden();
  await field('earned').fill('1261');
  await expect(result('answer')).toHaveAttribute('value', '1.5000');
});

test('a negative amount after a plus sign is bracketed', async ({ page }) => {
  await open(page, '/examples/tvm/?solve=fv');
  await expect(page.locator('.step').last()).toContainText('+(−$2,908.02)×');
});
