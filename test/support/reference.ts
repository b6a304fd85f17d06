import { readFileSync } from 'node:fs';
import { sharedData } from './needs';

export const P11 = sharedData('real', 'P11-A-02.las');

/** The columns of a clean, unwrapped LAS file by mnemonic, read with none of Beryl's code. Absent is NaN. */
export function plainColumns(path: string): Record<string, number[]> {
  const sections = readFileSync(path, 'latin1').split(/^~/m);
  const linesOf = (letter: string) =>
    sections
      .find((section) => section.startsWith(letter))!
      .split('\n')
      .slice(1)
      .map((line) => line.trim())
      .filter((line) => line !== '' && !line.startsWith('#'));
  const rows = linesOf('A').map((line) => line.split(/\s+/).map(Number));
  const names = linesOf('C').map((line) => line.split('.')[0].trim());
  return Object.fromEntries(names.map((name, i) => [name, rows.map((row) => (row[i] === -999.25 ? NaN : row[i]))]));
}

/** BDCFM / cos(INNM) in kg/m3. */
export function correctedP11() {
  const { DEPTH, BDCFM, INNM } = plainColumns(P11);
  return {
    depths: DEPTH,
    values: BDCFM.map((density, row) => (density * 1000) / Math.cos((INNM[row] * Math.PI) / 180)),
  };
}

/** Infinite if the two differ in length, or in which samples are absent. Null counts as absent. */
export function worstRelativeError(actual: ArrayLike<number | null>, expected: readonly number[]): number {
  if (actual.length !== expected.length || expected.every(Number.isNaN)) return Infinity;
  return expected.reduce((worst, wanted, row) => {
    const got = actual[row] ?? NaN;
    if (Number.isNaN(got) !== Number.isNaN(wanted)) return Infinity;
    return got === wanted || Number.isNaN(got) ? worst : Math.max(worst, Math.abs(got / wanted - 1));
  }, 0);
}

/** The text of a small synthetic LAS file, from columns named "MNEMONIC.unit". */
export function lasText(columns: Record<string, readonly number[]>): string {
  const data = Object.values(columns);
  const rows = data[0].map((_, row) =>
    data.map((column) => (Number.isNaN(column[row]) ? -999.25 : column[row])).join(' '),
  );
  const curves = Object.keys(columns).map((name) => `${name} :`);
  const header = ['~V', 'VERS. 2.0 :', 'WRAP. NO :', '~W', 'NULL. -999.25 :', 'WELL. Synthetic 007 : Well', '~C'];
  return [...header, ...curves, '~A', ...rows, ''].join('\n');
}
