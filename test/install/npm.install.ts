import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { lacksCompiler } from '../support/libraries';
import { findOnPath, lacks, ROOT } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { NATIVE_TARGET, libraryExtension } from '../../scripts/lib/compilers.cjs';
import { copyCheckout, OUTSIDE_NPM, succeed } from './support';

const scratch = scratchFolder();
const browserPath = findOnPath('chromium', 'chromium-browser', 'google-chrome');
const LOG = '~V\nVERS. 2.0 :\nWRAP. NO :\n~C\nDEPT.M :\nWFDE.G/C3 :\nDEVI.DEG :\n~A\n1000 0.9 60\n1001 1 0\n';
const env = OUTSIDE_NPM;

const isSkipped = process.platform === 'win32' || lacksCompiler() || lacks(browserPath, 'Install Chromium.');

describe.skipIf(isSkipped)('installed by npm outside the checkout', () => {
  const source = scratch.path('source');
  const git = (...args: string[]) => succeed('git', args, { cwd: source });

  // A repository of the working tree as it is, with nothing built.
  beforeAll(async () => {
    await copyCheckout(source);
    await git('init', '--quiet');
    await git('add', '.');
    await git(
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.com',
      'commit',
      '--quiet',
      '--no-gpg-sign',
      '-m',
      'Test',
    );
  });

  async function pack() {
    symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'));
    const printed = await succeed('npm', ['pack', '--silent'], { cwd: source, env });
    return join(source, printed.trim().split('\n').at(-1)!);
  }

  test.each([
    ['npm pack', pack],
    ['a git URL', async () => `git+${pathToFileURL(source)}`],
  ])('from %s, beryl run and beryl serve work', async (name, specifier) => {
    const cwd = scratch.path(name);
    mkdirSync(cwd);
    scratch.write(`${name}/package.json`, '{}');
    await succeed('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', await specifier()], { cwd, env });

    const beryl = join(cwd, 'node_modules/.bin/beryl');
    const sample = `node_modules/beryl/out/samples/${NATIVE_TARGET}/deviation_correction${libraryExtension(NATIVE_TARGET)}`;
    const log = scratch.write('well.las', LOG);
    const run = await succeed(beryl, ['run', sample, log, '--input', 'WFDE', '--input', 'DEVI', '--json'], { cwd });
    expect(JSON.parse(run).results[0].values).toEqual([expect.closeTo(1800, 9), 1000]);

    const server = spawn(beryl, ['serve', log], { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
    const browser = await chromium.launch({ executablePath: browserPath });
    try {
      const [address] = await once(server.stdout, 'data');
      const page = await browser.newPage();
      await page.goto(String(address).trim());
      await page.getByRole('treeitem', { name: /WFDE/ }).waitFor({ timeout: 120_000 });
    } finally {
      await browser.close();
      server.kill('SIGKILL');
    }
  });
});
