import { execFile } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** Debian keeps wine64 off the path, and its `wine` needs a kernel that runs 32-bit code. */
const CANDIDATES = { x86: ['wine'], x64: ['wine64', '/usr/lib/wine/wine64', 'wine'] };

/** No prompts to install Mono or Gecko, no crash dialog, and no entries in the desktop's menus. */
const DISABLED = 'mscoree,mshtml=;winedbg.exe,winemenubuilder.exe=d';

function starts(command: string): Promise<boolean> {
  return new Promise((resolve) => {
    execFile(command, ['--version'], (error, stdout) => resolve(error === null && /\d/.test(stdout)));
  });
}

const working = new Set<string>();

/** The Wine that WINE names, else the first usual one that starts. */
export async function findWine(architecture: 'x86' | 'x64'): Promise<string | undefined> {
  for (const command of process.env.WINE ? [process.env.WINE] : CANDIDATES[architecture]) {
    if (working.has(command) || (await starts(command).catch(() => false))) {
      working.add(command);
      return command;
    }
  }
  return undefined;
}

/** Beryl keeps its own prefix, so that it changes nothing in the user's. Wine fills it on first use. */
function ownPrefix(): string {
  const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'beryl');
  mkdirSync(folder, { recursive: true });
  return join(folder, 'wine');
}

export function wineEnvironment(wine: string): NodeJS.ProcessEnv {
  const { WINEPREFIX, WINEDEBUG, WINEDLLOVERRIDES, LC_ALL, LC_CTYPE, LANG } = process.env;
  return {
    WINEPREFIX: WINEPREFIX || ownPrefix(),
    WINEDEBUG: WINEDEBUG ?? '-all',
    WINEDLLOVERRIDES: WINEDLLOVERRIDES ? `${DISABLED};${WINEDLLOVERRIDES}` : DISABLED,
    // A new prefix may claim to be Windows 7, which Node refuses.
    NODE_SKIP_PLATFORM_CHECK: '1',
    // Otherwise Wine starts its own services with the 32-bit loader.
    ...(isAbsolute(wine) && wine.endsWith('wine64') ? { WINELOADER: wine } : {}),
    // Wine decodes file names by the locale.
    ...(/utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || '') ? {} : { LC_ALL: 'C.UTF-8' }),
  };
}

export function winePath(path: string): string {
  return `Z:${path.replaceAll('/', '\\')}`;
}
