import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // A test may start JVMs, and on a first run it waits for Maven to fetch a few hundred jars.
    testTimeout: 15 * 60_000,
    hookTimeout: 15 * 60_000,
    maxWorkers: 2,
    // Vitest would empty the style sheets that the HTML report imports as text.
    css: true,
  },
});
