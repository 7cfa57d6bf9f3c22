import { defineConfig } from 'vitest/config';

/** The checks that install from the registry, which are too slow for `npm test`. */
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.install.ts'],
    globalSetup: ['pack-fresh-clone.ts'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
  },
});
