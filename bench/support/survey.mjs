import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/electron.mjs';
import { BENCH_FOLDER, lasHeader, seededNoise, syntheticCurves } from './logs.mjs';

const VOLVE = join(ROOT, '../shared/data/volve');
const FLOWING = existsSync(VOLVE) ? readdirSync(VOLVE).filter((name) => /^(high|low)-\d+\.json$/.test(name)) : [];
const PASSES = 10;

/** The ten flowing passes as they came, with all their frames, or none where the survey is missing. */
export const VOLVE_PASSES = FLOWING.length === PASSES ? FLOWING.sort().map((name) => join(VOLVE, name)) : [];

/** The survey's name, and what it calls the sample library's two inputs. */
export const SURVEY =
  VOLVE_PASSES.length > 0
    ? { title: 'Volve', density: 'UWFD', deviation: 'DEVI_PGMS' }
    : { title: 'synthetic', density: 'WFDE', deviation: 'DEVI' };

/** The frame that was sampled every 6 inches, with its depths in feet. */
function volvePass(number) {
  const [{ curves, data }] = JSON.parse(readFileSync(VOLVE_PASSES[number], 'utf8'));
  return {
    names: ['DEPT.ft', ...curves.slice(1).map(({ name, unit }) => `${name}.${unit ?? ''}`)],
    rows: data.map(([tenthsOfInch, ...values]) => [tenthsOfInch / 120, ...values]),
  };
}

/** As many rows and columns as a Volve pass, down and up in turn. */
function syntheticPass(number) {
  const [count, curves, noise] = [1500, syntheticCurves(94), seededNoise(number + 1)];
  const rows = Array.from({ length: count }, (_, row) => [
    10_000 + row / 2,
    ...curves.map(([, mean, amplitude], i) =>
      Number((mean + amplitude * (Math.sin((row / count) * (20 + i)) + 0.1 * noise())).toPrecision(5)),
    ),
  ]);
  return { names: ['DEPT.ft', ...curves.map(([name]) => name)], rows: number % 2 ? rows.reverse() : rows };
}

/** The paths of a survey's passes as LAS, written on first use. Past ten, the passes repeat under new names. */
export function surveyLas(count = PASSES) {
  const folder = join(BENCH_FOLDER, SURVEY.title);
  mkdirSync(folder, { recursive: true });
  return Array.from({ length: count }, (_, number) => {
    const path = join(folder, `pass-${String(number + 1).padStart(2, '0')}.las`);
    if (existsSync(path)) return path;
    const { names, rows } = (VOLVE_PASSES.length > 0 ? volvePass : syntheticPass)(number % PASSES);
    const lines = rows.map((row) => `${row.map((value) => value ?? -999.25).join(' ')}\n`);
    writeFileSync(`${path}.part`, lasHeader(SURVEY.title, names) + lines.join(''));
    renameSync(`${path}.part`, path);
    return path;
  });
}
