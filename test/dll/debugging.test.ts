import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, onTestFinished, test } from 'vitest';
import { keepHelpersWarm } from '@main/dll/library';
import { NATIVE_TARGET } from '../../scripts/lib/compilers.cjs';
import { CLI } from '../support/cli';
import { fixtureLibrary, lacksCompiler } from '../support/libraries';
import { scratchFolder } from '../support/scratch';
import { lacksWindows64, openFixture, rowsOf } from './support';

const scratch = scratchFolder();
const ONE_ROW = rowsOf([1], [[1]], [0]);

describe.skipIf(lacksCompiler())('a library that is held for a debugger', async () => {
  const targets = (await lacksWindows64()) ? [NATIVE_TARGET] : [NATIVE_TARGET, 'win32-x64'];
  test.each(targets)('for %s gives the process id that it sees itself, once a job', async (target) => {
    onTestFinished(keepHelpersWarm());
    const library = await openFixture('habits-naming', target);
    const held: number[] = [];
    const control = { onHold: async (processId: number) => void held.push(processId) };
    const seen = [await library.evaluate(ONE_ROW, control), await library.evaluate(ONE_ROW, control)];
    expect(seen.map(([processId]) => [processId])).toEqual([held, held]);
    expect((await library.evaluate(ONE_ROW, {}))[0]).not.toBe(held[0]);
  });

  test('has no time limit', async () => {
    const rows = rowsOf([1, 2, 3, 4, 5, 6], [[1, 1, 1, 1, 1, 1]], [1]);
    const onHold = () => new Promise<void>((resolve) => setTimeout(resolve, 200));
    const values = await (await openFixture('habits-slow')).evaluate(rows, { onHold, timeoutSeconds: 0.001 });
    expect(values.at(-1)).toBe(2);
  });

  test('is loaded but not yet called, and can be cancelled', async () => {
    let output = '';
    const onOutput = (text: string) => (output += text);
    for (const place of ['getter', 'load']) {
      const own = new AbortController();
      const run = openFixture(`fault-${place}`, NATIVE_TARGET, {
        onOutput,
        signal: own.signal,
        onHold: () => new Promise<void>(() => own.abort()),
      });
      await expect(run).rejects.toMatchObject({ code: 'cancelled' });
      expect(output).toBe(place === 'load' ? 'About to fail\n' : '');
    }
  });

  test('by beryl run --debug goes on at Enter', async () => {
    const log = scratch.write('pass.csv', 'Depth (m),A\n1,1\n');
    const app = spawn(process.execPath, [
      CLI,
      'run',
      fixtureLibrary('habits-naming'),
      log,
      '--input',
      'A',
      '--json',
      '--debug',
    ]);
    onTestFinished(() => void app.kill());
    let [stdout, stderr] = ['', ''];
    app.stdout.on('data', (text) => (stdout += text));
    app.stderr.on('data', (text) => (stderr += text));
    await expect.poll(() => stderr, { timeout: 60_000 }).toContain('press Enter');
    app.stdin.write('\n');
    expect(await once(app, 'close')).toEqual([0, null]);
    expect([...stderr.matchAll(/process (\d+)/g)].map(([, id]) => Number(id))).toEqual(
      JSON.parse(stdout).results[0].values,
    );
  });
});
