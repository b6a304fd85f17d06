import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '@core/errors';
import { APP_ROOT, builtPath } from '../app-paths';
import type { Header } from './binary/header';
import { HOST_ARCHITECTURE } from './binary/read';
import type { LibraryFile } from './library-file';
import { findWine, wineEnvironment, winePath } from './wine';

/** How to start a helper that can load one kind of library. */
export interface Runtime {
  readonly id: string;
  /** For messages and reports. */
  readonly label: string;
  /** What to do when it does not start. */
  readonly remedy: string;
  readonly command: readonly [string, ...string[]];
  /** Where it boots. */
  readonly folder: string;
  readonly env: NodeJS.ProcessEnv;
  readonly usesWine?: boolean;
  /** A path as the helper must be given it. */
  readonly spell: (path: string) => string;
}

const HELPER = builtPath('main', 'dll-helper.js');
const HOST_FORMAT = process.platform === 'win32' ? 'pe' : process.platform === 'darwin' ? 'mach-o' : 'elf';
const KINDS: Record<Header['format'], string> = { pe: 'Windows DLL', elf: 'Linux library', 'mach-o': 'macOS library' };
const WIDTHS: Record<string, string> = { x86: '32-bit', x64: '64-bit' };

/** "32-bit Windows DLL", "arm64 Linux library". */
export function libraryKind({ format, architecture }: Pick<Header, 'format' | 'architecture'>): string {
  return `${WIDTHS[architecture] ?? architecture} ${KINDS[format]}`;
}

export function nativeRuntime(): Runtime {
  // The loader reads its search path once, at boot. "." follows the helper into the library's folder.
  const searchPath = ['.', process.env.LD_LIBRARY_PATH].filter(Boolean).join(':');
  return {
    id: 'native',
    label: "Beryl's own runtime",
    remedy: 'Install Beryl again, or in a checkout run "npm ci".',
    command: [process.execPath, HELPER],
    folder: dirname(HELPER),
    env: { ELECTRON_RUN_AS_NODE: '1', ...(HOST_FORMAT === 'elf' ? { LD_LIBRARY_PATH: searchPath } : {}) },
    spell: (path) => path,
  };
}

async function windowsRuntime(file: LibraryFile, architecture: 'x86' | 'x64'): Promise<Runtime> {
  const width = WIDTHS[architecture]!;
  const folder = join(process.env.BERYL_RUNTIMES || join(APP_ROOT, 'runtimes'), `win-${architecture}`);
  const [node, modules] = [join(folder, 'node.exe'), join(folder, 'modules')];
  const subject = `${file.name} is a ${libraryKind(file.header)}, which needs`;
  const remedy = `Run "npm run runtimes" in ${APP_ROOT}, or install Beryl again.`;
  if (!existsSync(node))
    throw new UserError(`${subject} the ${width} Windows runtime, and ${node} is missing. ${remedy}`);

  const common = { id: `win-${architecture}`, label: `the ${width} Windows runtime`, folder };
  if (HOST_FORMAT === 'pe') {
    return { ...common, remedy, command: [node, HELPER], env: { NODE_PATH: modules }, spell: (path) => path };
  }

  const wine = await findWine(architecture);
  const wineRemedy = `Install Wine with ${width} support, or set WINE to the path of one that has it.`;
  if (wine === undefined) {
    const cause = process.env.WINE ? `${process.env.WINE}, which WINE names, does not start` : 'none here starts';
    throw new UserError(`${subject} Wine, and ${cause}. ${wineRemedy}`);
  }
  return {
    ...common,
    id: `${common.id} ${wine}`,
    label: `${common.label} under Wine`,
    remedy: wineRemedy,
    command: [wine, node, winePath(HELPER)],
    env: { ...wineEnvironment(wine), NODE_PATH: winePath(modules) },
    usesWine: true,
    spell: winePath,
  };
}

/** The runtime that matches a library's header. Throws, with the remedy, where this machine has none. */
export async function runtimeFor(file: LibraryFile): Promise<Runtime> {
  const { format, architecture } = file.header;
  if (format === HOST_FORMAT && architecture === HOST_ARCHITECTURE) return nativeRuntime();
  if (format === 'pe' && (architecture === 'x86' || architecture === 'x64')) return windowsRuntime(file, architecture);
  const cause =
    format === HOST_FORMAT || format === 'pe'
      ? `is built for another processor (${architecture})`
      : `is a ${KINDS[format]} (${architecture})`;
  const wanted = `${KINDS[HOST_FORMAT]} for ${HOST_ARCHITECTURE}`;
  throw new UserError(`${file.name} ${cause}, which this computer cannot run. Build it as a ${wanted}.`);
}
