import { sweepUnless } from '../sweeps.ts';
import { illegibleLabels, openLesson, PHONE, proseOf, shapeOf, showEverything } from './support/lesson.ts';
import { expect, lessonPages, test, openFolds } from './support/site.ts';

// Each lesson has a tests/topics/<slug>/lesson-cases.ts: `own`, a link with ordinary numbers that all differ from the defaults;
// `blanks`, a right answer and a slip for each blank at that link; and `odd`, links to the ends of the ranges.

const WORDS_A_MINUTE = 200;
/** For each check, diagram and prompt. */
const MINUTES_A_STOP = 1 / 3;
/** Units that belong to no one's numbers: a dollar, a savings bond’s unit, a hundred of face, none and all. */
const UNIT = /^(\$(0|1|12\.50|25|100)|(0|100)%)$/;
const FIGURE = /\$[\d,]*\d(\.\d+)?|\d+(\.\d+)?%/g;

test.use({ viewport: PHONE });

const figuresIn = (prose) =>
  prose.flatMap(({ text }) => text.match(FIGURE) ?? []).filter((each) => !UNIT.test(each));

async function answerChoices(check) {
  const replies = new Set();
  for (const choice of await check.locator('.check-choice:visible').all()) {
    await choice.click();
    const reply = check.locator('.check-reply:visible');
    const isRight = (await choice.getAttribute('data-right')) !== null;
    await expect(reply).toHaveText(isRight ? /^Right\. \S.{20}/ : /^Not quite\. \S.{20}/, {
      useInnerText: true,
    });
    replies.add(await reply.innerText());
  }
  const texts = await check.locator('.check-choice:visible').allInnerTexts();
  expect([replies.size, new Set(texts).size]).toEqual([texts.length, texts.length]);
}

async function answerBlank(check, blanks) {
  const { name, places = 2 } = JSON.parse(
    await check.locator('[data-part="Blank"]').getAttribute('data-props'),
  );
  expect(Object.keys(blanks)).toContain(name);
  const verdict = check.locator('.blank-verdict');
  const send = async (value) => {
    await check
      .locator('input[name="blank"]')
      .fill(typeof value === 'number' ? value.toFixed(places) : value);
    await check.locator('input[name="blank"]').press('Enter');
  };
  await send(blanks[name].slip);
  await expect(verdict).toHaveAttribute('data-outcome', 'wrong');
  await expect(verdict).not.toContainText('none of the usual slips');
  await expect(check.locator('.answer > div')).toBeHidden();
  await send(blanks[name].right);
  await expect(verdict).toContainText('Right.');
  await expect(check.locator('.answer > div')).toBeVisible();
}

async function answerGuess(check) {
  const slider = check.getByRole('slider', { name: 'Your guess' });
  await slider.press('End');
  await slider.press('ArrowLeft');
  await expect(check.locator('.guess-verdict')).toBeHidden();
  await check.locator('.answer > summary').click();
  await expect(check.locator('.guess-verdict')).toContainText(/too (high|low)/);
  // Somewhere along the scale a guess is right.
  const isReached = await slider.evaluate(async (input) => {
    for (let notch = 0; notch <= +input.max; notch++) {
      input.value = notch;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await Promise.resolve();
      if (input.form.querySelector('.guess-verdict').textContent.includes('as close as')) return true;
    }
    return false;
  });
  expect(isReached).toBe(true);
}

for (const path of lessonPages) {
  const file = `../topics/${path.split('/')[2]}/lesson-cases.ts`;
  const { own, blanks = {}, odd } = (await import(file)).default;
  const tag = sweepUnless(path, '/lessons/simple-and-compound/');

  test(`${path} has its shape on a phone, and takes the minutes that it says`, tag, async ({ page }) => {
    await openLesson(page, path);
    const { height, firstField, longestRun, words, checks, stops, diagrams } = await shapeOf(page);
    expect.soft(firstField, 'the first field').toBeLessThan(PHONE.height);
    expect.soft(longestRun / PHONE.height, 'screens of bare text').toBeLessThan(2);
    expect.soft(height / PHONE.height, 'screens').toBeLessThanOrEqual(14);
    expect.soft(checks, 'checks').toBeGreaterThanOrEqual(3);
    expect.soft(diagrams, 'diagrams').toBeGreaterThanOrEqual(1);
    const minutes = words / WORDS_A_MINUTE + (checks + stops) * MINUTES_A_STOP;
    const stated = Number((await page.locator('.page-head').textContent()).match(/(\d+) minutes/)[1]);
    expect(Math.abs(stated - minutes), `it takes ${minutes.toFixed(1)} minutes`).toBeLessThan(1);
  });

  test(`${path} follows the reader’s numbers, however odd`, tag, async ({ page }) => {
    const read = async (link) => {
      await openLesson(page, `${path}?${link}`);
      await expect(page.locator('[data-stale]'), link).toHaveCount(0);
      await showEverything(page);
      const prose = await proseOf(page);
      expect.soft(figuresIn(prose.filter(({ isLive }) => !isLive)), `typed figures at ${link}`).toEqual([]);
      expect
        .soft(
          prose.filter(({ text }) => /NaN|undefined|Infinity/.test(text)),
          link,
        )
        .toEqual([]);
      expect
        .soft(
          await page
            .locator('[data-missing]:visible')
            .evaluateAll((all) => all.map((each) => each.parentElement.dataset.props)),
          link,
        )
        .toEqual([]);
      expect.soft(await illegibleLabels(page), link).toEqual([]);
      for (const stepper of await page.locator('.stepper input:visible').all()) await stepper.press('End');
      expect.soft(await illegibleLabels(page), `last steps at ${link}`).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), link).toBe(PHONE.width);
      // Round figures, such as $0.00 or a prompt's own rate, may be the same by right.
      return figuresIn(prose).filter((figure) => /\$[\d,]{2,}\.(?!00)/.test(figure));
    };
    const defaults = await read('');
    expect((await read(own)).filter((figure) => defaults.includes(figure))).toEqual([]);
    expect(odd.length).toBeGreaterThanOrEqual(3);
    for (const link of odd) await read(link);
  });

  test(`${path} marks each check, answered wrongly and rightly`, tag, async ({ page }) => {
    await openLesson(page, `${path}?${own}`);
    await openFolds(page);
    const checks = await page.locator('[data-check]:not([hidden] *)').all();
    expect(checks.length).toBeGreaterThanOrEqual(3);
    for (const check of checks) {
      if (await check.locator('.blank').count()) await answerBlank(check, blanks);
      else if (await check.locator('.guess').count()) await answerGuess(check);
      else await answerChoices(check);
    }
  });
}
