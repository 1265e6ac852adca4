import { gzipSync } from 'node:zlib';

export const median = (values) => {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
};

async function fileOf(response) {
  const body = await response.body();
  const type = response.request().resourceType();
  // A font is compressed already, and is sent as it is.
  return {
    name: response.url().split('/').at(-1),
    type,
    bytes: (type === 'font' ? body : gzipSync(body)).length,
  };
}

/** A screen at a time, so that whatever loads on coming into view does. */
async function scrollThrough() {
  for (let top = 0; top < document.documentElement.scrollHeight; top += innerHeight) {
    scrollTo(0, top);
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  }
  await document.fonts.ready;
}

/** What a first visit has loaded once the page is live and has been read to its end, in gzipped bytes. */
export async function firstVisit(browser, baseURL, path) {
  const page = await browser.newPage({ baseURL, viewport: { width: 360, height: 740 } });
  const requests = [];
  page.on('request', (request) => requests.push(request.response().then(fileOf)));
  await page.goto(path);
  await page.waitForFunction(() => !document.querySelector('[data-example]:not([data-ready])'));
  let files = [];
  // What arrives late can ask for more.
  do {
    files = await Promise.all(requests);
    await page.evaluate(scrollThrough);
  } while (files.length < requests.length);
  const inline = await page.locator('script:not([src]):not([type$="json"])').allTextContents();
  await page.close();

  const sum = (type) =>
    files.reduce((total, file) => total + (!type || file.type === type ? file.bytes : 0), 0);
  // Inline scripts count as script too. They are in the page, so the total has them once.
  const script = sum('script') + gzipSync(inline.join('')).length;
  return { files, page: sum('document'), script, fonts: sum('font'), total: sum() };
}
