import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/{unit,topics}/**/*.test.ts'],
    setupFiles: ['tests/unit/seed.ts'],
    // The code under test is pure, so the files can share a worker and start sooner.
    isolate: false,
    // The default leaves a core idle, which on a small machine is half of them.
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
