import { defineConfig } from 'vitest/config';

/** All of their tests are slow, so `npm test` does not even load them. */
const SLOW_FILES = ['test/{package,real}/**', 'test/bad-input/hostile.test.ts'];

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: mode === 'all' ? [] : SLOW_FILES,
    env: mode === 'all' ? { JARCLASH_SLOW: '1' } : {},
    // Some files hold slow tests alone.
    passWithNoTests: mode !== 'all',
    globalSetup: 'test/support/global-setup.ts',
    // A test may start JVMs, and on a first run it waits for Maven to fetch a few hundred jars.
    testTimeout: 15 * 60_000,
    hookTimeout: 15 * 60_000,
    maxWorkers: 2,
    // Loading src/ anew for each file would take longer than most files' tests.
    isolate: false,
    // Vitest would empty the style sheets that the HTML report imports as text.
    css: true,
  },
}));
