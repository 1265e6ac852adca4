import { SWEEP } from '../sweeps';
import { practiceOn } from './support/practice';
import { expect, lessonPages, open, test } from './support/site';
import { firstVisit } from './support/weight';

// The built question is $52,500 for 10 years at 5.05%. The figures were worked out with Python's decimal module.
const LESSON = '/lessons/cd-by-hand/';
const RIGHT = '86,447.97';
const NOT_HALVED = '140,630.80';

/** Holds back the matching scripts, and gives the function that lets them through. */
async function hold(page, scripts) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(scripts, (route) => promise.then(() => route.continue()).catch(() => undefined));
  return resolve;
}

test('a lesson loads only a small loader until practice is used', async ({ browser, baseURL }) => {
  const { files } = await firstVisit(browser, baseURL, LESSON);
  const practice = files.filter(
    ({ name, type }) => type === 'script' && /turn|practice|topic|start-in|progress/i.test(name),
  );
  expect(practice).toHaveLength(1);
  expect(practice[0].bytes).toBeLessThan(600);
});

test('the built question is marked in place, and repeats no id of the example', async ({ page }) => {
  await open(page, `${LESSON}?cd.rate=5`);
  const { answer, feedback, button, question, steps } = practiceOn(page);
  await page
    .getByRole('navigation', { name: 'On this page' })
    .getByRole('link', { name: 'Your turn' })
    .click();
  await answer(NOT_HALVED);
  await expect(feedback).toContainText('Rate not halved');
  await button('Solution').click();
  await expect(steps.locator('.in-numbers')).toHaveCount(5);
  const ids = await page.locator('[id]').evaluateAll((elements) => elements.map(({ id }) => id));
  expect(ids.filter((id, index) => ids.indexOf(id) < index)).toEqual([]);
  await button('Next question').click();
  await expect(question).toContainText('growth factor');
  await expect(page).toHaveURL(`${LESSON}?cd.rate=5#your-turn`);
});

test('what is typed and pressed while the practice script is on its way is kept', async ({ page }) => {
  const release = await hold(page, '**/start-in-lesson.*.js');
  await open(page, LESSON);
  const { root, answer, field, feedback, button, score } = practiceOn(page);
  await button('Hint').click();
  await answer(RIGHT);
  await expect(root).not.toHaveAttribute('data-ready');
  release();
  await expect(feedback).toHaveAttribute('data-outcome', 'right');
  await expect(button('Next hint')).toBeVisible();
  await expect(field).toHaveValue(RIGHT);
  await expect(field).toBeFocused();
  await expect(score).toHaveText('1 of 1 right');
});

test('an answer sent before any script has arrived is marked on the practice page', async ({ page }) => {
  const release = await hold(page, '**/_astro/*.js');
  await page.goto(LESSON, { waitUntil: 'commit' });
  const { answer, field, feedback } = practiceOn(page);
  await answer(NOT_HALVED);
  await page.waitForURL(/practice/, { waitUntil: 'commit' });
  release();
  await expect(feedback).toContainText('Rate not halved');
  await expect(field).toHaveValue(NOT_HALVED);
  await expect(page).toHaveURL('/practice/cd-by-hand/?seed=1');
});

test('if the practice script never arrives, the page says so and keeps the answer', async ({ page }) => {
  await page.route('**/start-in-lesson.*.js', (route) => route.abort());
  await open(page, LESSON);
  const { answer, field } = practiceOn(page);
  await answer(RIGHT);
  await expect(page.getByText('The practice questions did not load.')).toBeVisible();
  await expect(field).toHaveValue(RIGHT);
});

test('on paper the question has its answer and no buttons', async ({ page }) => {
  await page.emulateMedia({ media: 'print' });
  await open(page, LESSON);
  const { root, question } = practiceOn(page);
  await expect(question).toBeVisible();
  await expect(root.locator('button:visible')).toHaveCount(0);
  const printed = await root
    .locator('.paper-answer')
    .evaluate((line) => getComputedStyle(line, '::after').content);
  expect(printed).toContain(RIGHT);
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('every lesson ends with a question and its worked solution', SWEEP, async ({ page }) => {
    test.slow();
    for (const path of [...lessonPages, '/practice/cd-by-hand/']) {
      await page.goto(path);
      await expect(page.locator('[data-question]'), path).toBeVisible();
      await page.locator('.built-solution summary').click();
      await expect(page.locator('.built-solution .in-numbers').first()).toBeVisible();
      await expect(page.locator('.built-solution .main-result')).toHaveText(/\d\.\d\d/);
    }
    await expect(page.locator('.built-solution .main-result')).toHaveText(`$${RIGHT}`);
  });
});
