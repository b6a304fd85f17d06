import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../electron.mjs';
import { findCompiler } from './compilers.cjs';

const SOURCES = join(ROOT, 'resources/installer');

/** Builds the beryl command for Windows into `folder`, which becomes bin. */
export function buildCommand(folder) {
  const compile = findCompiler('win32-x64');
  if (!compile) throw new Error('beryl.exe needs a C compiler. Install MinGW-w64, or Visual Studio Build Tools.');
  compile({ sources: [join(SOURCES, 'beryl.c')] }, join(folder, 'beryl.exe'));
  copyFileSync(join(SOURCES, 'beryl.cmd'), join(folder, 'beryl.cmd'));
}
