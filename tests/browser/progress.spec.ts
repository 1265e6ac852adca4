import { readFileSync } from 'node:fs';
import { expectNoViolations } from './support/axe';
import { shiftFromScripts } from './support/late-scripts';
import { expectFitsScreen, openPractice, SEEDED } from './support/practice';
import { expect, test } from './support/site';

const { key, stored } = JSON.parse(readFileSync('tests/fixtures/progress-v1.json', 'utf8'));

const scoreOf = (page, topic) => page.locator(`[data-progress="${topic}"]`);
const storedOn = (page, which = key) => page.evaluate((name) => localStorage.getItem(name), which);

async function store(page, text) {
  await page.goto('/faq/');
  await page.evaluate(([name, value]) => localStorage.setItem(name, value), [key, text]);
}

test('a right answer shows on the practice index, on going back, and on the lesson list', async ({
  page,
}) => {
  await page.goto('/practice/');
  await expect(page.getByText('No practice yet.')).toBeVisible();
  const { answer, score } = await openPractice(page);
  await answer(SEEDED.right);
  await expect(score).toHaveText('1 of 1 right');
  await page.goBack();
  await expect(scoreOf(page, 'the-formula')).toHaveText('1 of 1 right');
  await page.goto('/');
  await expect(scoreOf(page, 'the-formula')).toHaveText('1 of 1 right');
  await expect(scoreOf(page, 'loans')).toBeEmpty();
});

test('another tab’s answers show without a reload', async ({ page, context }) => {
  await page.goto('/practice/');
  await (await openPractice(await context.newPage())).answer('1');
  await expect(scoreOf(page, 'the-formula')).toHaveText('0 of 1 right');
});

for (const path of ['/', '/practice/']) {
  test(`${path} reads the frozen format, and clears it by keyboard`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await store(page, stored);
    await page.evaluate(() => localStorage.setItem('twice-a-year:theme', 'dark'));
    await page.goto(path);
    await expect(page.getByText('So far: 4 of 7 right.')).toBeVisible();
    await expectFitsScreen(page);
    await expectNoViolations(page);

    await page.getByRole('button', { name: 'Clear progress' }).press('Enter');
    await expect(scoreOf(page, 'the-formula')).toBeEmpty();
    expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(['twice-a-year:theme']);
    await expect(page.getByRole('button', { name: 'Undo' })).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(scoreOf(page, 'the-formula')).toHaveText('4 of 5 right');
    expect(await storedOn(page)).toBe(stored);
  });
}

test('only a first try counts, a reload does not count again, and the earlier totals stay', async ({
  page,
}) => {
  await store(page, stored);
  const { answer, score, root } = await openPractice(page);
  await answer(SEEDED.compoundedYearly);
  await answer(SEEDED.right);
  await openPractice(page);
  await answer(SEEDED.right);
  await expect(root).toContainText('does not count again');
  await expect(score).toHaveText('0 of 1 right (earlier, 4 of 5 right)');
  await page.goto('/practice/');
  await expect(page.locator('[data-kinds="the-formula"] summary')).toContainText('1 shaky, 6 new');
  await expect(page.locator('[data-progress-slip]')).toHaveText(
    'Most frequent slip: Compounded yearly (once).',
  );
});

test('the review mixes the lessons that were practiced or read to the end', async ({ page }) => {
  await (await openPractice(page)).answer('1');
  await page.goto('/lessons/loans/');
  await page.locator('[data-practice]').scrollIntoViewIfNeeded();
  await page.waitForFunction(() => localStorage.getItem('twice-a-year:lessons-read'));
  await page.goto('/practice/review/');
  const topics = [];
  for (const number of [1, 2]) {
    await expect(page.getByText(`Question ${number}`, { exact: true })).toBeVisible();
    topics.push(await page.locator('[data-review-topic]').getAttribute('data-review-topic'));
    await page.getByRole('button', { name: 'Next question' }).click();
  }
  expect(topics.sort()).toEqual(['loans', 'the-formula']);
  await expect(page.locator('#practice-question')).toBeFocused();
});

test('with no lesson met, the review asks for one', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('/practice/review/');
  const lesson = page.getByRole('checkbox', { name: 'Canadian mortgages', exact: true });
  await lesson.check();
  await expect(page.locator('[data-review-topic="canadian-mortgages"]')).toBeVisible();
  await expect(lesson).toBeFocused();
  await expectFitsScreen(page);
  await expectNoViolations(page);
  await lesson.uncheck();
  await expect(page.locator('[data-question]')).toHaveCount(0);
});

test('on a phone, the review’s question follows close on the lessons to tick', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/practice/review/');
  await page.getByRole('checkbox').first().check();
  await expect(page.locator('#practice-question')).toBeInViewport();
});

test('scores move nothing as they appear', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 2400 });
  await store(page, stored);
  expect(await shiftFromScripts(page, '/practice/', '[data-progress]:not(:empty)')).toBe(0);
});

test('what a later release stored is kept', async ({ page }) => {
  await store(page, '{"streak":3,"topics":{"annuities":{"tried":9}}}');
  const { answer, score } = await openPractice(page);
  await answer(SEEDED.right);
  await expect(score).toHaveText('1 of 1 right');
  expect(JSON.parse(await storedOn(page, 'twice-a-year:progress:v2'))).toMatchObject({
    streak: 3,
    topics: { annuities: { earlier: { tried: 9 } } },
  });
});

const TROUBLES = {
  corrupt: [(page) => store(page, '{"topics":{"the-f'), '1 of 1 right'],
  blocked: [
    (page) =>
      page.addInitScript(() =>
        Object.defineProperty(globalThis, 'localStorage', {
          get() {
            throw new DOMException('Access is denied.', 'SecurityError');
          },
        }),
      ),
    'Progress not saved',
  ],
  full: [
    (page) =>
      page.addInitScript(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException('The quota is used up.', 'QuotaExceededError');
        };
      }),
    'Progress not saved',
  ],
};

for (const [trouble, [arrange, tally]] of Object.entries(TROUBLES)) {
  test(`${trouble} storage breaks nothing`, async ({ page }) => {
    await arrange(page);
    await page.goto('/');
    await expect(page.getByText('No practice yet.')).toBeVisible();
    const { answer, feedback, score } = await openPractice(page);
    await answer(SEEDED.right);
    await expect(feedback).toHaveAttribute('data-outcome', 'right');
    await expect(score).toHaveText(tally);
  });
}
