import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { chromium, test, type Browser, type Page } from '@playwright/test';
import { WebSocket } from 'ws';
import type { Message } from '../../../src/core/contract';
import { decodeMessage, encodeMessage } from '../../../src/core/contract/wire';
import { findOnPath, lacks } from '../../support/needs';
import { startServer } from '../../support/serve';
import { Desktop, type Place, type Reply } from './shell';

const SCALE_SWITCH = '--force-device-scale-factor=';
const NATIVE_COMMANDS = ['plot.pdf', 'help.log', 'file.exit'];

function skipFor(facility: string): never {
  test.skip(true, `${facility} needs Electron.`);
  throw new Error('Playwright did not skip.');
}

/** Runs in the page, before its own scripts. */
function keepSocket() {
  window.WebSocket = class extends window.WebSocket {
    constructor(url: string) {
      super(url);
      window.berylSocket = this;
    }
  };
}

/** The app through `beryl serve`, in Chromium. */
export class BrowserShell extends Desktop {
  private picked: string[] | undefined;

  static async start(args: string[], place: Place): Promise<BrowserShell> {
    const executablePath =
      process.env.BERYL_E2E_CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
    test.skip(lacks(executablePath, 'Install chromium, or name a Chrome in BERYL_E2E_CHROMIUM.'));
    const scale = args.find((each) => each.startsWith(SCALE_SWITCH));
    const files = args.filter((each) => each !== scale);
    if (files.some((each) => each.startsWith('-'))) skipFor('A switch');

    const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
    const server = await startServer(files, place);
    const context = await browser.newContext({
      viewport: { width: 1440, height: 875 },
      deviceScaleFactor: Number(scale?.slice(SCALE_SWITCH.length) ?? 1),
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await context.addInitScript(keepSocket);
    const shell = new BrowserShell(browser, server, place.cwd, await context.newPage());
    await shell.page.goto(server.url.href);
    return shell;
  }

  constructor(
    private readonly browser: Browser,
    private readonly server: Awaited<ReturnType<typeof startServer>>,
    private readonly folder: string,
    page: Page,
  ) {
    super(page);
  }

  get app(): never {
    return skipFor('The main process');
  }

  async willPick(...paths: string[]) {
    // The page takes one typed path, or several files that it lists. It starts in the server's folder.
    if (paths.length > 1) for (const path of paths) copyFileSync(path, join(this.folder, basename(path)));
    // It fails only when the page closes.
    if (this.picked === undefined) this.answerPickers().catch(() => undefined);
    this.picked = paths;
  }

  private async answerPickers() {
    const field = this.page.getByRole('textbox', { name: /^(File|Folder) name or path$/ });
    for (;;) {
      await field.waitFor({ timeout: 0 });
      const picker = (await field.elementHandle())!;
      const paths = this.picked!;
      if (paths.length === 1) await picker.fill(paths[0]);
      else for (const path of paths) await this.button(basename(path)).click({ modifiers: ['Control'] });
      await picker.press('Enter');
      // Electron's stand-in for the system's dialog does not ask either.
      const replace = this.page
        .getByRole('dialog', { name: 'Replace the file?' })
        .getByRole('button', { name: 'Replace' });
      while (await picker.isVisible()) if (await replace.isVisible()) await replace.click();
    }
  }

  /** Delivers the message that the native menu sends, since the page's own menus do not show the ids. */
  async menu(id: string) {
    if (NATIVE_COMMANDS.includes(id)) skipFor(`The command ${id}`);
    await this.page.evaluate(
      (bytes) => window.berylSocket.dispatchEvent(new MessageEvent('message', { data: Uint8Array.from(bytes).buffer })),
      [...encodeMessage({ type: 'command', id })],
    );
  }

  resize(width: number, height: number) {
    return this.page.setViewportSize({ width, height });
  }

  async ask(name: string, input: unknown = null): Promise<Reply> {
    const { host, pathname, origin } = this.server.url;
    const socket = new WebSocket(`ws://${host}${pathname}socket`, { origin });
    await once(socket, 'open');
    const reply = await new Promise<Reply>((resolve) => {
      socket.on('message', (bytes: Buffer) => {
        const message = decodeMessage(bytes) as Message;
        if (message.type === 'reply') resolve(message.reply);
      });
      socket.send(encodeMessage({ id: 1, name, input }));
    });
    socket.close();
    return reply.value instanceof Float64Array ? { ok: true, value: Array.from(reply.value) } : reply;
  }

  copyText(text: string) {
    return this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  }

  quit() {
    return this.stop();
  }

  async kill() {
    await this.server.stop('SIGKILL');
    await this.browser.close();
  }

  async stop() {
    await this.browser.close();
    await this.server.stop();
  }
}
