import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { _electron, expect, test, type ElectronApplication, type Page } from '@playwright/test';
import { lacks, ROOT } from '../../support/needs';
import { Desktop, type Place, type Reply } from './shell';

const REMEDY = 'Let Electron download, or set ELECTRON_OVERRIDE_DIST_PATH to a copy of it.';

/** Whether the tests can run in Electron. In CI they must. */
export function hasElectron(): boolean {
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY;
  return !lacks(process.env.BERYL_E2E_ELECTRON, REMEDY) && !lacks(hasDisplay, 'Install xvfb, or run with a display.');
}

/** Skips the test where there is no Electron. */
export function requireElectron(facility: string): void {
  test.skip(!hasElectron(), `${facility} needs Electron. ${REMEDY}`);
}

/** How to start the app with these files or switches. */
export function electronCommand(args: string[]) {
  const app = process.env.BERYL_E2E_APP ? [] : [ROOT];
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return { executablePath: process.env.BERYL_E2E_ELECTRON!, args: [...app, ...switches, ...args] };
}

/** The app in Electron. Only the system's file dialogs are answered from outside. */
export class ElectronShell extends Desktop {
  static async start(args: string[], place: Place): Promise<ElectronShell> {
    const app = await _electron.launch({ ...electronCommand(args), ...place, colorScheme: null });
    return new ElectronShell(app, await app.firstWindow());
  }

  private readonly pid: number;

  constructor(
    readonly app: ElectronApplication,
    page: Page,
  ) {
    super(page);
    this.pid = app.process().pid!;
  }

  async willPick(...paths: string[]) {
    await this.app.evaluate(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: filePaths[0] });
    }, paths);
  }

  /** Clicks the item of the native menu, once it is enabled. */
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

  ask(name: string, input: unknown = null) {
    return this.page.evaluate(
      (request) =>
        new Promise<Reply>((resolve) => {
          window.addEventListener('message', ({ data: { type, id, reply } }) => {
            if (type !== 'reply' || id !== request.id) return;
            resolve(reply.value instanceof Float64Array ? { ok: true, value: Array.from(reply.value) } : reply);
          });
          window.beryl.send(request);
        }),
      { id: -Math.random(), name, input },
    );
  }

  copyText(text: string) {
    return this.app.evaluate(({ clipboard }, copied) => clipboard.writeText(copied), text);
  }

  quit() {
    return this.app.close();
  }

  async kill() {
    const child = this.app.process();
    if (child.exitCode !== null || child.signalCode !== null) return;
    const exited = once(child, 'exit');
    child.kill('SIGKILL');
    await exited;
  }

  async stop() {
    await this.app.evaluate(({ app }) => void setTimeout(() => app.exit())).catch(() => undefined);
    await this.app.close().catch(() => undefined);
    // Chromium's own processes outlive a killed app for a moment, and go on writing to its profile.
    if (process.platform !== 'win32') spawnSync('pkill', ['-KILL', '-g', String(this.pid)]);
  }
}
