import { dirname } from 'node:path';
import { flipFuses, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import { beforeAll, describe, expect, test } from 'vitest';
import { findElectron } from '../../scripts/electron.mjs';
import { localElectron, packageApp } from '../../scripts/lib/package.mjs';
import { lacksCompiler } from '../support/libraries';
import { lacks, ROOT } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { succeed } from './support';

const scratch = scratchFolder();
const electron = findElectron();
const isSkipped =
  process.platform !== 'linux' ||
  lacksCompiler() ||
  lacks(electron, 'Let Electron download, or set ELECTRON_OVERRIDE_DIST_PATH.');

/** Marks the flows that packaging could break: helpers, workers, samples, the demo, the SDK, printing and a second launch. */
const TAG = '@packaged';

describe.skipIf(isSkipped)('the app packaged for Linux, away from the checkout', () => {
  const executable = scratch.path('linux-unpacked/beryl');
  beforeAll(() =>
    packageApp({ platform: 'linux', output: scratch.folder, settings: localElectron(dirname(electron)) }),
  );

  test('runs as Node, but takes neither NODE_OPTIONS nor a debugger', async () => {
    const fuses = await getCurrentFuseWire(executable);
    const { RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments } = FuseV1Options;
    const values = [RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments].map(
      (fuse) => fuses[fuse],
    );
    expect(String.fromCharCode(...values)).toBe('100');
  });

  test('passes the end-to-end flows', async () => {
    // Playwright drives the main process through the debugger.
    await flipFuses(executable, { version: FuseVersion.V1, [FuseV1Options.EnableNodeCliInspectArguments]: true });
    const env = { ...process.env, BERYL_E2E_APP: executable };
    expect(await succeed('npx', ['playwright', 'test', '--grep', TAG], { cwd: ROOT, env })).toMatch(/\d+ passed/);
  });
});
