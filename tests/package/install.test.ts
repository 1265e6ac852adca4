import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import lock from '../../package-lock.json' with { type: 'json' };

const checkout = process.cwd();

// A user's shell: without the checkout's tools, its Node or the settings that `npm run` passes down.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

const npm = (cwd, ...args) =>
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, env, encoding: 'utf8' });

const HEAD = execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim();
const lastCommit = () => `git+${pathToFileURL(checkout)}#${HEAD}`;

// A newcomer's checkout. The tarball is packed from it, so that no earlier build can stand in for its own.
const clone = mkdtempSync(join(tmpdir(), 'twice-a-year-clone-'));
after(() => rmSync(clone, { recursive: true }));
execFileSync('git', ['clone', '--quiet', '--no-checkout', checkout, clone]);
execFileSync('git', ['checkout', '--quiet', HEAD], { cwd: clone });

let packed;
const tarball = () => (packed ??= join(clone, npm(clone, 'pack').trim().split('\n').at(-1)));

for (const command of ['ci', 'install']) {
  test(`in a checkout, npm ${command} installs the tools and builds nothing`, () => {
    npm(clone, command, '--no-audit');
    assert.deepEqual(
      ['node_modules/astro', 'dist', 'build', '.astro'].filter((path) => existsSync(join(clone, path))),
      ['node_modules/astro'],
    );
  });
}

// The server's libraries and theirs, with none of the build tools.
const SERVER_PACKAGES = Object.entries(lock.packages)
  .flatMap(([path, { inBundle }]) => (inBundle && path.match(/^node_modules\/([^/]+)$/)?.[1]) || [])
  .sort();

const LOCAL = { flags: [], modules: 'node_modules', bin: 'node_modules/.bin' };
const GLOBAL = { flags: ['--global'], modules: 'lib/node_modules', bin: 'bin' };

for (const [how, specifier, { flags, modules, bin }] of [
  ['globally from npm pack, offline', tarball, { ...GLOBAL, flags: ['--global', '--offline'] }],
  ['in a folder from npm pack, offline', tarball, { ...LOCAL, flags: ['--offline'] }],
  ['in a folder from a git URL', lastCommit, LOCAL],
  ['globally from a git URL', lastCommit, GLOBAL],
]) {
  test(`installed ${how}, the command serves the site`, async (context) => {
    const folder = mkdtempSync(join(tmpdir(), 'twice-a-year-'));
    context.after(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'package.json'), '{}');
    npm(folder, 'install', ...flags, '--prefix', folder, '--no-audit', specifier());

    const packagesIn = (path) =>
      readdirSync(join(folder, modules, path)).filter((name) => !name.startsWith('.'));
    assert.deepEqual(packagesIn('.'), ['twice-a-year']);
    assert.deepEqual(packagesIn('twice-a-year/node_modules'), SERVER_PACKAGES);

    const command = join(folder, bin, 'twice-a-year');
    const server = spawn(command, ['--port', '0'], {
      cwd: folder,
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    context.after(() => server.kill());
    const [greeting] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const [site, port] = String(greeting).match(/http:\/\/127\.0\.0\.1:(\d+)\//);

    const lesson = await (await fetch(`${site}lessons/cd-by-hand/`)).text();
    assert.match(lesson, /data-result="balance" value="31230\.08"/);
    for (const path of [lesson.match(/_astro\/[^"]+\.js/)[0], 'pagefind/pagefind.js'])
      assert.match((await fetch(site + path)).headers.get('content-type'), /javascript/);
    assert.equal((await fetch(`${site}nowhere/`)).status, 404);

    const second = spawnSync(command, ['--port', port], { env, encoding: 'utf8', timeout: 30_000 });
    assert.equal(second.status, 1);
    assert.match(second.stderr, /already in use/);
  });
}
