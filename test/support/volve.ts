import { readdirSync, readFileSync } from 'node:fs';
import { sharedData } from './needs';

/** The passes and stations of the survey, without the operator's interpretation. */
export function volveFiles() {
  return readdirSync(sharedData('volve'))
    .filter((name) => /\d\.json$/.test(name))
    .sort()
    .map((name) => sharedData('volve', name));
}

function median(values: number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A Hampel filter, straight from its definition. */
function despiked(metres: number[], values: number[], { window, threshold }) {
  return values.map((value, row) => {
    const near = values.filter((other, at) => !Number.isNaN(other) && Math.abs(metres[at] - metres[row]) <= window / 2);
    const middle = median(near);
    const noise = 1.4826 * median(near.map((other) => Math.abs(other - middle)));
    return Math.abs(value - middle) > threshold * noise ? middle : value;
  });
}

/** UWFD over the cosine of the deviation, in kg/m3, from the JSON itself and with none of Beryl's code. */
export function correctedVolve(path: string, despike?: { window: number; threshold: number }): number[] {
  const [{ curves, data }] = JSON.parse(readFileSync(path, 'utf8'));
  const column = (name: string): number[] => {
    const position = curves.findIndex((curve) => [name, `${name}_SL`].includes(curve.name));
    return data.map((row) => row[position] ?? NaN);
  };
  const metres = column('TDEP').map((tenths) => tenths * 0.00254);
  const density = despike ? despiked(metres, column('UWFD'), despike) : column('UWFD');
  const deviation = column('DEVI_PGMS');
  return density.map((value, row) => (value * 1000) / Math.cos((deviation[row] * Math.PI) / 180));
}
