import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { findElectron, hasDisplay, ROOT, ROOT_FLAGS } from './electron.mjs';

const files = process.argv.slice(2);
const electron = hasDisplay() ? findElectron() : undefined;
if (!electron) {
  const cause = hasDisplay() ? 'Electron could not be downloaded' : 'There is no display for Electron';
  console.error(`${cause}, so Beryl serves the same window to a browser.`);
}

const [command, ...args] = electron
  ? [electron, ...ROOT_FLAGS, ROOT]
  : [process.execPath, join(ROOT, 'out/main/cli.js'), 'serve', ...(hasDisplay() ? ['--open'] : [])];
// Editors built on Electron set this for their terminals, and it would turn the app into plain Node.
delete process.env.ELECTRON_RUN_AS_NODE;
const child = spawn(command, [...args, ...files], { stdio: 'inherit', cwd: process.env.INIT_CWD });
child.on('exit', (status) => process.exit(status ?? 1));
process.on('SIGTERM', () => child.kill('SIGTERM'));
// Ctrl+C reaches the child by itself, which then needs a moment to keep unsaved work.
process.on('SIGINT', () => undefined);
