import { appendFileSync, existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/electron.mjs';

export const BENCH_FOLDER = join(ROOT, '.cache', 'bench');

/** Mnemonic and unit, mean, and amplitude. */
const CURVES = [
  ['WFDE.g/cc', 0.9, 0.1],
  ['DEVI.deg', 35, 20],
  ['WPRE.psia', 3000, 200],
  ['WTEP.degF', 200, 5],
  ['SPIN.rps', 6, 4],
  ['CVEL.ft/min', 60, 2],
  ['GR.GAPI', 70, 40],
];
const ROWS_A_WRITE = 10_000;

/** The curves above, repeated under numbered names as often as it takes. */
export function syntheticCurves(count) {
  return Array.from({ length: count }, (_, i) => {
    const [name, ...wave] = CURVES[i % CURVES.length];
    return [i < CURVES.length ? name : name.replace('.', `_${i}.`), ...wave];
  });
}

export function seededNoise(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
}

/** Each of `names` is a mnemonic and its unit, and the first is the index. */
export function lasHeader(well, names) {
  const header = ['~V', 'VERS. 2.0 :', 'WRAP. NO :', '~W', 'NULL. -999.25 :', `WELL. ${well} :`, '~C'];
  return [...header, ...names.map((name) => `${name} :`), '~A', ''].join('\n');
}

/** The path of a synthetic LAS file, written on first use: a depth and `curveCount` noisy waves, 11 bytes a value. */
export function syntheticLas(rows, curveCount = CURVES.length) {
  const path = join(BENCH_FOLDER, `synthetic-${rows}x${curveCount + 1}.las`);
  if (existsSync(path)) return path;
  const curves = syntheticCurves(curveCount);
  mkdirSync(BENCH_FOLDER, { recursive: true });
  writeFileSync(`${path}.part`, lasHeader('Synthetic', ['DEPT.m', ...curves.map(([name]) => name)]));

  const noise = seededNoise(1);
  const lineAt = (row) => {
    const values = curves.map(
      ([, mean, amplitude], i) => mean + amplitude * (Math.sin((row / rows) * (20 + i)) + 0.1 * noise()),
    );
    return `${[1000 + (3000 * row) / rows, ...values].map((value) => value.toFixed(4).padStart(10)).join(' ')}\n`;
  };
  for (let start = 0; start < rows; start += ROWS_A_WRITE) {
    const lines = Array.from({ length: Math.min(ROWS_A_WRITE, rows - start) }, (_, i) => lineAt(start + i));
    appendFileSync(`${path}.part`, lines.join(''));
  }
  renameSync(`${path}.part`, path);
  return path;
}
