import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { sameValues } from '@core/curve';
import { computedColumn } from '@core/row-column';
import { keepHelpersWarm } from '@main/dll/library';
import { CappedOutput } from '@main/dll/output';
import { NATIVE_TARGET } from '../../scripts/lib/compilers.cjs';
import { beryl, CLI } from '../support/cli';
import { fixtureLibrary, lacksCompiler } from '../support/libraries';
import { scratchFolder } from '../support/scratch';
import { lacksWindows64, openFixture, rowsOf } from './support';

const scratch = scratchFolder();
afterEach(() => vi.unstubAllEnvs());

const series = (length: number) => Float64Array.from({ length }, (_, row) => row);
const EVENTUALLY = { timeout: 60_000 };

/** The living processes, as [pid, parent, group]. */
function processes(): number[][] {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,pgid=,stat=,comm='], { encoding: 'utf8' })
    .trim()
    .split('\n');
  const fields = lines.map((line) => line.trim().split(/\s+/));
  return fields
    .filter(([, , , state, name]) => !state.startsWith('Z') && name !== 'ps')
    .map((row) => row.slice(0, 3).map(Number));
}
/** Each helper leads a process group. */
const helpersOf = (parent?: number) =>
  processes()
    .filter(([pid, ppid, group]) => ppid === parent && pid === group)
    .map(([pid]) => pid);

describe.skipIf(lacksCompiler())('a run', () => {
  test('calls once a row, in order, across blocks, and skips rows with no depth or no input', async () => {
    const depths = series(300_000).map((row) => (row % 1000 === 7 ? NaN : -row));
    const input = series(300_000).map((row) => (row % 3 === 0 ? NaN : row));
    let calls = 0;
    const expected = depths.map((depth, row) => (Number.isNaN(depth + input[row]) ? NaN : ++calls));
    const values = await (await openFixture('habits-counting')).evaluate(rowsOf(depths, [input], [0]), {});
    expect(values.findIndex((value, row) => !Object.is(value, expected[row]))).toBe(-1);
    expect(values).toHaveLength(300_000);
  });

  test('carries any doubles there and back, and none at all', async () => {
    const library = await openFixture('fault');
    const columns = fc.float64Array({ noNaN: true, maxLength: 50 });
    await fc.assert(
      fc.asyncProperty(columns, async (column) => {
        expect(await library.evaluate(rowsOf(series(column.length), [column], [0]), {})).toEqual(column);
      }),
      { numRuns: 8, examples: [[new Float64Array()], [Float64Array.of(-0, 5e-324, -Infinity)]] },
    );
  });

  test('names the very row of a crash deep in a long log, and the next run works', async () => {
    const library = await openFixture('crash');
    const rows = (depth: number) => rowsOf(series(400_000), [series(400_000).map((row) => row / 4)], [depth]);
    await expect(library.evaluate(rows(333_333), {})).rejects.toThrow(
      'at depth 333333 m (row 333334), with IN1 = 83333.25;',
    );
    expect((await library.evaluate(rows(1e6), {})).at(-1)).toBe(99_999.75);
  });

  test('reports progress, and outlasts its timeout while it makes some', async () => {
    const fractions: number[] = [];
    const control = { timeoutSeconds: 1.5, onProgress: (fraction: number) => fractions.push(fraction) };
    const values = await (await openFixture('habits-slow')).evaluate(rowsOf(series(100), [series(100)], [1]), control);
    expect(values[99]).toBe(100);
    expect(fractions.length).toBeGreaterThan(3);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeGreaterThan(0.5);
  });

  test('shows output while a library hangs, is cancelled, and leaves no file behind', async () => {
    mkdirSync(scratch.path('tmp'));
    const library = await openFixture('hang');
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, scratch.path('tmp'));
    const abort = new AbortController();
    const control = { signal: abort.signal, onOutput: () => abort.abort() };
    await expect(library.evaluate(rowsOf([5], [[1]], [0]), control)).rejects.toMatchObject({ code: 'cancelled' });
    await expect(library.evaluate(rowsOf([5], [[1]], [9]), control)).rejects.toMatchObject({ code: 'cancelled' });
    expect([...(await library.evaluate(rowsOf([5], [[1]], [9]), {}))]).toEqual([1]);
    await expect.poll(() => readdirSync(scratch.path('tmp')), EVENTUALLY).toEqual([]);
  });

  test('says so when the temporary folder cannot be written', async () => {
    const library = await openFixture('habits');
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, scratch.path('absent'));
    await expect(library.evaluate(rowsOf([5], [[1]], [0]), {})).rejects.toThrow('Cannot write in the temporary folder');
  });

  test.skipIf(process.platform === 'win32')('stops its helper when that folder fills up part of the way', () => {
    const rows = Array.from({ length: 200_000 }, (_, row) => `${row},${row}`);
    const log = scratch.write('long.csv', `Depth (m),A\n${rows.join('\n')}\n`);
    const run = [process.execPath, CLI, 'run', fixtureLibrary('habits'), log, '--input', 'A', '--json'];
    const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 2000 && exec "$@"', 'sh', ...run], {
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining('Cannot write in the temporary folder')]);
  });

  test('waits for rows that come slower than it computes them', async () => {
    const values = series(60_000);
    const slow = computedColumn(values.length, (block, start) => {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
      block.set(values.subarray(start, start + block.length));
    });
    const results = await (await openFixture('habits')).evaluate({ ...rowsOf(values, [[]], [0]), inputs: [slow] }, {});
    expect(sameValues(results, values)).toBe(true);
  });

  test('shares no state with runs at the same time', async () => {
    const library = await openFixture('habits-summing');
    const runs = [1, 2, 3].map((step) => library.evaluate(rowsOf([1, 2], [[step, step]], [0]), {}));
    expect((await Promise.all(runs)).map((values) => values[1])).toEqual([2, 4, 6]);
  });
});

