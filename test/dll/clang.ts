import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath, lacks, ROOT } from '../support/needs';

export function lacksClang(): boolean {
  return lacks(findOnPath('clang') && findOnPath('lld'), 'Install Clang and its linker (on Debian, clang and lld).');
}

/** Builds freestanding.cpp for a Clang target such as i686-pc-windows-msvc. */
export function crossBuild(folder: string, name: string, triple: string, ...flags: string[]): string {
  mkdirSync(folder, { recursive: true });
  const link = triple.includes('msvc') ? ['-Wl,-noentry'] : [];
  const source = join(ROOT, 'test/dll/fixtures/freestanding.cpp');
  const options = [
    '-shared',
    '-nostdlib',
    '-nostdinc',
    '-O2',
    '-Wno-extern-initializer',
    '-fuse-ld=lld',
    ...link,
    ...flags,
  ];
  execFileSync('clang', [`--target=${triple}`, ...options, source, '-o', join(folder, name)]);
  return join(folder, name);
}
