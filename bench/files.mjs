import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/electron.mjs';
import { CORRECTION_LIBRARY } from './support/correction.mjs';
import { BENCH_FOLDER, syntheticLas } from './support/logs.mjs';
import { inTurns, ms } from './support/measuring.mjs';

const ROWS = 1_000_000;
const LAS_JS = 'las-js@3.4.2';
const OUTPUT = join(BENCH_FOLDER, 'result.las');
const MEMORY_LIMITS_MB = { inspect: 300, run: 400 };

const LOADTXT = `
import sys, numpy
with open(sys.argv[1]) as file:
    header = next(number for number, line in enumerate(file, 1) if line.startswith('~A'))
print(len(numpy.loadtxt(sys.argv[1], skiprows=header)))`;

/** Times a whole process, whose output must show that it did the work. */
function timed(command, args, evidence) {
  const env = { ...process.env, BERYL_HOME: join(BENCH_FOLDER, 'home') };
  const start = performance.now();
  const { status, output } = spawnSync(command, args, {
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const time = performance.now() - start;
  const printed = `${output?.[1]}${output?.[2]}`;
  if (status !== 0 || !printed.includes(evidence)) throw new Error(`${command} ${args.join(' ')} failed: ${printed}`);
  return { time, megabytes: Number(output[3]) / 1e6 };
}

function timedNode(args, evidence) {
  return timed(process.execPath, ['--require', join(ROOT, 'bench/support/peak-memory.cjs'), ...args], evidence);
}

function findPython() {
  const hasNumpy = (python) => spawnSync(python, ['-c', 'import numpy']).status === 0;
  const python = ['/usr/bin/python3', 'python3', 'python'].find(hasNumpy);
  if (!python) throw new Error('The baseline needs Python with numpy. On Debian, install python3-numpy.');
  return python;
}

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
    const { time, megabytes } = timedNode([join(ROOT, 'out/main/cli.js'), name, ...args], evidence);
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
  const [python, path] = [findPython(), syntheticLas(ROWS)];
  const large = await measureCommands(ROWS, 7, {
    loadtxt: () => timed(python, ['-c', LOADTXT, path], String(ROWS)).time,
  });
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
