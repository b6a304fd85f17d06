import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { builtPath } from '../app-paths';
import { HOST_ARCHITECTURE } from './binary/read';

const COMPILERS: Partial<Record<NodeJS.Platform, string>> = {
  win32: 'Install Visual Studio Build Tools with the C++ workload, or MinGW-w64',
  darwin: 'Run "xcode-select --install"',
};

export const HOW_TO_GET_A_COMPILER = `The sample functions are built with a C compiler. ${
  COMPILERS[process.platform] ?? 'Install GCC or Clang (on Debian, "apt install g++")'
}, then run "npm run samples".`;

function builtFor(architecture: string): string[] {
  const folder = builtPath('samples', `${process.platform}-${architecture}`);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .filter((name) => /\.(dll|so|dylib)$/.test(name))
    .sort()
    .map((name) => join(folder, name));
}

/** The built samples that this machine can run, one build of each. Empty if there was no compiler. */
export function sampleLibraries(): string[] {
  const native = builtFor(HOST_ARCHITECTURE);
  return native.length === 0 && process.platform === 'win32' ? builtFor('x86') : native;
}
