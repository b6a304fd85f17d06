import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Electron's executable, downloaded on first use, or undefined where it cannot be had. */
export function findElectron() {
  // In a child, because a failed download prints a stack trace.
  const { status, stdout } = spawnSync(process.execPath, ['-p', 'require("electron")'], {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: 600_000,
  });
  const path = stdout.trim().split('\n').at(-1);
  return status === 0 && existsSync(path) ? path : undefined;
}

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Chromium's own sandbox does not start as root. */
export const ROOT_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
