import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CORRECTION_LIBRARY } from './support/correction.mjs';
import { BENCH_FOLDER, syntheticLas } from './support/logs.mjs';
import { inTurns, ms } from './support/measuring.mjs';
import { loadtxtOf, timedBeryl, timedNode } from './support/processes.mjs';

const ROWS = 1_000_000;
const LAS_JS = 'las-js@3.4.2';
const OUTPUT = join(BENCH_FOLDER, 'result.las');
const MEMORY_LIMITS_MB = { inspect: 300, run: 400 };

/** las-js is shown for comparison only, so it is fetched here rather than made a dependency. */
function describeLasJs(path) {
  const folder = join(BENCH_FOLDER, 'las-js');
  const module = join(folder, 'node_modules/las-js');
  mkdirSync(folder, { recursive: true });
  if (!existsSync(module))
    spawnSync(`npm install ${LAS_JS} --prefix . --ignore-scripts --silent`, { cwd: folder, shell: true });
  if (!existsSync(module)) return 'las-js could not be fetched';
  const script = 'new (require(process.argv[1]).Las)(process.argv[2]).data().then((rows) => console.log(rows.length))';
  const { time, megabytes } = timedNode(['-e', script, module, path], String(ROWS));
  return `las-js takes ${ms(time)} and ${megabytes.toFixed(0)} MB`;
}

/** The median times of the two commands and of `others`, and the most memory that each command took. */
async function measureCommands(rows, rounds, others) {
  const path = syntheticLas(rows);
  const peaks = { inspect: 0, run: 0 };
  const beryl = (name, args, evidence) => () => {
    const { time, megabytes } = timedBeryl([name, ...args], evidence);
    peaks[name] = Math.max(peaks[name], megabytes);
    rmSync(OUTPUT, { force: true });
    return time;
  };
  const inputs = ['--input', 'WFDE', '--input', 'DEVI', '--mnemonic', 'DCOR'];
  const times = await inTurns(rounds, {
    inspect: beryl('inspect', [path, '--json'], `"samples":${rows}`),
    run: beryl(
      'run',
      [CORRECTION_LIBRARY, path, ...inputs, '--out', OUTPUT],
      `${rows.toLocaleString('en')} samples computed`,
    ),
    ...others,
  });
  return { times, peaks };
}

export async function measure() {
  const path = syntheticLas(ROWS);
  const large = await measureCommands(ROWS, 7, { loadtxt: loadtxtOf([path]) });
  const tenfold = await measureCommands(10 * ROWS, 3, {});
  const { loadtxt } = large.times;

  const rowsFor = (name, work, target, aside) => {
    const [time, peak, limit] = [large.times[name], large.peaks[name], MEMORY_LIMITS_MB[name]];
    const [tenfoldTime, tenfoldPeak] = [tenfold.times[name], tenfold.peaks[name]];
    return [
      [work, '`numpy.loadtxt`', time / loadtxt, target, `${ms(time)} against ${ms(loadtxt)}${aside}`],
      ['Its peak memory', `${limit} MB`, peak / limit, 1, `${peak.toFixed(0)} MB`],
      ['Its time on ten times the rows', 'the large log', tenfoldTime / time, 12, ms(tenfoldTime)],
      ['Its memory on ten times the rows', 'the large log', tenfoldPeak / peak, 10, `${tenfoldPeak.toFixed(0)} MB`],
    ].map(([work, baseline, ratio, target, detail]) => ({ work, baseline, ratio, target, detail }));
  };
  return [
    ...rowsFor('inspect', '`beryl inspect`, whole process', 1, `; ${describeLasJs(path)}`),
    ...rowsFor('run', '`beryl run` with the sample: read, compute, write LAS', 3.5, ''),
  ];
}
