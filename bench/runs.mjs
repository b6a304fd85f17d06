import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import koffi from 'koffi';
import { ROOT } from '../scripts/electron.mjs';
import { findCompiler, libraryExtension, NATIVE_TARGET } from '../scripts/lib/compilers.cjs';
import { withApp } from './support/app.mjs';
import { CORRECTION_LIBRARY, correctionRequest } from './support/correction.mjs';
import { BENCH_FOLDER, syntheticLas } from './support/logs.mjs';
import { heldMegabytes, inTurns, ms } from './support/measuring.mjs';

const ROWS = 1_000_000;
/** Time for the recovery copy, the plot and the next spare helper, as a user's next click would leave. */
const PAUSE_MS = 2000;

function timeOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The sample's Function over ready columns in this process: once from JavaScript through koffi, once from C. */
function bareLoops(rows) {
  const library = koffi.load(CORRECTION_LIBRARY);
  const call = library.func('double Function(int n, double x, double* y, int m, double* a)');
  const loopPath = join(BENCH_FOLDER, `loop${libraryExtension(NATIVE_TARGET)}`);
  findCompiler(NATIVE_TARGET, 'c')({ sources: [join(ROOT, 'bench/loop.c')], includes: [], links: [] }, loopPath);
  const loop = koffi.load(loopPath).func('void loop(void* function, int rows, double*, double*, double*, double*)');
  const column = (mean, amplitude) =>
    Float64Array.from({ length: rows }, (_, row) => mean + amplitude * Math.sin(row / 5e4));
  const [depths, densities, deviations] = [column(2000, 1000), column(900, 100), column(0.6, 0.35)];
  const [y, a] = [new Float64Array(2), new Float64Array(1)];

  const koffiLoop = (results) => {
    for (let row = 0; row < rows; row++) {
      y[0] = densities[row];
      y[1] = deviations[row];
      results[row] = call(2, depths[row], y, 0, a);
    }
  };
  return {
    koffi: () => timeOf(() => koffiLoop(new Float64Array(rows))),
    c: () =>
      timeOf(() =>
        loop(library.symbol('Function', 'void *'), rows, depths, densities, deviations, new Float64Array(rows)),
      ),
  };
}

/** The deviation comes from a log on another grid, so that every row is interpolated. */
function timeRuns(rows, rounds, others) {
  return withApp([], async ({ call, timed }) => {
    await call('importFiles', { paths: [syntheticLas(rows), syntheticLas(rows / 10 + 7)] });
    const request = await correctionRequest(call);
    const app = async () => {
      await sleep(PAUSE_MS * Math.sqrt(rows / ROWS));
      const { time } = await timed('run', request);
      await call('undo');
      return time;
    };
    return inTurns(rounds, { app, ...others });
  });
}

/** Memory of the main process after 20 runs and after 200 more, each time with undo cleared by reopening. */
function memoryOverRuns() {
  return withApp(['--js-flags=--expose-gc'], async ({ app, call, home }) => {
    await call('importFiles', { paths: [syntheticLas(100_000)] });
    const request = await correctionRequest(call);
    const path = join(home, 'bench.beryl');
    await call('saveProject', { path, force: false });
    const heldAfter = async (runs) => {
      for (let run = 0; run < runs; run++) await call('run', request);
      await call('openProject', { path });
      await sleep(PAUSE_MS);
      return app.evaluate(heldMegabytes);
    };
    return { before: await heldAfter(20), after: await heldAfter(200) };
  });
}

export async function measure() {
  syntheticLas(ROWS);
  const large = await timeRuns(ROWS, 15, bareLoops(ROWS));
  const tenfold = await timeRuns(10 * ROWS, 3, {});
  const { before, after } = await memoryOverRuns();
  return [
    {
      work: 'A two-input run in the app, alignment and transfer included',
      baseline: 'a bare koffi loop',
      ratio: large.app / large.koffi,
      target: 2.5,
      detail: `${ms(large.app)} against ${ms(large.koffi)}; a C loop takes ${ms(large.c)}`,
    },
    {
      work: 'That run on ten times the rows',
      baseline: 'the large log',
      ratio: tenfold.app / large.app,
      target: 12,
      detail: `${ms(tenfold.app)} against ${ms(large.app)}`,
    },
    {
      work: 'Memory held after 200 more runs, with undo cleared',
      baseline: 'the same after 20 runs',
      ratio: after / before,
      target: 1.1,
      detail: `${after.toFixed(1)} MB against ${before.toFixed(1)} MB`,
    },
  ];
}
