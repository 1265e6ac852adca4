import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { SWEEP } from '../sweeps';
import { expectNoViolations } from './support/axe';
import { linksByPage } from './support/pdf-links';
import { shiftFromScripts } from './support/late-scripts';
import { expectFitsScreen } from './support/practice';
import { expect, lessonPages, test } from './support/site';

const READY = '[data-handouts][data-ready]';
const EVERY_TOPIC = lessonPages.map((path) => path.split('/')[2]).join(',');

async function openSheet(page, query) {
  await page.goto(`/worksheet/?${query}`);
  await page.locator(READY).waitFor();
}

const wordingOn = (page) => page.locator('[data-question] > p:first-child').allTextContents();

test('a teacher makes a sheet by keyboard, and its link brings it back', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openSheet(page, '');
  await page.getByRole('checkbox', { name: 'APR and APY' }).press('Space');
  await page.getByLabel('Title').fill('Friday quiz, period 3');
  await page.getByLabel('Questions, up to').fill('6');
  await page.getByLabel('Versions, up to').fill('3');
  await expect(page.locator(`${READY} [data-question]`)).toHaveCount(18);
  await expect(page.getByRole('heading', { name: 'Friday quiz, period 3' })).toHaveCount(3);
  await expect(page.getByText(/^Version C · Seed 2-\d+$/)).toBeVisible();
  await expect(page.locator('[data-answer]')).toHaveCount(0);
  const questions = await wordingOn(page);
  await expect(page).toHaveURL(/versions=3/);

  await page.getByRole('button', { name: 'Copy link' }).press('Enter');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toMatch(/\?topics=the-formula,apr-and-apy&count=6&seed=2-\d+&versions=3&title=Friday/);

  await page.getByRole('radio', { name: 'The questions' }).press('ArrowRight');
  await expect(page.locator(`${READY} [data-answer]`)).toHaveCount(18);
  await expect(page).toHaveURL(/key=1/);
  expect(await wordingOn(page)).toEqual(questions);

  await openSheet(page, link.split('?')[1]);
  expect(await wordingOn(page)).toEqual(questions);
  await page.getByRole('button', { name: 'New numbers' }).press('Enter');
  await expect(page).not.toHaveURL(new RegExp(`seed=${new URL(link).searchParams.get('seed')}&`));
  await page.locator(READY).waitFor();
  expect(await wordingOn(page)).not.toEqual(questions);
});

test('the key gives the answer, the working and the likely slips', async ({ page }) => {
  await openSheet(page, 'topics=the-formula&count=2&seed=42&key=1');
  const first = page.locator('[data-question]').first();
  await expect(first).toContainText('$1,500 earns 8% compounded semiannually for 18 years');
  // 1,500 × 1.04^36, and 1,500 × (1 + 0.08 × 18)
  await expect(first.locator('[data-answer]')).toHaveAttribute('data-answer', '6155.90');
  await expect(first.locator('math').last()).toContainText('$6,155.90');
  await expect(first).toContainText('Simple interest: $3,660.00');
});

test('the title stays text', async ({ page }) => {
  const title = '<img src=x onerror=alert(1)> $$x^2$$ &amp; "A"';
  await openSheet(page, new URLSearchParams({ seed: '1', title }));
  await expect(page.locator('.handout h2')).toHaveText(title);
  await expect(page.locator('main img')).toHaveCount(0);
});

