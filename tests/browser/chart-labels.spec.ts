import { everyCase } from '../support/example-cases';
import { sweepUnless } from '../sweeps';
import { expect, open, test } from './support/site';

/** Runs in the page: names each label that leaves the screen, touches another or repeats a tick. */
function labelFaults(chart) {
  const labels = [...chart.querySelectorAll('text')]
    .filter((node) => node.textContent.trim())
    .map((node) => ({
      text: node.textContent,
      box: node.getBoundingClientRect(),
      sideTick: node.parentNode.matches('.tick'),
    }));
  // A text's box is taller than its ink, so stacked lines may share a few pixels.
  const touch = (a, b) => a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < 11;
  return labels.flatMap((one, index) => [
    ...(one.box.left < 0 || one.box.right > innerWidth ? [`${one.text} is clipped`] : []),
    ...labels
      .slice(index + 1)
      .filter(
        (other) => touch(one.box, other.box) || (one.sideTick && other.sideTick && one.text === other.text),
      )
      .map((other) => `${one.text} clashes with ${other.text}`),
  ]);
}

test.use({ viewport: { width: 320, height: 640 } });

for (const [id, query] of everyCase('crowdedCharts')) {
  const path = `${id}/?${query}`;
  test(
    `chart labels stay whole and apart at ${path}`,
    sweepUnless(path, 'frequency/?principal=1000000000000&rate=100&years=100'),
    async ({ page }) => {
      await open(page, `/examples/${path}`);
      await page.evaluate(() => document.fonts.ready);
      await expect(page.locator('[aria-invalid="true"]')).toHaveCount(0);
      const charts = await page.locator('.chart:visible').all();
      expect(charts).not.toHaveLength(0);
      for (const chart of charts) expect(await chart.evaluate(labelFaults)).toEqual([]);
    },
  );
}

test('a slider shows a billion dollars whole', async ({ page }) => {
  await open(page, '/examples/cd/?principal=1000000000');
  const shown = page.locator('.slider').getByText('$1,000,000,000');
  expect(await shown.evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
});
