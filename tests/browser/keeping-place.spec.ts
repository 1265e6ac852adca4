import { openLesson, PHONE } from './support/lesson';
import { exampleOn, expect, test } from './support/site';

const LESSON = '/lessons/simple-and-compound/';
const topOf = async (locator) => Math.round((await locator.boundingBox()).y);
const scrollTo = (locator, top) =>
  locator.evaluate((element, y) => scrollBy(0, element.getBoundingClientRect().top - y), top);

test.use({ viewport: PHONE });

test('the opening, the prose and the example share one store, stale state and all', async ({ page }) => {
  await openLesson(page, LESSON);
  const { field } = exampleOn(page, 'simple-interest');
  const yearly = page.locator('[data-for="simple-interest"][data-result="yearly-interest"]').first();
  await page.locator('.opening [name="principal"]').fill('8000');
  await expect(field('principal')).toHaveValue('8000');
  await expect(yearly).toHaveText('$400.00');
  await field('rate').fill('lots');
  await field('rate').blur();
  await expect(page.locator('.opening [name="rate"]')).toHaveAttribute('aria-invalid', 'true');
  await expect(yearly.locator('..')).toHaveCSS('text-decoration-line', 'line-through');
  await field('rate').fill('3');
  await expect(yearly).toHaveText('$240.00');
  await expect(yearly.locator('..')).toHaveCSS('text-decoration-line', 'none');
});

test('a prompt shows its outcome and chart beside itself, moves nothing, and can be undone', async ({
  page,
}) => {
  await openLesson(page, `${LESSON}?simple-interest.principal=2000`);
  const { field } = exampleOn(page, 'simple-interest');
  const prompt = page.locator('.try').first();
  await scrollTo(prompt, 100);
  await expect(prompt.locator('.try-text')).toBeHidden();
  await prompt.locator('[data-try]').click();
  // 2,000 × (1.025^20 − 1.5) and 2,000 × (1.025^80 − 3)
  await expect(prompt.locator('.try-text')).toContainText('from $277.23 to $8,419.14');
  await expect(prompt.locator('.plot')).toBeInViewport({ ratio: 1 });
  await expect(prompt.locator('.plot .ghost')).toHaveCount(1);
  expect(await topOf(prompt)).toBe(100);
  await expect(field('years')).toHaveValue('40');

  await prompt.getByRole('button', { name: 'Undo' }).click();
  await expect(field('years')).toHaveValue('10');
  await expect(field('principal')).toHaveValue('2,000');

  await prompt.locator('[data-try]').click();
  await field('rate').fill('7');
  await expect(prompt.locator('.try-text')).toBeHidden();
});

test('the bar shows while the fields are away, and edits them without moving the page', async ({ page }) => {
  await openLesson(page, LESSON);
  const bar = page.locator('.bar');
  const heading = page.locator('#multiply-instead-of-adding');
  await expect(bar).toBeHidden();
  await scrollTo(heading, 60);
  await expect(bar).toContainText(/\$1,000\s+5%\s+10 years.*\$1,638\.62/s);
  await bar.locator('summary').click();
  await bar.locator('[name="years"]').fill('0.5');
  await expect(bar.locator('summary')).toContainText('$1,025.00');
  expect(Math.abs((await topOf(heading)) - 60)).toBeLessThan(2);
});

test('the bar keeps its answer back until the reader is past the steps that find it', async ({ page }) => {
  await openLesson(page, '/lessons/cd-by-hand/');
  const answer = page.locator('.bar-answer data');
  await scrollTo(page.locator('#the-six-steps'), 60);
  await expect(page.locator('.bar-numbers')).toBeVisible();
  await expect(answer).toBeHidden();
  await scrollTo(page.locator('#why-answers-differ-by-a-cent'), -20);
  await expect(answer).toBeVisible();
});

test('a balance that falls below its principal is drawn in front of it', async ({ page }) => {
  const front = page.locator('.plot g.area').last();
  await openLesson(page, '/examples/formula/?rate=-3&years=100');
  await expect(front).toHaveClass(/tone-interest/);
  await exampleOn(page, 'formula').field('rate').fill('3');
  await expect(front).toHaveClass(/tone-principal/);
});

