import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { findElectron } from '../../scripts/electron.mjs';
import { CLI } from '../support/cli';
import { fixtureLibrary, lacksCompiler } from '../support/libraries';
import { lacks } from '../support/needs';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const electron = findElectron();
const isSkipped = lacksCompiler() || lacks(electron, 'Let Electron download, or set ELECTRON_OVERRIDE_DIST_PATH.');

// Electron has its own Node, and there the journal is kept in another way.
describe.skipIf(isSkipped)('under Electron', () => {
  const rows = Array.from({ length: 300_000 }, (_, row) => `${row} ${row / 4}`);
  const log = scratch.write(
    'long.las',
    `~V\nVERS. 2.0 :\nWRAP. NO :\n~C\nDEPT.M :\nGR.GAPI :\n~A\n${rows.join('\n')}\n`,
  );
  const run = (fixture: string, depth: number) => {
    const options = ['--input', 'GR', '--mnemonic', 'GR', '--param', `Depth=${depth}`, '--json'];
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    return spawnSync(electron, [CLI, 'run', fixture, log, ...options], { encoding: 'utf8', env, maxBuffer: 1 << 28 });
  };

  test('a run returns every result', () => {
    const { values } = JSON.parse(run(fixtureLibrary('crash'), 1e6).stdout).results[0];
    expect(values).toEqual(rows.map((_, row) => row / 4));
  });

  test.each([777, 277_777])('a crash at %d m names its very row, and prints once', (depth) => {
    const { stderr } = run(fixtureLibrary('crash'), depth);
    expect(stderr).toContain(`in Function at depth ${depth} m (row ${depth + 1}), with GR = ${depth / 4} GAPI;`);
    expect(stderr.match(/About to fail/g)).toHaveLength(1);
  });
});
