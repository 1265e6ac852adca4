import { readFileSync } from 'node:fs';
import { SWEEP } from '../sweeps';
import { expectNoViolations } from './support/axe';
import { expectFitsScreen } from './support/practice';
import { expect, open, test } from './support/site';

const MARKED = '[data-results][data-ready]';
const QUERY = 'topics=the-formula&count=3&seed=42';

async function start(page, link, name) {
  await page.goto(link);
  await page.locator('input[name=student]').fill(name);
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-question]').first()).toBeVisible();
  return page.locator('[data-question]');
}

async function answer(question, text) {
  await question.locator('input[name=answer]').fill(text);
  await question.locator('input[name=answer]').press('Enter');
}

async function handIn(page) {
  await page.locator('[data-hand-in]').click();
  return page.locator('[data-receipt]').getAttribute('data-receipt');
}

async function receiptOf(page, query, name) {
  await answer((await start(page, `/assignment/?${query}`, name)).first(), '1');
  const receipt = await handIn(page);
  await page.getByRole('button', { name: 'Change name' }).click();
  return receipt;
}

/** A balance, worked out from the question's own words. */
async function workedOut(question) {
  const [principal, rate, years] = /\$([\d,]+)\D+([\d.]+)%\D+(\d+) year/
    .exec(await question.innerText())
    .slice(1)
    .map((text) => Number(text.replaceAll(',', '')));
  return {
    right: (principal * (1 + rate / 200) ** (2 * years)).toFixed(2),
    notHalved: (principal * (1 + rate / 100) ** (2 * years)).toFixed(2),
  };
}

const standings = (row) => row.locator('[data-standing]').allTextContents();

test('homework goes from a teacher to two students, and back to the class page', async ({
  page,
  context,
}) => {
  const requests = [];
  context.on('request', (request) => requests.push(`${request.url()} ${request.postData()}`));

  await open(page, '/examples/loan/?principal=2000&rate=10');
  await page.getByText('Share', { exact: true }).click();
  await page.getByRole('link', { name: 'Set as homework' }).click();
  await expect(page.locator('.own-preview')).toContainText('$2,000 at 10%');
  await page.getByRole('checkbox', { name: 'The formula' }).check();
  await page.getByLabel('Questions, up to').fill('2');
  await page.getByLabel('Seed').fill('42');
  await expect(page.getByRole('img', { name: 'QR code' }).first()).toBeVisible();
  const link = await page.getByRole('textbox', { name: 'Link for students' }).inputValue();

  const questions = await start(page, link, 'Zebedee Quill');
  await expect(questions).toHaveCount(3);
  const [first, own] = [await workedOut(questions.first()), await workedOut(questions.last())];
  await answer(questions.first(), first.notHalved);
  await expect(questions.first()).toContainText('Rate not halved');
  await answer(questions.first(), first.right);
  await questions.last().locator('input').fill(own.right);
  await page.reload();
  await expect(questions.first().locator('[data-outcome=right]')).toBeVisible();
  await expect(questions.last().locator('input')).toHaveValue(own.right);
  const zebedee = await handIn(page);
  expect(zebedee.length).toBeLessThan(250);

  const hostile = '=1+1 <img src=x>';
  const otherTab = await context.newPage();
  const others = await start(otherTab, link, hostile);
  expect(await workedOut(others.first())).not.toEqual(first);
  await answer(others.first(), (await workedOut(others.first())).notHalved);
  const second = await handIn(otherTab);

  await page.goto('/class/');
  const quoted = zebedee.match(/.{1,60}/g).join('\n> ');
  await page
    .locator('textarea[name=receipts]')
    .fill(`Dear Ms. Lee,\n> ${quoted}\nThanks!\n\n${second} and again ${zebedee}`);
  const rows = page.locator(`${MARKED} [data-student]`);
  await expect(rows.locator('th')).toHaveText([hostile, 'Zebedee Quill']);
  expect(await standings(rows.first())).toEqual(['Wrong', 'Not answered', 'Not answered']);
  expect(await standings(rows.last())).toEqual(['Right later', 'Not answered', 'Right first time']);
  await expect(page.getByText('One repeat was merged')).toBeVisible();
  await expect(page.locator('main img')).toHaveCount(0);
  await page.getByRole('button', { name: 'Zebedee Quill' }).click();
  await expect(page.locator('.student-work')).toContainText(
    `Answered ${first.notHalved}, then ${first.right}.`,
  );
  await expectNoViolations(page);

  const saving = page.waitForEvent('download');
  await page.locator('[data-download=csv]').click();
  const csv = readFileSync(await (await saving).path(), 'utf8');
  expect(csv).toContain(`\r\n'${hostile},0,0,1,3,0,,,`);
  expect(csv).toContain('\r\nZebedee Quill,2,1,2,3,1,,1,Q1: Rate not halved');

  const slip = page.locator('.class-slips li').first();
  await expect(slip).toContainText('Rate not halved. 2 students, on question 1.');
  await open(page, await slip.getByRole('link').getAttribute('href'));
  await expect(page.locator('.step:target')).toContainText('rate for one');
  expect(requests.join()).not.toMatch(/Zebedee|Quill|TAY1-|(<|%3C)img/i);
});

