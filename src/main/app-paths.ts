import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

function findAppRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : findAppRoot(dirname(folder));
}

/** The folder with package.json, in a checkout and in an installed app alike. */
export const APP_ROOT = findAppRoot(__dirname);

/** A path in the build's output, such as `main/dll-helper.js`. */
export function builtPath(...parts: string[]): string {
  return join(APP_ROOT, 'out', ...parts);
}

export function resourcePath(...parts: string[]): string {
  return join(APP_ROOT, 'resources', ...parts);
}

function platformSettingsFolder(): string {
  if (process.platform === 'win32') return join(process.env.APPDATA ?? homedir(), 'Beryl');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Beryl');
  return join(process.env.XDG_CONFIG_HOME ?? join(homedir(), '.config'), 'beryl');
}

/** A path among the user's settings, recovery files and logs. BERYL_HOME moves them all. */
export function userPath(...parts: string[]): string {
  return join(process.env.BERYL_HOME || platformSettingsFolder(), ...parts);
}
