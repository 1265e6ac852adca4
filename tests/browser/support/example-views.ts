import { exampleOn, expect, open } from './site.ts';

export async function expectLiveInNarrowEmbed(page, id, query, name, value) {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page, `/embed/${id}/?${query}`);
  await expect(exampleOn(page, id).result(name)).toHaveAttribute('value', value);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
}

export async function expectHiddenUntilAnswersShow(page, path, verdict) {
  await open(page, `/examples/${path}&present=1`);
  const words = page.getByText(verdict, { exact: true });
  await expect(words).toHaveCSS('font-size', '0px');
  await page.getByRole('button', { name: 'Show answers' }).click();
  await expect(words).not.toHaveCSS('font-size', '0px');
}