test('bad values in a link are named and kept, and can be put right', async ({ page }) => {
  await page.goto('/worksheet/?topics=loans,annuities&count=51&seed=soon');
  const [count, seed] = [page.getByLabel('Questions, up to'), page.getByLabel('Seed')];
  await expect(page.getByRole('group', { name: 'Topics' })).toHaveAccessibleDescription(/“annuities”/);
  await expect(count).toHaveValue('51');
  await expect(count).toHaveAccessibleDescription(/from 1 to 50/);
  await expect(seed).toHaveAttribute('aria-invalid', 'true');
  await expect(page.locator('[data-question]')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Print' })).toBeDisabled();
  await expectNoViolations(page);

  await count.fill('5');
  await seed.fill('8');
  await page.getByRole('button', { name: 'Choose all' }).click();
  await expect(page.locator('[data-question]')).toHaveCount(5);
  await expect(page.getByRole('status')).toContainText('Each topic needs a question');
});

test('a teacher narrows a topic to one kind, whose choices are printed', async ({ page }) => {
  await openSheet(page, 'topics=the-formula&count=3&seed=2-42');
  await page.getByText('Kinds of question: all').click();
  for (const box of await page.locator('[name=kinds]:not([value="the-formula.find-error"])').all())
    await box.uncheck();
  await expect(page).toHaveURL(/kinds=the-formula.find-error$/);
  await expect(page.locator(`${READY} .handout-choices`).getByText('No line is wrong.')).toHaveCount(3);
  await page.locator('[data-download=moodle]').click();
  await expect(page.getByText(/Nothing was downloaded.*all ask for a choice/)).toBeVisible();
});

test('the numerical questions download for Moodle and for Canvas', async ({ page }) => {
  await openSheet(page, 'topics=the-formula&count=2&seed=42');
  const saved = async (format) => {
    const saving = page.waitForEvent('download');
    await page.locator(`[data-download=${format}]`).click();
    return readFileSync(await (await saving).path());
  };
  // 1,500 × 1.04^36
  expect(String(await saved('moodle'))).toContain('<text>6155.90</text>');
  expect(Object.keys(unzipSync(await saved('qti')))).toContain('imsmanifest.xml');
  await expect(page.getByText('Moodle 4.5.5')).toBeVisible();
});

test('a key that cannot be made says so', async ({ page }) => {
  await page.route('**/formulas/*.json', (route) => route.abort());
  await page.goto('/worksheet/?seed=1&key=1');
  await expect(page.getByRole('status')).toContainText('did not load');
});

for (const [key, colorScheme] of [
  [0, 'light'],
  [1, 'dark'],
]) {
  test(`with key=${key}, a sheet fits a phone and passes axe in ${colorScheme}`, SWEEP, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await page.emulateMedia({ colorScheme });
    await openSheet(
      page,
      `topics=${EVERY_TOPIC}&count=14&seed=3&versions=2&title=${'W'.repeat(120)}&key=${key}`,
    );
    await expectFitsScreen(page);
    await expectNoViolations(page);
  });
}

test('nothing moves as the form and the sheet arrive', async ({ page }) => {
  expect(await shiftFromScripts(page, '/worksheet/?seed=1', READY)).toBe(0);
});

/** Prints with a link at the top and the foot of each question, and gives the links on each page. */
async function printMarked(page, format) {
  await page.locator('[data-question]').evaluateAll((questions) =>
    questions.forEach((question, index) => {
      for (const place of ['prepend', 'append']) {
        const marker = Object.assign(document.createElement('a'), { href: `/question-${index}` });
        marker.style.cssText = 'display: block; height: 1px; margin-bottom: -1px';
        question[place](marker);
      }
    }),
  );
  return linksByPage(await page.pdf({ format })).map((links) => links.map((link) => link.split('/').at(-1)));
}

test('ten compact questions, choices among them, fit one page', async ({ page }) => {
  await openSheet(page, 'topics=the-formula&count=10&seed=2-42');
  await expect(page.locator('.handout-choices').first()).toBeVisible();
  await page.getByRole('radio', { name: 'Compact' }).check();
  await expect(page).toHaveURL(/layout=compact/);
  expect((await printMarked(page, 'Letter')).map((links) => links.length)).toEqual([20]);
});

const splitQuestions = (pages) =>
  pages.flatMap((links) => links.filter((link) => links.indexOf(link) === links.lastIndexOf(link)));

for (const format of ['Letter', 'A4']) {
  for (const key of [0, 1]) {
    test(
      `on ${format} with key=${key}, no question is split and no site chrome prints`,
      SWEEP,
      async ({ page }) => {
        await openSheet(page, `topics=${EVERY_TOPIC}&count=25&seed=42&versions=2&key=${key}`);
        const pages = await printMarked(page, format);
        // The header and footer are made of links, so they would show here.
        expect(pages.flat()).toEqual(
          Array.from({ length: 100 }, (_, index) => `question-${Math.floor(index / 2)}`),
        );
        expect(splitQuestions(pages)).toEqual([]);
        expect(
          pages.filter((links) => !links.length),
          'blank pages',
        ).toEqual([]);
        expect(
          pages.map(([first]) => first),
          'version B starts a page',
        ).toContain('question-25');

        await page.emulateMedia({ media: 'print' });
        const printed = await page.locator('body').innerText();
        expect(printed.trim()).toBe((await page.locator(READY).innerText()).trim());
      },
    );
  }
}

test(
  'the check for split questions finds them when the rule against them is lifted',
  SWEEP,
  async ({ page }) => {
    await openSheet(page, `topics=${EVERY_TOPIC}&count=25&seed=42&key=1`);
    await page.addStyleTag({ content: '[data-question] { break-inside: auto !important }' });
    expect(splitQuestions(await printMarked(page, 'A4'))).not.toEqual([]);
  },
);