test('a name gives the same numbers on another device', async ({ page, browser, baseURL }) => {
  const own = await (await start(page, `/assignment/?${QUERY}`, 'Ana Díaz')).allInnerTexts();
  const device = await browser.newPage({ baseURL });
  expect(await (await start(device, `/assignment/?${QUERY}`, ' ana díaz')).allInnerTexts()).toEqual(own);
  await device.close();
});

test('a form’s CSV is marked, and damaged and stray receipts are named', async ({ page }) => {
  const receipts = [
    await receiptOf(page, QUERY, 'Ana'),
    await receiptOf(page, QUERY, 'Bo'),
    (await receiptOf(page, QUERY, 'Cy')).slice(0, -9),
    await receiptOf(page, 'topics=loans&count=1&seed=7', 'Di'),
  ];
  await page.goto('/class/');
  const buffer = Buffer.from(['Time,Receipt', ...receipts.map((each) => `"9:00","${each}"`)].join('\r\n'));
  await page.locator('input[type=file]').setInputFiles({ name: 'form.csv', mimeType: 'text/csv', buffer });
  await expect(page.locator(`${MARKED} [data-student] th`)).toHaveText(['Ana', 'Bo']);
  await expect(page.getByRole('alert')).toContainText(/receipt of Cy at line 4 of form.csv.* is damaged/);
  await expect(page.getByRole('alert')).toContainText('For another assignment (seed 7): Di.');
  await page.getByRole('button', { name: 'Mark that one instead' }).click();
  await expect(page.locator(`${MARKED} [data-student] th`)).toHaveText(['Di']);
});

test('mail, documents and a zip are opened, and what gave no receipt is named', SWEEP, async ({ page }) => {
  await page.goto('/class/');
  const files = ['attached.eml', 'lms.zip'].map((name) => `tests/fixtures/wrappings/${name}`);
  await page.locator('input[type=file]').setInputFiles(files);
  await expect(page.locator(`${MARKED} [data-student] th`)).toHaveText(['Ana Díaz']);
  await expect(page.getByText('2 repeats were merged')).toBeVisible();
  await expect(page.getByRole('alert').locator('li')).toHaveText([
    /in lms.zip › Ed_15.work.docx, .* is damaged/,
    /Bo_12.onlinetext.html: No receipt/,
    /screen.png: It is a picture/,
    /work.pdf: It is a PDF/,
    /Flo_16.work.docx: It is a damaged/,
  ]);
});

test('the class page keeps the title and the link, and doubles no full stop', SWEEP, async ({ page }) => {
  const query = 'kinds=the-formula.estimate&count=1&seed=2-1';
  const stray = await receiptOf(page, QUERY, 'Sam Lee Jr.');
  await (await start(page, `/assignment/?${query}`, 'Ana')).getByRole('radio').first().check();
  await page.keyboard.press('Enter');
  const receipt = await handIn(page);
  await page.goto(`/assignment/new/?${query}&title=Week+3`);
  await page.getByRole('textbox', { name: 'Link for students' }).waitFor();

  await page.goto('/class/');
  await page.locator('textarea[name=receipts]').fill(`${receipt}\n${stray}`);
  await expect(page.locator(`${MARKED} h2`)).toHaveText('Week 3');
  const link = `https://school.example/assignment/?${query}&title=Week+4`;
  await page.getByLabel('The assignment’s link').fill(link);
  await page.reload();
  await expect(page.getByLabel('The assignment’s link')).toHaveValue(link);
  await expect(page.locator(`${MARKED} h2`)).toHaveText('Week 4');
  await page.getByRole('button', { name: 'Ana' }).click();
  await expect(page.getByRole('alert')).toContainText('Sam Lee Jr. Mark');
  await expect(page.locator('main')).not.toContainText('..');
});

