import { globSync, readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Fails any test during which a page throws or breaks its security policy. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && problems.push(message.text()),
    );
    await use(page);
    expect(problems).toEqual([]);
  },
});

/** The path of every built page, such as "/faq/". */
export const builtPages = globSync('**/*.html', { cwd: 'dist' })
  .map((file) => `/${file.replaceAll('\\', '/').replace(/index\.html$/, '')}`)
  .sort();

export const lessonPages = builtPages.filter((path) => /^\/lessons\/.+/.test(path));

export const examplePages = builtPages.filter((path) => /^\/examples\/.+/.test(path));

export const builtHtml = (path) => readFileSync(`dist${path.replace(/\/$/, '/index.html')}`, 'utf8');

export const lessonWith = (id) =>
  lessonPages.find((path) => builtHtml(path).includes(`data-example="${id}"`));

/** The names of the inputs on an example's own page. */
export const inputsOn = (path) =>
  builtHtml(path)
    .match(/data-inputs="([^"]+)"/)[1]
    .split(' ');

/** Opens a page and waits until each of its examples is live. */
export async function open(page, path) {
  await page.goto(path);
  await expect(page.locator('[data-example]:not([data-ready])')).toHaveCount(0);
}

export function exampleOn(page, id) {
  const root = page.locator(`[data-example="${id}"]`);
  return {
    root,
    field: (name) => root.locator(`[name="${name}"]`),
    result: (name) => root.locator(`[data-result="${name}"]`).first(),
    button: (name) => root.getByRole('button', { name, exact: true }),
  };
}

export const openFolds = (page, selector = '.fold') =>
  page.locator(selector).evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));

/** The formula slots that nothing has filled. One before an x is empty by right, as 1x is written x. */
export const unfilledSlots = (root) =>
  root.locator('[data-slot]:empty').evaluateAll((slots) =>
    slots
      .filter((slot) => {
        const rest = new Range();
        rest.selectNodeContents(slot.closest('.formula'));
        rest.setStartAfter(slot);
        return !rest.toString().startsWith('x');
      })
      .map(({ dataset }) => dataset.slot),
  );

/** One at a time, because a drawer that fills moves the next one from under the pointer. */
export async function openDrawers(page) {
  await openFolds(page);
  for (const drawer of await page.locator('.drawer').all()) {
    await drawer.locator('summary').click();
    await expect(drawer.locator('[data-live] > *')).toBeVisible();
  }
}
