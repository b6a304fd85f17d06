import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findElectron, hasDisplay } from '../../../scripts/electron.mjs';

/** Finds Electron once, and starts a virtual display where there is none. Without either, the tests use a browser. */
export default async function setUp() {
  process.env.BERYL_E2E_ELECTRON = process.env.BERYL_E2E_APP ?? findElectron() ?? '';
  if (hasDisplay()) return undefined;

  const display = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '2560x1440x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await Promise.race([once(display.stdout, 'data'), once(display, 'exit').then(() => [])]).catch(
    () => [],
  );
  if (number) process.env.DISPLAY = `:${String(number).trim()}`;
  return () => display.kill();
}
