import { SWEEP, sweepUnless } from '../sweeps';
import { expectNoViolations } from './support/axe';
import { shiftFromScripts } from './support/late-scripts';
import { expectFitsScreen, openPractice, SEEDED } from './support/practice';
import { exampleOn, expect, lessonPages, test, unfilledSlots } from './support/site';

for (const colorScheme of ['light', 'dark']) {
  test(
    `each outcome is explained, and passes axe, in ${colorScheme}`,
    sweepUnless(colorScheme, 'light'),
    async ({ page }) => {
      await page.emulateMedia({ colorScheme });
      const { answer, feedback, field, score, button, steps } = await openPractice(page);
      const states = [
        ['lots', 'unreadable', /Enter an amount in digits/, ''],
        [SEEDED.compoundedYearly, 'wrong', /Compounded yearly.*step 1: Find the rate/, '0 of 1 right'],
        [SEEDED.byLedger, 'rounding', /\$12,925\.09, \$0\.01 more/, '0 of 1 right'],
        [`$${SEEDED.right}`, 'right', /^Right\./, '0 of 1 right'],
      ];
      for (const [text, outcome, message, tally] of states) {
        await answer(text);
        await expect(feedback).toHaveAttribute('data-outcome', outcome);
        await expect(field).toHaveAccessibleDescription(message);
        await expect(field).toHaveValue(text);
        await expect(score).toHaveText(tally);
        await expectNoViolations(page);
      }
      await button('Solution').click();
      await expect(steps.locator('.in-numbers')).toHaveCount(3);
      await expectNoViolations(page);
    },
  );
}

test('a verdict goes away when the answer is changed, and a slip opens its step', async ({ page }) => {
  const { answer, feedback, field, steps } = await openPractice(page);
  await answer('10,481.57');
  await feedback.getByRole('button', { name: 'step 2: Count the periods' }).click();
  await expect(steps).toHaveCount(2);
  await field.press('1');
  await expect(feedback).toHaveCount(0);
});

test('hints stop short of the answer, and the solution leads to the example', async ({ page }) => {
  const { root, button, steps } = await openPractice(page);
  await button('Hint').click();
  await expect(root).toContainText('Pick out P, r, n and t.');
  await expect(steps).toHaveCount(0);
  for (const count of [1, 2, 3]) {
    await button('Next hint').click();
    await expect(steps.locator('.in-symbols')).toHaveCount(count);
  }
  await expect(button('No more hints')).toBeDisabled();
  await expect(steps.first()).toContainText('0.01625');
  await expect(root).not.toContainText('12,925');

  await button('Solution').click();
  await expect(steps.last().locator('.in-numbers math')).toContainText(`$${SEEDED.right}`);
  await root.getByRole('link', { name: 'Open the example with these numbers' }).click();
  await expect(page).toHaveURL('/examples/formula/?principal=8500&rate=3.25&years=13');
  await expect(exampleOn(page, 'formula').result('balance')).toHaveAttribute('value', '12925.09');
});

test('the keyboard alone answers, takes help and moves on', async ({ page }) => {
  const { question, field, feedback, button, root } = await openPractice(page);
  await page.getByRole('button', { name: 'Search' }).focus();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', '1', 'Enter');
  await expect(feedback).toHaveAttribute('data-outcome', 'wrong');
  await press('Tab', 'Tab', 'Tab', 'Space');
  await expect(button('Next hint')).toBeFocused();
  await expect(page.locator('#announcer')).toContainText('Pick out');
  await press('Tab', 'Enter');
  await expect(root.getByRole('group', { name: 'Solution' })).toBeFocused();
  await press('Tab', 'Tab', 'Enter');
  await expect(question).toContainText('How much interest does $9,500 earn');
  await expect(question).toBeFocused();
  await press('Tab');
  await expect(field).toBeFocused();
  await expect(field).toHaveValue('');
});

test('a named slip can be taken step by step too', SWEEP, async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/practice/the-formula/?seed=7&q=3');
  await page.locator('#practice-answer').fill('34425.84');
  await page.getByRole('button', { name: 'Check' }).click();
  await expect(page.locator('[data-slip]')).toContainText('A quarter taken as 3 a year');
  await page.getByRole('button', { name: 'Go through it step by step' }).click();
  await expect(page.locator('#walk-step')).toContainText('Step 1');
});

