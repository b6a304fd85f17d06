import { basename, dirname, join } from 'node:path';
import type { Command } from 'commander';
import { print } from '../terminal';

const EXTENSIONS: Partial<Record<NodeJS.Platform, string>> = { win32: '.dll', darwin: '.dylib' };

async function create(path: string): Promise<void> {
  const { libraryStem, writeTemplate } = await import('../../dll/template');
  const name = basename(path);
  const folder = await writeTemplate(dirname(path), name);
  const library = join('build', libraryStem(name) + (EXTENSIONS[process.platform] ?? '.so'));
  print(`Created ${folder}. Edit function.cpp, then run in that folder:\n`);
  print(`  cmake -B build\n  cmake --build build --config Release\n  beryl check ${library}\n`);
  print('Its README.md has the commands for other compilers, and for 32 bits.');
}

export function addNew(program: Command): void {
  program
    .command('new')
    .description('write a folder with a user function that is ready to build')
    .argument('<name>', "the function's name, and the folder to create")
    .action(create);
}
