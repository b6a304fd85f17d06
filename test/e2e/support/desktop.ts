import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { BrowserShell } from './browser-shell';
import { ElectronShell, hasElectron } from './electron-shell';
import type { Desktop } from './shell';

interface Fixtures {
  /** A path in a folder of the test's own. */
  scratch: (...parts: string[]) => string;
  /** Runs in a browser even where there is Electron. */
  inBrowser: boolean;
  /** Starts the app, with files or switches. Every start in one test shares its settings. */
  launch: (...args: string[]) => Promise<Desktop>;
  /** The app, started with the demo well open. */
  demo: Desktop;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  scratch: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'beryl-e2e-'));
    await use((...parts) => join(folder, ...parts));
    // Unlike rmSync, this lists the folder again at each try, and so finds what an ending process wrote last.
    await rm(folder, { recursive: true, force: true, maxRetries: 10 });
  },

  inBrowser: [false, { option: true }],

  launch: async ({ scratch, inBrowser }, use, testInfo) => {
    const shell = inBrowser || !hasElectron() ? BrowserShell : ElectronShell;
    const started: Desktop[] = [];
    await use(async (...args) => {
      const desktop = await shell.start(args, { cwd: scratch(), env: { ...process.env, BERYL_HOME: scratch('home') } });
      started.push(desktop);
      await expect(desktop.page.getByRole('main', { includeHidden: true })).toBeVisible();
      return desktop;
    });
    for (const desktop of started) {
      if (testInfo.status !== testInfo.expectedStatus) {
        await desktop.page
          .screenshot({ path: testInfo.outputPath('failure.png'), timeout: 5000 })
          .catch(() => undefined);
      }
      await desktop.stop();
    }
    expect(started.flatMap(({ errors }) => errors)).toEqual([]);
  },

  demo: async ({ launch }, use) => {
    const desktop = await launch();
    await desktop.openDemo();
    await use(desktop);
  },
});

export { expect, type Desktop };
