import { readFile } from 'node:fs/promises';
import { readXlsx } from '../unit/export/xlsx-file';
import { SWEEP, sweepUnless } from '../sweeps';
import { exampleOn, examplePages, expect, open, test } from './support/site';

const XLSX = '[data-download="xlsx"]';
const csvButton = (table) => `[data-table="${table}"] [data-download="csv"]`;

async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download', { timeout: 80_000 }), button.click()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

test('the workbook library loads on the click, and not for the page, the drawer or a CSV', async ({
  page,
}) => {
  const scripts = [];
  page.context().on('response', (response) => /\.js$/.test(response.url()) && scripts.push(response.url()));
  const hasLibrary = async () => {
    const texts = await Promise.all(scripts.map(async (url) => (await page.request.get(url)).text()));
    return texts.some((text) => text.includes('spreadsheetml'));
  };
  await open(page, '/lessons/cd-by-hand/');
  const { root } = exampleOn(page, 'cd');
  await root.getByText('In a spreadsheet').click();
  await expect(root.getByRole('button', { name: 'Copy formula: Exact balance' })).toBeVisible();
  await download(page, root.locator(csvButton('schedule')));
  expect(await hasLibrary()).toBe(false);
  await download(page, root.locator(XLSX));
  expect(await hasLibrary()).toBe(true);
});

test('the workbook holds the edited inputs, formulas with their values, and the link back', async ({
  page,
}) => {
  await open(page, '/lessons/cd-by-hand/');
  const cd = exampleOn(page, 'cd');
  await cd.field('principal').fill('1,000');
  await cd.field('rate').fill('6');
  await cd.field('years').fill('1');
  const { name, bytes } = await download(page, cd.root.locator(XLSX));
  const { named, tabs } = readXlsx(bytes);

  expect(name).toBe('twice-a-year-cd.xlsx');
  expect(named.rate).toMatchObject({ value: 0.06, formula: undefined });
  expect(named.hand_balance).toMatchObject({ value: 1060.9, formula: expect.stringContaining('principal') });
  expect(['D2', 'D3'].map((cell) => tabs.Schedule.get(cell).value)).toEqual([1030, 1060.9]);
  await open(page, tabs.Example.get('A2').value);
  await expect(cd.result('balance')).toHaveText('$1,060.90');
});

for (const path of examplePages) {
  test(
    `${path} downloads a workbook with the page’s results, and each table`,
    sweepUnless(path, '/examples/bond-price/'),
    async ({ page }) => {
      await open(page, path);
      const { named } = readXlsx((await download(page, page.locator(XLSX))).bytes);
      const shown = await page
        .locator('[data-result]:visible')
        .evaluateAll((all) => all.map((each) => [each.dataset.result, each.value, each.textContent]));
      const stored = shown.filter(([name]) => named[name.replaceAll('-', '_')]);
      expect(stored).not.toEqual([]);
      for (const [name, value, text] of stored) {
        const places = value.split('.')[1]?.length ?? 0;
        const scale = text.endsWith('%') ? 100 : 1;
        expect(named[name.replaceAll('-', '_')].value * scale, name).toBeCloseTo(+value, places);
      }

      for (const table of await page.locator('[data-table]:has(table):visible').all()) {
        const { bytes } = await download(page, table.locator('[data-download="csv"]'));
        expect(String(bytes)).toContain(await table.locator('thead th').last().textContent());
      }
    },
  );
}

test('a CSV has a byte-order mark, plain numbers, and every row of a table shown by year', async ({
  page,
}) => {
  await open(page, '/examples/formula/?frequency=12&years=10');
  const { name, bytes } = await download(page, page.locator(csvButton('schedule')));
  const lines = String(bytes.subarray(3)).trimEnd().split('\r\n');
  expect(name).toBe('twice-a-year-formula-schedule.csv');
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(lines.slice(0, 2)).toEqual(['Month,Start,Interest,End', '1,10000.00,50.00,10050.00']);
  expect(lines).toHaveLength(121);
  expect(lines.at(-1)).toMatch(/^120,.*,18193\.97$/);
});

test('the page stays live while a century of daily rows is written', SWEEP, async ({ page }) => {
  test.slow();
  await open(page, '/examples/formula/?frequency=365&years=100');
  const formula = exampleOn(page, 'formula');
  const arriving = page.waitForEvent('download', { timeout: 240_000 });
  await page.locator(XLSX).click();
  await formula.field('years').fill('0');
  await expect(formula.result('balance')).toHaveText('$10,000.00');
  await expect(page.getByText('Making the file…')).toBeVisible();

  const { tabs } = readXlsx(await readFile(await (await arriving).path()));
  expect(tabs.Schedule.get('A36501').value).toBe(36_500);
  await expect(page.getByText('Making the file…')).toBeHidden();
});

test('a refused input stops a download and says why, until it is put right', async ({ page }) => {
  const downloads = [];
  page.on('download', (file) => downloads.push(file));
  await open(page, '/examples/cd/?rate=500');
  const notes = page.getByText(/^Nothing was downloaded.*Yearly rate: .*100%/);
  await page.locator(XLSX).click();
  await page.locator(csvButton('schedule')).click();
  await expect(notes).toHaveCount(2);
  await exampleOn(page, 'cd').field('rate').fill('5');
  await expect(notes).toHaveCount(0);
  await download(page, page.locator(XLSX));
  expect(downloads).toHaveLength(1);
});

for (const script of ['download', 'file-worker', 'xlsx']) {
  test(`a failure to load the ${script} script is reported beside the button`, async ({ page }) => {
    await page.context().route(new RegExp(`/_astro/${script}[.-]`), (route) => route.abort());
    await open(page, '/examples/cd/');
    await page.locator(XLSX).click();
    await expect(page.getByText('The file could not be made.')).toBeVisible();
    await expect(page.locator(XLSX)).toBeEnabled();
  });
}

test('the formula follows edits and the regional style, and is marked when not current', async ({ page }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, '/examples/formula/');
  const { field, button } = exampleOn(page, 'formula');
  const formula = page.locator('.one-liner code');
  await page.getByText('In a spreadsheet').click();
  await expect(formula).toHaveText('=FV(0.06/2, 5*2, 0, -10000)');

  await field('rate').fill('4.5');
  await page.getByLabel('My spreadsheet uses').selectOption('semicolons');
  await button('Copy formula: Balance').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('=FV(0,045/2; 5*2; 0; -10000)');

  await expect(page.getByText(/^Not current:/)).toBeHidden();
  await field('rate').fill('lots');
  await expect(page.getByText(/^Not current:/)).toBeVisible();
});

test('an embed has no download buttons, and none of their code', async ({ page }) => {
  await open(page, '/embed/cd/');
  await expect(page.locator('table')).toHaveCount(2);
  await expect(page.locator('[data-download]')).toHaveCount(0);
  expect(await page.locator('script[type="module"]').textContent()).not.toMatch(/data-download|Worker/);
});
