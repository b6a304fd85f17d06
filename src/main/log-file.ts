import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { userPath } from './app-paths';

const ROTATE_AT_BYTES = 1 << 20;

export function logFilePath(): string {
  return userPath('beryl.log');
}

/** Written at once, since the process may be about to die. */
export function writeLog(level: 'info' | 'warning' | 'error', text: string): void {
  const path = logFilePath();
  try {
    mkdirSync(userPath(), { recursive: true });
    if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > ROTATE_AT_BYTES) renameSync(path, `${path}.old`);
    appendFileSync(path, `${new Date().toISOString()} ${level} ${text.replaceAll('\n', '\n  ')}\n`);
  } catch {
    // There is nowhere left to report this, and it must not stop the work.
  }
}
