import { SWEEP } from '../sweeps';
import { openLesson, PHONE } from './support/lesson';
import { exampleOn, expect, lessonPages, open, openFolds, test } from './support/site';

const FIRST = '/lessons/simple-and-compound/';

test.use({ viewport: PHONE });

async function reload(page) {
  await page.reload();
  await expect(page.locator('[data-example]:not([data-ready]), html[data-held-back]')).toHaveCount(0);
}

test('a stepped picture goes to the reader’s own day after an edit', SWEEP, async ({ page }) => {
  await openLesson(page, '/lessons/reading-a-cd-offer/');
  const diagram = page.locator('[data-diagram="leaving"]');
  await diagram.getByRole('button', { name: 'Next date' }).click();
  await exampleOn(page, 'bank-cd').field('held').fill('100 days');
  // 100 days from January 15: 16 + 28 + 31 + 25.
  await expect(diagram).toContainText(/Leaving on Apr(il)? 25, 2026/);
});

test('a prompt can be undone after a reload, and after another edit', async ({ page }) => {
  await openLesson(page, '/lessons/cd-by-hand/?cd.principal=8000');
  const { field } = exampleOn(page, 'cd');
  const prompt = page.locator('.try', { hasText: 'a thousand times' });
  await prompt.locator('[data-try]').click();
  await expect(page).toHaveURL(/principal=8000000/);
  await reload(page);
  await expect(prompt.locator('.try-text')).toContainText('$8,000,000 comes to');
  await prompt.getByRole('button', { name: 'Undo' }).click();
  await expect(field('principal')).toHaveValue('8,000');

  await prompt.locator('[data-try]').click();
  await field('rate').fill('7');
  await expect(page).toHaveURL(/rate=7/);
  await reload(page);
  await expect(prompt.locator('.try-text')).toBeHidden();
  await prompt.getByRole('button', { name: 'Put back my numbers' }).click();
  await expect(field('principal')).toHaveValue('8,000');
  await expect(field('rate')).toHaveValue('7');
  await expect(prompt.locator('[data-try]')).toBeFocused();
});

test('a link with other numbers does not take up an earlier prompt', SWEEP, async ({ page }) => {
  await openLesson(page, FIRST);
  await page.getByRole('button', { name: 'Wait four times as long' }).click();
  await openLesson(page, `${FIRST}?simple-interest.years=40&simple-interest.rate=3`);
  await expect(page.locator('.try[data-on], .try[data-edited]')).toHaveCount(0);
});

test('checks are asked afresh at other numbers, and Undo brings their answers back', async ({ page }) => {
  await openLesson(page, FIRST);
  const check = page.locator('[data-check]', { has: page.locator('.blank') }).first();
  const [blank, solution] = [check.locator('.blank input'), check.locator('.answer > div')];
  const choice = page.locator('[data-right] input').first();
  // 1,025 × 0.025
  await blank.fill('25.63');
  await blank.press('Enter');
  await expect(solution).toBeVisible();
  await choice.check();

  await page.getByRole('button', { name: 'Double the rate' }).click();
  await expect(blank).toHaveValue('');
  await expect(solution).toBeHidden();
  await expect(check.locator('.blank-verdict')).toBeEmpty();
  await expect(choice).not.toBeChecked();

  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(blank).toHaveValue('25.63');
  await expect(solution).toBeVisible();
  await expect(check.locator('.blank-verdict')).toContainText('Right.');
  await expect(choice).toBeChecked();

  // As in Safari, which does not hold the page still by itself.
  await page.addStyleTag({ content: '* { overflow-anchor: none }' });
  const field = exampleOn(page, 'simple-interest').field('principal');
  await field.fill('1000');
  await expect(solution).toBeVisible();
  const { y } = await field.boundingBox();
  await field.fill('1001');
  await expect(blank).toHaveValue('');
  await expect(solution).toBeHidden();
  expect(Math.abs((await field.boundingBox()).y - y)).toBeLessThan(2);
});

test(
  'the opening’s answer closes on a guess at other numbers, and else follows them',
  SWEEP,
  async ({ page }) => {
    await openLesson(page, FIRST);
    const opening = page.locator('.opening');
    await opening.getByRole('slider').press('End');
    await opening.getByText('Show the answer').click();
    await opening.locator('[name="principal"]').fill('2000');
    await expect(opening.locator('.main-result')).toBeHidden();
    await opening.getByText('Show the answer').click();
    await opening.locator('[name="principal"]').fill('3000');
    // 3,000 × 1.025^20
    await expect(opening.getByText('$4,915.85').last()).toBeVisible();
  },
);

for (const path of lessonPages) {
  test(`${path} keeps every prompt through each, and no step outlives one`, SWEEP, async ({ page }) => {
    await openLesson(page, path);
    await openFolds(page);
    const onShow = () => page.locator('.try').evaluateAll((all) => all.map((each) => each.checkVisibility()));
    const pictures = () => page.locator('[data-diagram]').allInnerTexts();
    const [shown, unstepped] = [await onShow(), await pictures()];
    for (const prompt of await page.locator('.try:visible').all()) {
      const id = await prompt.getAttribute('data-for');
      await page
        .locator(`[data-diagram][data-for="${id}"] .stepper button`)
        .evaluateAll((all) => all.forEach((next) => next.click()));
      await prompt.locator('[data-try]').click();
      await expect(prompt.locator('.try-text')).toBeVisible();
      expect(await onShow()).toEqual(shown);
      await expect(page.getByText(/The predictions (here|to try)/)).toBeHidden();
      await prompt.getByRole('button', { name: 'Undo' }).click();
    }
    expect(await pictures()).toEqual(unstepped);
    await page.emulateMedia({ media: 'print' });
    await expect(page.locator('.try > button:visible')).toHaveCount(0);
  });
}

test('Tab reaches the bar from the opening, and Escape keeps the focus in it', SWEEP, async ({ page }) => {
  await openLesson(page, FIRST);
  const bar = page.locator('.bar');
  await page.locator('.opening summary').press('Tab');
  await expect(bar.locator('summary')).toBeFocused();
  await expect(bar).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(bar.locator('[name="principal"]')).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(bar.locator('[name="principal"]')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(bar.locator('summary')).toBeFocused();
});

test('in presenting, the arrows turn the steps after each kind of edit', SWEEP, async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, '/examples/cd/?present=1');
  const { field, button } = exampleOn(page, 'cd');
  const turn = async (key, steps) => {
    await page.keyboard.press(key);
    await expect(page.locator('.step:visible')).toHaveCount(steps);
  };
  await expect(button('Next step')).toBeVisible();
  await field('rate').fill('5');
  await turn('ArrowRight', 1);
  await field('rate').fill('6.5');
  await turn('ArrowLeft', 1);
  await turn('Enter', 1);
  await turn('ArrowRight', 2);

  const choice = page.locator('.story select').first();
  await choice.focus();
  const chosen = await choice.inputValue();
  await turn('ArrowRight', 3);
  await expect(choice).toHaveValue(chosen);

  await button('Show answers').click();
  await page.getByRole('slider', { name: 'Deposit', exact: true }).click();
  const dragged = await field('principal').inputValue();
  await turn('ArrowLeft', 2);
  await expect(field('principal')).toHaveValue(dragged);
});
