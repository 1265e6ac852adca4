import sirv from 'sirv';
import { SWEEP } from '../sweeps';
import { listening } from './support/listening';
import { exampleOn, examplePages, expect, open, test, unfilledSlots } from './support/site';

/** Each line as a screen reader gets it, which has a fraction's top and then its bottom. */
const lines = (scope, form) =>
  scope.locator(`${form} math`).evaluateAll((all) => all.map((math) => math.textContent.replace(/\s/g, '')));
const symbols = (scope) => lines(scope, '.in-symbols');

test('school steps are in percent, and follow an edit', async ({ page }) => {
  await open(page, '/examples/formula/?notation=school');
  const { root, field } = exampleOn(page, 'formula');
  expect(await symbols(root)).toEqual(expect.arrayContaining(['A=P(1+R200)2n', 'C.I.=A−P']));
  await expect(root.locator('.step').first()).toContainText('leaving the rate in percent');
  await field('rate').fill('7.5');
  await field('frequency').selectOption('4');
  expect((await symbols(root))[0]).toBe('A=P(1+R400)4n');
  expect((await lines(root, '.in-numbers'))[0]).toContain('(1+7.5400)4×5');
  await field('frequency').selectOption('1');
  expect((await symbols(root))[0]).toBe('A=P(1+R100)n');
});

test('a business sentence has the letters of its formula', SWEEP, async ({ page }) => {
  await open(page, '/examples/payout/?notation=business&payments=4');
  expect(await symbols(page)).toEqual(expect.arrayContaining(['i=(1+jm)m/p−1', 'n=p×t', 'PMT=PVa']));
  await expect(page.locator('.steps')).toContainText('Payments (p = 4 a year)');
  await expect(page.locator('.steps')).toContainText('Payments of PMT are worth');
});

test('a lesson keeps our letters, and only a choice loads a notation', SWEEP, async ({ page }) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await open(page, '/examples/formula/');
  await open(page, '/lessons/the-formula/?notation=business');
  await expect(page.locator('[data-notation-note]')).toContainText('Our P is your PV');
  expect(await symbols(page)).toContain('i=rn');
  expect(requested.join()).not.toContain('/notation/');
});

test('hints, solutions, keys and the sheet follow the notation', SWEEP, async ({ page }) => {
  await page.goto('/practice/the-formula/?seed=42&notation=business');
  await page.getByRole('button', { name: 'Solution' }).click();
  await expect.poll(() => symbols(page.locator('.practice-help'))).toContain('i=jm');

  await page.goto('/worksheet/?topics=the-formula&count=4&seed=42&key=1&notation=business');
  await expect.poll(async () => (await lines(page, '.key-working')).join()).toContain('FV=');

  await page.goto('/formulas/?notation=school&currency=INR');
  await expect(page.getByText('With R in percent')).toBeVisible();
  const sheet = await lines(page, 'main');
  expect(sheet).toEqual(expect.arrayContaining(['A=P(1+R200)2n', 'C.I.=A−P', 'Asimple=P(1+Rn100)']));
  expect(sheet.join()).not.toContain('dollars');
  // The last formula that is rewritten, and the first of the table that is not.
  expect(sheet[sheet.indexOf('P(1+r/2)2t') - 1]).toBe('k');
});

test('if a notation does not load, the steps say so and stay in our letters', SWEEP, async ({ page }) => {
  await page.route('**/notation/**', (route) => route.abort());
  await open(page, '/examples/payout/?notation=business');
  await expect(page.getByText('Your notation did not load')).toBeVisible();
  expect(await symbols(page)).toContain('M=Pa');
  await expect(page.locator('.steps')).toContainText('Payments of M are worth');
});

test('a sandboxed embed follows the notation, with no CORS headers', SWEEP, async ({ page }) => {
  await listening(sirv('dist'), async (site) => {
    const frame = `<iframe sandbox="allow-scripts" src="${site}/embed/cd/?notation=business"></iframe>`;
    await listening(
      (_, response) => response.setHeader('Content-Type', 'text/html').end(frame),
      async (course) => {
        await page.goto(course);
        await expect.poll(() => symbols(page.frameLocator('iframe'))).toContain('FV=PV(1+i)n');
      },
    );
  });
});

for (const notation of ['business', 'school']) {
  test(`every example in ${notation} notation fits a phone, in the cut fonts`, SWEEP, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width: 320, height: 700 });
    const wholeFonts = [];
    page.on(
      'request',
      (request) => /KaTeX(?!.*subset)/.test(request.url()) && wholeFonts.push(request.url()),
    );
    for (const path of examplePages) {
      await open(page, `${path}?notation=${notation}`);
      expect(await unfilledSlots(page.locator('.steps')), path).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(320);
      await expect(page.getByText('did not load, so this is in')).toHaveCount(0);
    }
    expect(wholeFonts).toEqual([]);
  });
}
