import { spawnSync } from 'node:child_process';
import { readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { expect, test } from 'vitest';
import { ROOT } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { copyCheckout, OUTSIDE_NPM, succeed } from './support';

const scratch = scratchFolder();
const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
const { engines, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

test.each(['electron-vite', 'vite', 'rolldown', '@vitejs/plugin-react'])('every Node in engines can run %s', (tool) => {
  expect(semver.subset(engines.node, packages[`node_modules/${tool}`].engines.node)).toBe(true);
});

test('a Node that cannot build is told which can', () => {
  const { status, stderr } = spawnSync(process.execPath, ['--no-experimental-require-module', 'scripts/prepare.mjs'], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`cannot build Beryl. Install Node ${engines.node}`)]);
});

test.skipIf(process.platform === 'win32')('npx beryl builds nothing, and still works after npm start has', async () => {
  const cwd = await copyCheckout(scratch.path('checkout'));
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  const options = { cwd, env: { ...OUTSIDE_NPM, npm_config_cache: scratch.path('cache') } };
  const builtAt = () => statSync(join(cwd, 'out/main/cli.js')).mtimeMs;

  // What npm ci and npm start run, in that order.
  for (const script of ['prepare', 'build']) {
    await succeed('npm', ['run', script], options);
    const before = builtAt();
    expect(await succeed('npx', ['--offline', 'beryl', '--version'], options)).toBe(`${version}\n`);
    expect(builtAt()).toBe(before);
  }
});