test('an unmatched miss is taken step by step to where it went wrong', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const { root, answer, button, field, feedback, score } = await openPractice(page);
  await answer('13500');
  await button('Go through it step by step').click();
  await expect(field).toBeFocused();
  await expect(root).toContainText('You answered 13500.');
  await answer('1.625%');
  await expect(field).toHaveValue('');
  await answer('13');
  await expect(feedback).toContainText('Periods not doubled');
  await expectNoViolations(page);
  await answer('26');
  await button('Show it').click();
  await answer('8500*1.520598');
  await expect(root.getByText('The step to watch is step 2, “Number of half-years”.')).toBeFocused();
  await expect(score).toHaveText('0 of 1 right');
  await expect(page.locator('[data-kind="balance"]')).toContainText(
    'Most frequent slip: Periods not doubled',
  );
  await expectFitsScreen(page);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 320, height: 640 } });

  test('the signs that a number pad lacks are at hand, and the sum shows as it is typed', async ({
    page,
  }) => {
    const { root, field, button, feedback } = await openPractice(page);
    await field.tap();
    await page.keyboard.type('8500');
    await button('times').tap();
    await page.keyboard.type('1.01625');
    await button('to the power').tap();
    await page.keyboard.type('26');
    await expect(root).toContainText('= 12,925.08');
    await expectFitsScreen(page);
    await button('Check').tap();
    await expect(feedback).toContainText('Right. That comes to $12,925.09.');
  });
});

for (const kind of ['compare', 'estimate', 'find-error']) {
  test(`a question of the kind ${kind} is answered by a letter`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    const { root, button, feedback } = await openPractice(
      page,
      `/practice/canadian-mortgages/?seed=2-3&kind=${kind}`,
    );
    await button('Check').click();
    await expect(feedback).toContainText('Choose one, from A to');
    await button('Solution').click();
    await root.locator(`[type="radio"][value="${await root.locator('.main-result').textContent()}"]`).check();
    await button('Check').click();
    await expect(feedback).toHaveAttribute('data-outcome', 'right');
    await expectFitsScreen(page);
    await expectNoViolations(page);
  });
}

test('the address carries the seed and the place', async ({ page }) => {
  const { question, button } = await openPractice(page, '/practice/bonds/?utm_source=mail');
  await expect(page).toHaveURL(/\?utm_source=mail&seed=2-\d+$/);
  await button('Next question').click();
  await expect(page).toHaveURL(/&seed=2-\d+&q=2$/);
  const second = await question.textContent();
  await page.reload();
  await expect(question).toHaveText(second);
});

test('Copy link gives this question', async ({ page, context, baseURL }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { button } = await openPractice(page);
  await button('Next question').click();
  await button('Copy link').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${baseURL}${SEEDED.path}&q=2`);
});

test('a bad seed is named, stays text, and is not replaced', async ({ page }) => {
  const { question, root } = await openPractice(page, '/practice/loans/?seed=<b>x</b>');
  await expect(root.getByRole('alert')).toContainText('The seed “<b>x</b>” is not a whole number');
  await expect(question).toHaveCount(0);
  await expectNoViolations(page);
  await root.getByRole('link', { name: 'Start with a new seed' }).click();
  await expect(question).toBeVisible();
});

test('a solution stands without its formulas, and can fetch them again', async ({ page }) => {
  await page.route('**/formulas/*.json', (route) => route.abort(), { times: 1 });
  const { root, button, steps } = await openPractice(page);
  await button('Solution').click();
  await expect(root.getByRole('alert')).toContainText('The formulas did not load.');
  await expect(root).toContainText(`The answer is $${SEEDED.right}`);
  await button('Try again').click();
  await expect(steps.locator('.in-numbers')).toHaveCount(3);
});

test('nothing moves as the first question arrives', async ({ page }) => {
  expect(await shiftFromScripts(page, SEEDED.path, '[data-question]')).toBe(0);
});

for (const lesson of lessonPages) {
  const topic = lesson.split('/')[2];
  test(
    `${topic}: each kind has a typeset solution that fits a phone, and accepts its answer`,
    sweepUnless(topic, 'canadian-mortgages'),
    async ({ page }) => {
      await page.setViewportSize({ width: 320, height: 640 });
      const scripts = [];
      page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
      const { root, button, answer, feedback } = await openPractice(page, `/practice/${topic}/?seed=7`);
      for (let place = 1; place <= 5; place += 1) {
        await button('Solution').click();
        await expect(root.locator('.in-numbers').first()).toBeVisible();
        await expect.poll(() => unfilledSlots(root)).toEqual([]);
        await expectFitsScreen(page);
        await answer(await root.locator('.main-result').textContent());
        await expect(feedback).toHaveAttribute('data-outcome', 'right');
        await button('Next question').click();
      }
      const topicsLoaded = (await Promise.all(scripts)).filter((source) => source.includes('kinds:['));
      expect(topicsLoaded).toHaveLength(1);
    },
  );
}
