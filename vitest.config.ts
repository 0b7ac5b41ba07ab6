import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // Only a guard against hangs: speed is the benchmarks' business.
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
