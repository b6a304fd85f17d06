import { defineConfig } from 'vitest/config';
import { alias } from './electron.vite.config.mts';

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // Tests start real processes, and none of them asserts on speed.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