describe.skipIf(process.platform === 'win32' || lacksCompiler())('helpers', async () => {
  test('are kept warm only on request, and a dead spare is replaced', async () => {
    const library = await openFixture('habits');
    const run = async () => (await library.evaluate(rowsOf([1], [[1]], [2]), {}))[0];
    expect(helpersOf(process.pid)).toEqual([]);
    const stop = keepHelpersWarm();
    await run();
    await expect.poll(() => helpersOf(process.pid), EVENTUALLY).toHaveLength(1);
    process.kill(helpersOf(process.pid)[0], 'SIGKILL');
    await expect.poll(() => helpersOf(process.pid), EVENTUALLY).toEqual([]);
    expect(await run()).toBe(3);
    await expect.poll(() => helpersOf(process.pid), EVENTUALLY).toHaveLength(1);
    stop();
    await expect.poll(() => helpersOf(process.pid), EVENTUALLY).toEqual([]);
  });

  test('do not boot beside a run that follows another at once', async () => {
    const stop = keepHelpersWarm();
    const seen: number[] = [];
    const onProgress = () => seen.push(helpersOf(process.pid).length);
    await (await openFixture('habits-slow')).evaluate(rowsOf(series(40), [series(40)], [1]), { onProgress });
    stop();
    expect(Math.max(...seen)).toBe(1);
  });

  const targets = (await lacksWindows64()) ? [NATIVE_TARGET] : [NATIVE_TARGET, 'win32-x64'];
  test.each(targets)('for %s die with a Beryl that is killed while the library hangs', async (target) => {
    mkdirSync(scratch.path(target));
    vi.stubEnv('TMPDIR', scratch.path(target));
    const app = spawn(process.execPath, [CLI, 'describe', fixtureLibrary('fault-hang-load', target)]);
    onTestFinished(() => void app.kill('SIGKILL'));
    await once(app.stderr, 'data');
    const groups = helpersOf(app.pid);
    expect(groups).toHaveLength(1);
    app.kill('SIGKILL');
    await once(app, 'exit');
    await expect.poll(() => processes().filter(([, , group]) => group === groups[0]), EVENTUALLY).toEqual([]);

    const leftovers = () => readdirSync(scratch.path(target)).filter((name) => name.startsWith('beryl-'));
    expect(leftovers()).toHaveLength(1);
    beryl('describe', fixtureLibrary('habits'));
    expect(leftovers()).toEqual([]);
  });
});

test('output under the cap arrives whole, however the pipe cuts it', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '井', '😀', '\r\n'), maxLength: 30 });
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 7 }), (printed, size) => {
      let received = '';
      const output = new CappedOutput((piece) => (received += piece));
      const bytes = Buffer.from(printed);
      for (let at = 0; at < bytes.length; at += size) {
        output.add(bytes.subarray(at, at + size));
        output.flush();
      }
      output.finish();
      expect(received).toBe(printed.replaceAll('\r', ''));
    }),
  );
});