test('a dragged slider moves the curve against a held scale and a ghost', async ({ page }) => {
  await openLesson(page, '/examples/cd/');
  const slider = page.getByRole('slider', { name: 'Deposit', exact: true });
  const ticks = () => page.locator('.plot svg.tick').evaluateAll((all) => all.map((each) => each.outerHTML));
  const curve = () => page.locator('.plot g path').first().getAttribute('d');
  const [ticksBefore, curveBefore] = [await ticks(), await curve()];
  for (let press = 0; press < 5; press++) await slider.press('ArrowLeft');
  expect(await ticks()).toEqual(ticksBefore);
  expect(await curve()).not.toBe(curveBefore);
  expect(curveBefore).toContain(await page.locator('.plot .ghost').getAttribute('d'));
  expect((await slider.boundingBox()).width).toBeGreaterThan(300);
  await exampleOn(page, 'cd').field('rate').fill('5');
  await expect(page.locator('.plot .ghost')).toHaveCount(0);
});

test('Back returns to the same words, with the same folds open and the same numbers', async ({ page }) => {
  await openLesson(page, LESSON);
  await page.locator('.opening [name="rate"]').fill('7');
  await page.getByText('The whole table').click();
  await expect(page).toHaveURL(/rate=7/);
  await scrollTo(page.locator('#summary'), 200);
  await page.goto('/faq/');
  await page.goBack();
  await expect(page.locator('.fold').first()).toHaveAttribute('open');
  await expect.poll(async () => Math.abs((await topOf(page.locator('#summary'))) - 200)).toBeLessThan(3);
  await expect(page.locator('.opening [name="rate"]')).toHaveValue('7');
});

test('a diagram steps by touch and by keys, and says each frame', async ({ page }) => {
  await openLesson(page, LESSON);
  const diagram = page.locator('[data-diagram="half-year-blocks"]');
  await diagram.locator('.pictures').click();
  await expect(diagram).toContainText('$1,025.00 × 1.025 = $1,050.63');
  await expect(page.locator('#announcer')).toContainText('Half-year 2 earns $25.63');
  await diagram.getByRole('slider').press('End');
  await expect(diagram.getByRole('slider')).toHaveAttribute('aria-valuetext', /The balance is \$1,638\.62/);
});

test('a guess is dragged on an empty chart, and then stands beside the truth', async ({ page }) => {
  await openLesson(page, LESSON);
  const check = page.locator('.opening [data-check]');
  await expect(check.locator('.strokes.drawn')).toBeHidden();
  const { x, y, width, height } = await check.locator('svg.picture').boundingBox();
  await page.mouse.move(x + width, y + height);
  await page.mouse.down();
  await page.mouse.move(x + width, y + height / 2);
  await page.mouse.up();
  await check.getByText('Show the answer').click();
  await expect(check.locator('.strokes.drawn')).toBeVisible();
  await expect(check).toContainText('Your guess of $1,500 is $138.62 too low.');
});

test('on paper the folds, answers and outcomes are open, and the bar is gone', async ({ page }) => {
  await openLesson(page, LESSON);
  await scrollTo(page.locator('#summary'), 100);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  for (const part of [
    '.schedule tbody tr',
    '.answer > div',
    '.try-text',
    '[data-right] + .check-reply',
    '.strokes.drawn',
  ])
    await expect(page.locator(part).first(), part).toBeVisible();
  await expect(page.locator('.bar')).toBeHidden();
});

test.describe('with scripts off', () => {
  test.use({ javaScriptEnabled: false });

  test('a lesson’s pictures, choices, answers and outcomes are all there', async ({ page }) => {
    await page.goto(LESSON);
    await expect(page.locator('[data-diagram="half-year-blocks"]')).toContainText('Half-year 1 earns $25.00');
    await page.getByText('Show the answer').first().click();
    await expect(page.locator('.opening .main-result')).toBeVisible();
    await page.locator('[data-right]').first().click();
    await expect(page.locator('.check-reply:visible')).toContainText('One multiplication for each half-year');
    await expect(page.locator('.try-text').first()).toBeVisible();
  });
});