test('long questions of one’s own are marked once the link is given', async ({ page }) => {
  const query = `seed=1${'&ask=loan/balance/vary?principal=1234'.repeat(6)}`;
  const receipt = await receiptOf(page, query, 'Ana');
  await page.goto('/class/');
  await page.locator('textarea[name=receipts]').fill(receipt);
  await expect(page.getByRole('alert')).toContainText('without their assignment’s link');
  await page.getByLabel('The assignment’s link').fill(`https://school.example/assignment/?${query}`);
  await expect(page.locator(`${MARKED} [data-standing]`).filter({ hasText: 'Wrong' })).toHaveCount(2);
});

test('a choice has one try, and work goes on with storage blocked', async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error('Blocked');
    };
  });
  const question = await start(page, '/assignment/?kinds=the-formula.estimate&count=1&seed=2-1', 'Ana');
  const choices = question.getByRole('radio');
  await choices.first().check();
  await page.keyboard.press('Enter');
  await expect(question.locator('[data-outcome]')).toBeVisible();
  await choices.last().click();
  await expect(choices.first()).toBeChecked();
  await expect(page.getByRole('alert')).toContainText('not saving your work');
  expect(await handIn(page)).toMatch(/^TAY1-/);
  await expect(page.getByText('You have answered 1 of 1')).toBeVisible();
});

test('a teacher’s bad number is named and kept, and a student’s bad link says why', async ({ page }) => {
  await page.goto('/assignment/new/?topics=');
  await page.getByLabel('Example to add').selectOption('loan');
  await page.getByRole('button', { name: 'Add a question' }).click();
  const amount = page.locator('.own-question input').first();
  await amount.fill('lots');
  await expect(amount).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByText('No link yet')).toBeVisible();
  await amount.fill('300');
  await expect(page.getByRole('textbox', { name: 'Link for students' })).toHaveValue(
    /ask=loan\/balance\/vary%3Fprincipal%3D300$/,
  );

  await page.goto('/assignment/?seed=1&ask=nothing/balance');
  await expect(page.getByRole('alert')).toContainText('no example called “nothing”');
});

// The first question is a choice. The second is 8,000 × 1.045^6 = 10,418.08.
const MIXED = '/assignment/?kinds=the-formula.estimate&count=1&seed=2-1&ask=loan/balance';
const button = (page, name) => page.getByRole('button', { name, exact: true });
const savedWork = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage).flatMap(([key, text]) => (key.includes('homework') ? JSON.parse(text) : [])),
  );
const lastTries = async (page) => (await savedWork(page))[0].entries.map(({ last }) => last);

test('Hand in asks before it spends a try or replaces a right answer', SWEEP, async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const questions = await start(page, MIXED, 'Ana');
  await questions.first().getByRole('radio').first().check();
  await answer(questions.last(), '10418.08');
  await questions.last().locator('input').fill('1041');
  await expect(page.locator('#unchecked li')).toHaveText([
    /A uses your only try/,
    /1041 replaces your right/,
  ]);
  await page.locator('[data-hand-in]').click();
  await expect(page.locator(':focus')).toHaveText('Count your unchecked answers to questions 1 and 2?');
  await expect(page.locator('[data-receipt]')).toHaveCount(0);
  await expectFitsScreen(page);
  await expectNoViolations(page);

  await button(page, 'Hand in without them').click();
  await expect(page.locator('[data-receipt]')).toBeVisible();
  await expect(page.locator('#unchecked')).toContainText('A is not in the receipt');
  expect(await lastTries(page)).toEqual(['', '10418.08']);

  await button(page, 'Put back 10418.08').click();
  await expect(questions.last().locator('input')).toHaveValue('10418.08');
  await page.locator('[data-hand-in]').click();
  await button(page, 'Count it and hand in').click();
  await expect(page.locator('[data-receipt]')).toBeVisible();
  expect(await lastTries(page)).toEqual(['A', '10418.08']);
});

