import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../scripts/electron.mjs';
import { BENCH_FOLDER } from './logs.mjs';

const LOADTXT = `
import sys, numpy
rows = 0
for path in sys.argv[1:]:
    with open(path) as file:
        header = next(number for number, line in enumerate(file, 1) if line.startswith('~A'))
    rows += len(numpy.loadtxt(path, skiprows=header))
print(rows, 'rows')`;

/** Times a whole process, whose output must show that it did the work. */
function timed(command, args, evidence) {
  // Where this is set, Node reads certificates for a tenth of a second before it runs anything.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, BERYL_HOME: join(BENCH_FOLDER, 'home') };
  const start = performance.now();
  const { status, output } = spawnSync(command, args, {
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
  const time = performance.now() - start;
  const printed = `${output?.[1]}${output?.[2]}`;
  if (status !== 0 || !printed.includes(evidence)) throw new Error(`${command} ${args.join(' ')} failed: ${printed}`);
  return { time, megabytes: Number(output[3]) / 1e6 };
}

export function timedNode(args, evidence) {
  return timed(process.execPath, ['--require', join(ROOT, 'bench/support/peak-memory.cjs'), ...args], evidence);
}

export function timedBeryl(args, evidence) {
  return timedNode([join(ROOT, 'out/main/cli.js'), ...args], evidence);
}

/** Gives what times one Python process that reads these LAS files with `numpy.loadtxt`. */
export function loadtxtOf(paths) {
  const hasNumpy = (python) => spawnSync(python, ['-c', 'import numpy']).status === 0;
  const python = ['/usr/bin/python3', 'python3', 'python'].find(hasNumpy);
  if (!python) throw new Error('The baseline needs Python with numpy. On Debian, install python3-numpy.');
  return () => timed(python, ['-c', LOADTXT, ...paths], ' rows').time;
}
