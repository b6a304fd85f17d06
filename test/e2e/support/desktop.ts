import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, test as base, expect, type ElectronApplication, type Page } from '@playwright/test';
import { lacks, ROOT } from '../../support/needs';
import { BerylWindow } from './window';

/** The real app in Electron. Only the system's file dialogs are answered from outside. */
export class Desktop extends BerylWindow {
  constructor(
    readonly app: ElectronApplication,
    page: Page,
  ) {
    super(page);
  }

  /** Makes the next file dialogs answer with these paths. */
  async willPick(...paths: string[]) {
    await this.app.evaluate(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: filePaths[0] });
    }, paths);
  }

  /** Clicks an item of the native menu, by its command's id, once it is enabled. */
  async menu(id: string) {
    const click = () =>
      this.app.evaluate(({ Menu }, itemId) => {
        const item = Menu.getApplicationMenu()?.getMenuItemById(itemId);
        if (item?.enabled) item.click();
        return Boolean(item?.enabled);
      }, id);
    await expect.poll(click, { message: `the menu item ${id}` }).toBe(true);
  }

  async resize(width: number, height: number) {
    await this.app.evaluate(({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size), [
      width,
      height,
    ] as const);
  }

  /** Makes a call of the contract as the page does, and returns the reply. Samples come as plain arrays. */
  ask(name: string, input: unknown = null) {
    return this.page.evaluate(
      (request) =>
        new Promise<{ ok: boolean; value?; message?: string }>((resolve) => {
          window.addEventListener('message', ({ data: { type, id, reply } }) => {
            if (type !== 'reply' || id !== request.id) return;
            resolve(reply.value instanceof Float64Array ? { ok: true, value: Array.from(reply.value) } : reply);
          });
          window.beryl.send(request);
        }),
      { id: -Math.random(), name, input },
    );
  }

  async state() {
    return (await this.ask('getState')).value;
  }

  /** The newest channel of that name, with `samples` and `positions` in their stored units and NaN for absent. */
  async channel(mnemonic: string) {
    const find = async () => (await this.state()).doc.channels.findLast((channel) => channel.mnemonic === mnemonic);
    await expect.poll(find, { message: `the channel ${mnemonic}` }).toBeDefined();
    const channel = await find();
    const read = async ({ id }): Promise<number[]> => (await this.ask('readColumn', { id })).value;
    return { ...channel, samples: await read(channel.values), positions: await read(channel.index.values) };
  }

  async kill() {
    const child = this.app.process();
    if (child.exitCode !== null || child.signalCode !== null) return;
    const exited = once(child, 'exit');
    child.kill('SIGKILL');
    await exited;
  }
}

interface Fixtures {
  /** A path in a folder of the test's own. */
  scratch: (...parts: string[]) => string;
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
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },

  launch: async ({ scratch }, use, testInfo) => {
    const executablePath = process.env.BERYL_E2E_ELECTRON;
    test.skip(lacks(executablePath, 'Let Electron download, or set ELECTRON_OVERRIDE_DIST_PATH to a copy of it.'));
    test.skip(lacks(process.platform !== 'linux' || process.env.DISPLAY, 'Install xvfb, or run with a display.'));
    const started: Desktop[] = [];
    await use(async (...args) => {
      const app = await _electron.launch({
        executablePath,
        args: [
          ...(process.env.BERYL_E2E_APP ? [] : [ROOT]),
          ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
          ...args,
        ],
        cwd: scratch(),
        colorScheme: null,
        env: { ...process.env, BERYL_HOME: scratch('home') },
      });
      const desktop = new Desktop(app, await app.firstWindow());
      started.push(desktop);
      await expect(desktop.page.getByRole('main')).toBeVisible();
      return desktop;
    });
    for (const desktop of started) {
      if (testInfo.status !== testInfo.expectedStatus) {
        await desktop.page
          .screenshot({ path: testInfo.outputPath('failure.png'), timeout: 5000 })
          .catch(() => undefined);
      }
      await desktop.app.evaluate(({ app }) => void setTimeout(() => app.exit())).catch(() => undefined);
      await desktop.app.close().catch(() => undefined);
    }
    expect(started.flatMap(({ errors }) => errors)).toEqual([]);
  },

  demo: async ({ launch }, use) => {
    const desktop = await launch();
    await desktop.openDemo();
    await use(desktop);
  },
});

export { expect };
