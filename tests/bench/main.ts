import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { serve } from '../../src/cli/serve.ts';
import { findChromium, QUIET_FLAGS } from '../browser/support/chromium.ts';
import { classPage } from './class.ts';
import { edits, largest, scaling } from './edits.ts';
import { lighthouseScores } from './lighthouse.ts';
import { weight } from './weight.ts';

const PARTS = { weight, edits, scaling, largest, class: classPage, lighthouse: lighthouseScores };

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`Found "${unknown}"; expected any of: ${Object.keys(PARTS).join(', ')}.`);

const server = await serve('dist', { port: 0, host: '127.0.0.1' });
const executablePath = await findChromium();
const browser = await chromium.launch({ executablePath, args: QUIET_FLAGS });
const site = `http://127.0.0.1:${server.address().port}`;
console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);

for (const name of asked.length ? asked : Object.keys(PARTS)) {
  const page = await browser.newPage({ baseURL: site, viewport: { width: 1280, height: 800 } });
  console.log(`\n${name}`);
  console.table(await PARTS[name](page, { site, executablePath }));
  await page.close();
}

await browser.close();
server.close().closeAllConnections();
