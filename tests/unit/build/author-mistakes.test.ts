import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { workAuthored } from '../../../src/build/authoring/built-example';
import { expectChoices } from '../../../src/build/authoring/lesson-names';
import { expectLinked } from '../../../src/build/authoring/linked-names';
import { definitions } from '../../../src/catalog/all-examples';
import { typesetTex } from '../../../src/build/typeset/typeset';
import { isSweeping } from '../../sweeps';

test.each([
  [() => workAuthored('cds', {}, 'a.mdx'), /^a\.mdx: found the example "cds"; expected one of: .*\bcd\b/],
  [
    () => workAuthored('cd', { rat: 5 }, 'a.mdx'),
    /^a\.mdx: found the input "rat"; expected one of: principal, rate/,
  ],
  [() => workAuthored('cd', { years: 5000 }, 'a.mdx'), /^a\.mdx: Example "cd" refuses years=5000: .*100/],
  [() => expectLinked('/examples/cd/?rat=5&present=1', 'a.mdx'), /^a\.mdx: found the input "rat"/],
  [() => expectLinked('/lessons/cd-by-hand/?cd.rate=500', 'a.mdx'), /^a\.mdx: Example "cd" refuses rate=500/],
  [
    () => expectChoices(definitions.cd, 'method', 'hand ledgers', 'a.mdx'),
    /^a\.mdx: found the method choice "ledgers"/,
  ],
  [() => typesetTex('5% + 1', false, 'a.mdx'), /^a\.mdx: found a bare %.*expected \\%/],
])('a mistake names the file, what was found and what was expected (%#)', (mistake, message) => {
  expect(mistake).toThrow(message);
});

// Inside the checkout, so that the copy finds its packages.
const COPY = 'build/with-a-mistake';

test.runIf(isSweeping).each([
  ['content/examples/cd.mdx', '<Result name="balanse" />', 'found the result "balanse"; expected one of: '],
  ['content/lessons/loans.mdx', '$$\\frak{1}{$$', 'found "\\frak{1}{"; expected valid TeX'],
])('the build itself fails on a mistake in %s', { timeout: 300_000 }, (file, mistake, message) => {
  onTestFinished(() => rmSync(COPY, { recursive: true }));
  for (const part of [
    'src',
    'content',
    'tests/fixtures',
    'astro.config.mjs',
    'package.json',
    'tsconfig.json',
  ])
    cpSync(part, join(COPY, part), { recursive: true });
  appendFileSync(join(COPY, file), `\n${mistake}\n`);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [join(process.cwd(), 'node_modules/astro/bin/astro.mjs'), 'build'],
    {
      cwd: COPY,
      encoding: 'utf8',
      env: { PATH: process.env.PATH, NO_COLOR: '1', ASTRO_TELEMETRY_DISABLED: '1' },
    },
  );
  expect(stdout + stderr).toContain(`${file}: ${message}`);
  expect(status).toBe(1);
});
