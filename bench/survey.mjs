import { copyFileSync, rmSync } from 'node:fs';
import { extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { NATIVE_TARGET } from '../scripts/lib/compilers.cjs';
import { buildSamples } from '../scripts/lib/samples.mjs';
import { withApp } from './support/app.mjs';
import { CORRECTION_LIBRARY, correctionLibrary, requestOn } from './support/correction.mjs';
import { openOnInfo, pressImport, stageInDialog } from './support/importing.mjs';
import { BENCH_FOLDER } from './support/logs.mjs';
import { heldMegabytes, inTurns, ms } from './support/measuring.mjs';
import { loadtxtOf, timedBeryl } from './support/processes.mjs';
import { SURVEY, surveyLas } from './support/survey.mjs';

const ROUNDS = 7;
const OUTPUT = join(BENCH_FOLDER, 'results');
const THRIFT = 3.3;
/** Time for the recovery copy of the last change, as a user's next click would leave. */
const PAUSE_MS = 400;
/** Long enough for the thread that reads files to end, so that each import starts one. */
const REST_MS = 1200;
/** One more than Beryl keeps helpers for, so that a run of each in turn must start its own. */
const COPIES = 4;

const megabytes = (value) => `${value.toFixed(0)} MB`;

function row(work, baseline, [measured, base], target, show = ms) {
  return { work, baseline, ratio: measured / base, target, detail: `${show(measured)} against ${show(base)}` };
}

async function commandLine([ten, thirty]) {
  const inputs = ['--input', SURVEY.density, '--input', SURVEY.deviation, '--mnemonic', 'DCOR'];
  const peaks = {};
  const run = (paths, output) => () => {
    rmSync(OUTPUT, { recursive: true, force: true });
    const { time, megabytes } = timedBeryl(
      ['run', CORRECTION_LIBRARY, ...paths, ...inputs, ...output],
      `${paths.at(-1)}: DCOR`,
    );
    peaks[paths.length] = Math.max(peaks[paths.length] ?? 0, megabytes);
    return time;
  };
  const times = await inTurns(ROUNDS, {
    loadtxt: loadtxtOf(ten),
    printed: run(ten, ['--json']),
    written: run(ten, ['--out', OUTPUT]),
    thirty: run(thirty, ['--out', OUTPUT]),
  });
  return [
    row(
      `\`beryl run\`, the sample on ten ${SURVEY.title} passes, as JSON`,
      '`numpy.loadtxt`',
      [times.printed, times.loadtxt],
      3,
    ),
    row('The same, writing every channel again as LAS', '`numpy.loadtxt`', [times.written, times.loadtxt], 3),
    row('That on thirty passes', 'ten', [times.thirty, times.written], THRIFT),
    row('Its peak memory', 'ten', [peaks[30], peaks[10]], THRIFT, megabytes),
  ];
}

/** From handing the window the files until the tree shows them, with Import pressed as soon as it can be. */
function importing([ten, thirty]) {
  return withApp(['--js-flags=--expose-gc'], async (session) => {
    const held = {};
    const bring = (paths) => async () => {
      await session.call('newProject');
      await openOnInfo(session);
      await sleep(REST_MS);
      const start = performance.now();
      await stageInDialog(session, paths);
      await pressImport(session);
      const time = performance.now() - start;
      const { imports } = (await session.call('getState')).doc;
      if (imports.length !== paths.length) throw new Error(`${imports.length} of ${paths.length} passes came in.`);
      held[paths.length] = await session.app.evaluate(heldMegabytes);
      return time;
    };
    const times = await inTurns(ROUNDS, { loadtxt: loadtxtOf(ten), ten: bring(ten), thirty: bring(thirty) });
    return [
      row('Importing the ten passes in the window', '`numpy.loadtxt`', [times.ten, times.loadtxt], 3),
      row('Importing thirty', 'ten', [times.thirty, times.ten], THRIFT),
      row('Memory that they hold', 'ten', [held[30], held[10]], THRIFT, megabytes),
    ];
  });
}

function copiesOf(library) {
  return Array.from({ length: COPIES }, (_, number) => {
    const copy = join(BENCH_FOLDER, `copy-${number}${extname(library)}`);
    copyFileSync(library, copy);
    return copy;
  });
}

/** In a project of thirty passes, from the request until the window has painted the result. */
function everyPass([, thirty], libraries) {
  return withApp([], async (session) => {
    const { call, timed } = session;
    await openOnInfo(session);
    const { containerIds } = await call('importFiles', { paths: thirty });
    const { channels } = (await call('getState')).doc;
    const slots = [SURVEY.density, SURVEY.deviation].map((name) => channels.find((one) => one.mnemonic === name).id);
    const rows = [];
    for (const [kind, library] of libraries) {
      const requests = [];
      for (const copy of copiesOf(library)) requests.push(await requestOn(call, copy, slots));
      const inRotation = () => requests[requests.push(requests.shift()) - 1];
      const on = (count, next) => async () => {
        const request = next();
        await sleep(PAUSE_MS);
        const { value, painted } = await timed('run', { ...request, passIds: containerIds.slice(0, count) });
        if (value.results.length !== count) throw new Error(`${kind} did not run: ${JSON.stringify(value.skipped)}`);
        await call('undo');
        return painted;
      };
      const cold = await inTurns(ROUNDS, { one: on(1, inRotation), ten: on(10, inRotation) });
      const same = () => requests[0];
      const warm = await inTurns(ROUNDS, { one: on(1, same), ten: on(10, same), thirty: on(30, same) });
      rows.push(
        row(`${kind} on ten passes in the window, starting its helper`, 'one pass', [cold.ten, cold.one], 1.5),
        row('The same with its helper still running', 'one pass', [warm.ten, warm.one], 1.5),
        row('That on thirty passes', 'ten', [warm.thirty, warm.ten], THRIFT),
      );
    }
    return rows;
  });
}

function libraries() {
  const native = ['A library', CORRECTION_LIBRARY];
  if (NATIVE_TARGET.startsWith('win32')) return [native];
  if (!buildSamples('win32-x64'))
    throw new Error('The DLL needs MinGW. On Debian, install g++-mingw-w64-x86-64-win32.');
  return [native, ['A 64-bit DLL under Wine', correctionLibrary('win32-x64')]];
}

export async function measure() {
  const surveys = [surveyLas(10), surveyLas(30)];
  return [...(await commandLine(surveys)), ...(await importing(surveys)), ...(await everyPass(surveys, libraries()))];
}
