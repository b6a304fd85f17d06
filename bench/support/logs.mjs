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

/** The path of a synthetic LAS file, written on first use: a depth and `curveCount` noisy waves, 11 bytes a value. */
export function syntheticLas(rows, curveCount = CURVES.length) {
  const path = join(BENCH_FOLDER, `synthetic-${rows}x${curveCount + 1}.las`);
  if (existsSync(path)) return path;
  const curves = Array.from({ length: curveCount }, (_, i) => {
    const [name, ...wave] = CURVES[i % CURVES.length];
    return [i < CURVES.length ? name : name.replace('.', `_${i}.`), ...wave];
  });
  const header = ['~V', 'VERS. 2.0 :', 'WRAP. NO :', '~W', 'NULL. -999.25 :', 'WELL. Synthetic :', '~C', 'DEPT.m :'];
  mkdirSync(BENCH_FOLDER, { recursive: true });
  writeFileSync(`${path}.part`, [...header, ...curves.map(([name]) => `${name} :`), '~A', ''].join('\n'));

  let seed = 1;
  const noise = () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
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
