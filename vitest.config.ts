import { configDefaults, defineConfig } from 'vitest/config';

// nx forces colour on its tasks, and the programs that tests start would print it into their results.
delete process.env.FORCE_COLOR;

/** A test belongs to the first tier whose pattern it matches. */
const TIERS = Object.entries({
  browser: '{packages,apps,tools}/**/*.browser.test.{ts,tsx}',
  package: 'tools/packaging/**/*.test.ts',
  slow: '{packages,apps,tools}/**/*.slow.test.{ts,tsx}',
  unit: '{packages,apps,tools}/**/*.test.{ts,tsx}',
});

export default defineConfig({
  test: {
    // These limits only catch a hang: speed is shown by the benchmarks.
    testTimeout: 120_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
    projects: TIERS.map(([name, pattern], k) => ({
      extends: true,
      test: {
        name,
        include: [pattern],
        // A new process for each small file would take longer than the tests, so unit tests leave no global changed.
        isolate: name !== 'unit',
        exclude: [...configDefaults.exclude, ...TIERS.slice(0, k).map(([, earlier]) => earlier)],
      },
    })),
  },
});
