import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { findElectron, ROOT, ROOT_FLAGS } from '../../scripts/electron.mjs';

/**
 * Makes a call of the contract from the page, as the window does, and times it there: to its reply, and until the
 * window has painted what it changed.
 */
function callInPage({ name, input }) {
  if (!window.benchReplies) {
    window.benchReplies = new Map();
    window.addEventListener(
      'message',
      ({ data }) => data.type === 'reply' && window.benchReplies.get(data.id)?.(data.reply),
    );
  }
  const id = -Math.random();
  const start = performance.now();
  return new Promise((resolve, reject) => {
    window.benchReplies.set(id, ({ ok, value, message }) => {
      window.benchReplies.delete(id);
      const time = performance.now() - start;
      if (!ok) return reject(new Error(message));
      requestAnimationFrame(() => setTimeout(() => resolve({ value, time, painted: performance.now() - start })));
    });
    window.beryl.send({ id, name, input });
  });
}

/** Starts the real app with settings of its own, gives it to `work`, and closes it. Needs a display. */
export async function withApp(args, work) {
  const executablePath = findElectron();
  if (!executablePath) throw new Error('Electron is missing. Let it download, or set ELECTRON_OVERRIDE_DIST_PATH.');
  const home = mkdtempSync(join(tmpdir(), 'beryl-bench-'));
  const env = { ...process.env, BERYL_HOME: home };
  const app = await _electron.launch({ executablePath, args: [ROOT, ...ROOT_FLAGS, ...args], env });
  try {
    const page = await app.firstWindow();
    await page.getByRole('main').waitFor();
    const timed = (name, input = null) => page.evaluate(callInPage, { name, input });
    return await work({ app, page, home, timed, call: async (name, input) => (await timed(name, input)).value });
  } finally {
    await app.evaluate(({ app }) => void setTimeout(() => app.exit())).catch(() => undefined);
    await app.close().catch(() => undefined);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
