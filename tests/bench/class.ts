import { build } from 'esbuild';

const QUESTIONS = 20;

/** The site's own writer of receipts, which Node cannot import as it stands. */
async function receiptWriter() {
  const { outputFiles } = await build({
    stdin: {
      contents: "export * from './receipt'; export * from './stamp';",
      resolveDir: 'src/classroom/assignment',
    },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** Runs in the page. A timer ticks every 10 ms from the paste to the last row; its longest gap is the longest freeze. */
async function timePaste(text) {
  const box = document.querySelector('textarea[name=receipts]');
  const began = performance.now();
  let [last, longest] = [began, 0];
  box.value = text;
  box.dispatchEvent(new Event('input', { bubbles: true }));
  // It runs on a little, so that the last paint is counted.
  for (
    let ticksLeft = 10;
    ticksLeft;
    ticksLeft -= document.querySelector('[data-results][data-ready]') ? 1 : 0
  ) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  return {
    rows: document.querySelectorAll('[data-student]').length,
    'marked in, s': Math.round((last - began) / 100) / 10,
    'longest pause, ms': Math.round(longest),
  };
}

/** Every question has two wrong tries, which is the most work, since each is checked against every slip. */
export async function classPage(page) {
  const { writeReceipt, stampOf } = await receiptWriter();
  await page.goto('/class/');
  const { offered } = JSON.parse(await page.locator('[data-classroom]').getAttribute('data-classroom'));
  const cases = [
    ['every topic', Object.keys(offered), 300],
    ['mortgages', ['canadian-mortgages'], 300],
    ['every topic', Object.keys(offered), 1000],
  ];
  const tries = Array(QUESTIONS).fill({ first: '1234.56', last: '6543.21' });
  const rows = {};
  for (const [label, topics, students] of cases) {
    const stamp = stampOf({
      seed: { edition: 1, number: 42 },
      count: QUESTIONS,
      topics,
      kinds: [],
      asks: [],
    });
    const receipts = Array.from({ length: students }, (_, index) =>
      writeReceipt({ name: `Student ${index}`, stamp, time: 1, tries }),
    );
    await page.evaluate(() => sessionStorage.clear());
    await page.reload();
    await page.locator('textarea').waitFor();
    rows[`${students} receipts, ${label}`] = await page.evaluate(timePaste, receipts.join('\n'));
  }
  return rows;
}
