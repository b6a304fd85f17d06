import { expect, test, vi } from 'vitest';
import { isSameFile } from '@main/files';
import { scratchFolder } from '../support/scratch';

// No such drive is at hand, so every file is given the inode that they report.
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, stat: async (...args) => Object.assign(await real.stat(...args), { ino: 0n }) };
});

const scratch = scratchFolder();

test('on a drive where every inode is 0, files are told apart by their paths', async () => {
  const [a, b] = ['a.las', 'b.las'].map((name) => scratch.write(name, 'same'));
  expect([await isSameFile(a, b), await isSameFile(a, `${scratch.folder}/./a.las`)]).toEqual([false, true]);
});
