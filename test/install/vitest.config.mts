import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.mts';

// Apart from `npm test`, since these take minutes and fetch packages.
export default defineConfig({
  ...base,
  test: { ...base.test, include: ['test/install/*.install.ts'], testTimeout: 1_200_000, hookTimeout: 1_200_000 },
});
