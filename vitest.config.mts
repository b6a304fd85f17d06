import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { alias } from './scripts/lib/aliases.mjs';

/** The emulated machine takes minutes on one core, so it starts first and the rest runs beside it. */
class GuestFirst extends BaseSequencer {
  async sort(files) {
    const usesGuest = ({ moduleId }) => Number(/(ia32\.test|windows\.install)\.ts$/.test(moduleId));
    return (await super.sort(files)).sort((a, b) => usesGuest(b) - usesGuest(a));
  }
}

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    // The Windows workflow enforces SEHOP for node.exe, and then sets this. Wine has no such policy.
    exclude: process.env.BERYL_TEST_SEHOP ? [] : ['test/dll/sehop.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    maxWorkers: '100%',
    sequence: { sequencer: GuestFirst },
    // Tests start real processes, and none of them asserts on speed.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
