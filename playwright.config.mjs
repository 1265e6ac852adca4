import { defineConfig } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from './tests/browser/support/chromium.ts';
import { isSweeping, MAIN_FLOW, SWEEP, SWEPT_SPECS } from './tests/sweeps.ts';

// Kept in the environment, so that the workers do not search again.
process.env.CHROMIUM_PATH = await findChromium();

export default defineConfig({
  testDir: 'tests',
  testMatch: '**/*.spec.ts',
  projects: [
    { testIgnore: SWEPT_SPECS, [isSweeping ? 'grep' : 'grepInvert']: new RegExp(SWEEP.tag) },
    {
      name: 'whole',
      testMatch: SWEPT_SPECS,
      [isSweeping ? 'grepInvert' : 'grep']: new RegExp(MAIN_FLOW.tag),
    },
  ],
  globalSetup: './tests/browser/support/start-server.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    baseURL: process.env.TEST_SITE,
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: QUIET_FLAGS },
  },
});
