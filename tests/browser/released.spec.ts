import { listedIn, recordIn } from '../support/records';
import { sweepUnless } from '../sweeps';
import { builtHtml, exampleOn, expect, open, test } from './support/site';

// The fixtures are promises: add to them, and never change an entry.
const links = listedIn('released-links.json');
const anchors = recordIn('released-anchors.json').entries;

for (const { link, example, figures } of links) {
  test(
    `${link} still gives the same figures`,
    sweepUnless(link, links[0].link, links[4].link),
    async ({ page }) => {
      await open(page, link);
      await expect(page.locator('[data-stale]')).toHaveCount(0);
      for (const [name, value] of Object.entries(figures))
        await expect(exampleOn(page, example).result(name)).toHaveAttribute('value', value);
      const { hash } = new URL(page.url());
      if (hash) await expect(page.locator(hash)).toBeInViewport();
    },
  );
}

test('every released page is still there, with its anchors', () => {
  for (const [path, ids] of Object.entries(anchors)) {
    const html = builtHtml(path);
    expect(
      ids.split(' ').filter((id) => id && !html.includes(` id="${id}"`)),
      path,
    ).toEqual([]);
  }
});
