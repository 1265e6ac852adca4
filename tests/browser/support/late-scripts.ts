/** Opens a page with its scripts held back, and gives the function that lets them through. */
export async function openHeld(page, path, files = '*.js') {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(`**/_astro/${files}`, (route) => promise.then(() => route.continue()));
  await page.goto(path, { waitUntil: 'commit' });
  await page.locator('footer').waitFor();
  return resolve;
}

/** Opens a page whose scripts come only after its fonts and first paint, and adds up what moves from then on. */
export async function shiftFromScripts(page, path, ready) {
  const release = await openHeld(page, path);
  const painted = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await painted();
  // A stand-in font that this machine lacks fails to load.
  await page.evaluate(() => Promise.allSettled([...document.fonts].map((font) => font.load())));
  await painted();
  await page.evaluate(() => {
    globalThis.moved = 0;
    new PerformanceObserver((list) =>
      list.getEntries().forEach(({ value }) => (globalThis.moved += value)),
    ).observe({
      type: 'layout-shift',
    });
  });
  release();
  await page.locator(ready).first().waitFor();
  await painted();
  return page.evaluate(() => globalThis.moved);
}