test('two tabs on one paper agree, and erasing clears both', SWEEP, async ({ page, context }) => {
  await answer((await start(page, MIXED, 'Bo')).last(), '1');
  await button(page, 'Change name').click();
  const other = await context.newPage();
  const [here, there] = [await start(page, MIXED, 'Ana'), await start(other, MIXED, 'Ana')];
  await there.first().getByRole('radio').last().check();
  await answer(there.last(), '10160');
  await here.first().getByRole('radio').first().check();
  await here.first().getByRole('button', { name: 'Check' }).click();
  await answer(here.last(), '10418.08');
  await expect(there.first().getByRole('radio').first()).toBeChecked();
  await expect(there.last().locator('input')).toHaveValue('10418.08');
  await expect(there.last().locator('[data-outcome]')).toHaveAttribute('data-outcome', 'right');
  await expect(page.locator('[data-receipt]')).toHaveCount(0);
  const receipt = await handIn(other);
  await expect(page.locator('[data-receipt]')).toHaveValue(receipt);

  await button(page, 'Erase my work').click();
  await button(page, 'Erase it').click();
  for (const tab of [page, other]) {
    await expect(tab.locator('input[name=student]')).toHaveValue('');
    expect(await tab.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toMatch(/\bana\b/i);
  }
  expect(await savedWork(page)).toMatchObject([{ name: 'Bo' }]);
  await page.reload();
  await button(page, 'Erase all saved homework').click();
  await button(page, 'Erase the one saved paper').click();
  expect(await savedWork(page)).toEqual([]);
});

test(
  'work stored without its name is offered to another spelling, and opens whole',
  SWEEP,
  async ({ page }) => {
    const link = `/assignment/?${QUERY}`;
    const paper = await (await start(page, link, 'José Núñez')).locator('.practice-question').allInnerTexts();
    await page.evaluate(() => {
      sessionStorage.clear();
      localStorage['twice-a-year:homework:v1:["42 3 495562","josé núñez"]'] =
        '{"entries":[{"first":"1","last":"2","draft":"2"},{"first":"","last":"","draft":"3"}],"time":5,"isHandedIn":false}';
    });
    const questions = await start(page, link, 'Jose Nunez');
    await expect(page.getByText('1 of 3 answered')).toBeVisible();
    await button(page, 'Continue as José Núñez').click();
    await expect(questions.first().locator('input')).toHaveValue('2');
    await expect(questions.nth(1).locator('input')).toHaveValue('3');
    expect(await questions.locator('.practice-question').allInnerTexts()).toEqual(paper);
    await expect(page.getByText('Have you started already?')).toHaveCount(0);
  },
);

test('what is asked for stays while a teacher types, even offline', SWEEP, async ({ page, context }) => {
  await page.goto('/assignment/new/?seed=1&ask=mortgage/payment');
  const asked = page.getByLabel('Ask for');
  await asked.selectOption('renewal-payment');
  await context.setOffline(true);
  const years = page.locator('.own-question').getByLabel(/^Amortization/);
  await years.fill('');
  await expect(asked).toHaveValue('renewal-payment');
  await years.press('3');
  await expect(page.getByRole('alert')).toContainText('does not have the figure that you asked for');
  await years.press('0');
  await expect(asked).toHaveValue('renewal-payment');
  await expect(page.getByRole('textbox', { name: 'Link for students' })).toHaveValue(
    /ask=mortgage\/renewal-payment%3Fyears%3D30$/,
  );
});

test('a failed connection is not blamed on the link', SWEEP, async ({ page }) => {
  await page.route('**/stories/*', (route) => route.abort());
  await page.goto(MIXED);
  await expect(page.getByRole('alert')).toHaveText(/^The questions did not load/);
  await expect(page.locator('main')).not.toContainText('link');
  await page.unrouteAll();
  await button(page, 'Reload').click();
  await expect(page.locator('input[name=student]')).toBeVisible();

  await page.route('**/*.js', (route) => route.abort());
  await page.reload();
  await expect(page.getByText('This page has not loaded yet')).toBeVisible();
});

test('each page in use fits a phone and passes axe in the dark', SWEEP, async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.emulateMedia({ colorScheme: 'dark' });
  const query = `topics=the-formula&count=20&seed=2-42&title=${'W'.repeat(120)}&ask=mortgage/payment/vary`;
  const check = async (ready) => {
    await page.locator(ready).waitFor();
    await expectFitsScreen(page);
    await expectNoViolations(page);
  };
  await page.goto(`/assignment/new/?${query}`);
  await check('.own-preview');
  await answer((await start(page, `/assignment/?${query}`, 'W'.repeat(60))).first(), '1');
  const receipt = await handIn(page);
  await check('[data-receipt]');
  await page.goto(`/class/?${query}`);
  await page.locator('textarea[name=receipts]').fill(`${receipt}\n${receipt.slice(0, -9)}`);
  await page.locator('[data-student] button').click();
  await check(MARKED);
});
