import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { findOnPath } from '../browser/support/chromium.ts';
import { listening } from '../browser/support/listening.ts';

export const KEYS = { enter: '\uE007', escape: '\uE00C' };

/** Repeats a check until it passes, and gives its last failure if it never does. */
export async function eventually(check) {
  for (let triesLeft = 300; ; triesLeft--) {
    try {
      return await check();
    } catch (error) {
      if (!triesLeft) throw error;
      await pause(100);
    }
  }
}

/** A home folder whose GTK theme lets the window be as narrow as a phone. */
function makeHome() {
  const home = mkdtempSync(join(tmpdir(), 'webkit-'));
  mkdirSync(join(home, '.config/gtk-3.0'), { recursive: true });
  writeFileSync(join(home, '.config/gtk-3.0/gtk.css'), '* { min-width: 0; padding: 0; margin: 0; }');
  return home;
}

/** Starts Debian's WebKit on a virtual screen. Playwright cannot drive it, so this speaks WebDriver. */
export async function launchWebKit() {
  for (const program of ['WebKitWebDriver', 'xvfb-run', 'xauth'])
    assert.ok(findOnPath([program]), `Found no ${program}. Install webkit2gtk-driver, xvfb and xauth.`);

  const origin = await listening(undefined, (free) => free);
  const home = makeHome();
  // In a process group of its own, so that the screen and the browser end with it.
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${new URL(origin).port}`], {
    env: { PATH: process.env.PATH, HOME: home },
    detached: true,
    stdio: 'ignore',
  });
  process.once('exit', () => {
    if (driver.exitCode === null) process.kill(-driver.pid);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });
  driver.unref();

  async function request(method, path, body) {
    const response = await fetch(origin + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    assert.ok(response.ok, `${path}: ${value?.error} ${value?.message}`);
    return value;
  }

  await eventually(() => request('GET', '/status'));
  const session = `/session/${(await request('POST', '/session', { capabilities: {} })).sessionId}`;
  const send = (path, body = {}) => request('POST', session + path, body);
  const run = (script, ...args) =>
    send('/execute/sync', { script: `return (${script})(...arguments)`, args });
  const find = (selector) =>
    eventually(async () => {
      const element = await run((selector) => document.querySelector(selector), selector);
      assert.ok(element, `Found no ${selector}.`);
      return element;
    });

  async function act(selector, action, body) {
    const element = await find(selector);
    await run((target) => target.scrollIntoView({ block: 'center', behavior: 'instant' }), element);
    await send(`/element/${Object.values(element)[0]}/${action}`, body);
  }

  return {
    run,
    find,
    goto: (url) => send('/url', { url }),
    resize: (width, height) => send('/window/rect', { width, height }),
    enterFrame: async (selector) => send('/frame', { id: await find(selector) }),
    read: async (selector, script) => run(script, await find(selector)),
    click: (selector) => act(selector, 'click'),
    /** Types over what a field holds. */
    async type(selector, text) {
      // In another origin's frame, WebKit gives the focus only to a click.
      await act(selector, 'click');
      await run((field) => field.select(), await find(selector));
      await act(selector, 'value', { text });
    },
    close: () => request('DELETE', session),
  };
}
