import { chromium } from '@playwright/test';
import { serve } from '../../../src/cli/serve.ts';
import { findChromium, QUIET_FLAGS } from './chromium.ts';
import { open } from './site.ts';

// Retakes the link preview, the home screen's icons and the README's screenshot from the built site.

const server = await serve('dist', { port: 0, host: '127.0.0.1' });
const browser = await chromium.launch({ executablePath: await findChromium(), args: QUIET_FLAGS });
const baseURL = `http://127.0.0.1:${server.address().port}`;
const page = await browser.newPage({ baseURL });

await page.setViewportSize({ width: 1200, height: 630 });
await open(page, '/?formula.years=40');
await page.addStyleTag({
  content: `.site-header nav, .site-controls, .sliders, .diagram-says, .button-row, .story > p:not(:has(.field)), .example ~ *,
    .site-footer { display: none !important } body { padding: 28px 32px; font-size: 24px } .with-labels { height: 290px }`,
});
await page.screenshot({ path: 'public/social.png' });

for (const size of [192, 512]) {
  await page.setViewportSize({ width: size, height: size });
  await page.goto('/favicon.svg');
  await page.evaluate(() => (document.documentElement.style.background = '#faf7f0'));
  await page.screenshot({ path: `public/icon-${size}.png` });
}

const phone = await browser.newPage({
  baseURL,
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 1.5,
  reducedMotion: 'reduce',
});
const screens = [];
const keepScreen = async (selector) => {
  if (selector) await phone.locator(selector).evaluate((element) => element.scrollIntoView());
  if (selector) await phone.locator('.bar').waitFor();
  await phone.evaluate(() => document.activeElement.blur());
  screens.push((await phone.screenshot()).toString('base64'));
};
await open(phone, '/lessons/simple-and-compound/');
await phone.getByRole('slider', { name: 'Your guess' }).fill('40', { force: true });
await phone.getByText('Show the answer').first().click();
await keepScreen();
await phone.locator('.stepper input').fill('14');
await keepScreen('[data-diagram="half-year-blocks"]');
await phone.locator('[name="blank"]').fill('25');
await phone.locator('[name="blank"]').press('Enter');
await phone.locator('.blank-verdict[data-outcome]').waitFor();
await keepScreen('#the-first-two-half-years');

const frame = await browser.newPage({ viewport: { width: 1200, height: 800 }, deviceScaleFactor: 1.5 });
await frame.setContent(
  `<body style="display: flex; justify-content: space-evenly; margin: 30px 0; background: #e0d8c7">${screens
    .map((screen) => `<img width="360" style="border-radius: 14px" src="data:image/png;base64,${screen}">`)
    .join('')}`,
);
await frame.screenshot({ path: 'docs/screenshot.png' });

await browser.close();
server.close().closeAllConnections();
