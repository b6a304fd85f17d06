import { checkpoint, type JobControl } from '../../job';
import type { Trace } from './trace';

/** A shift at which two traces fit better than just above or below it. Lengths are in metres. */
export interface Peak {
  readonly shift: number;
  readonly correlation: number;
  /** The correlation, marked down where the traces share much less than they do at other shifts. */
  readonly score: number;
  readonly overlap: number;
  /** Where the correlation is over half its height. It is about the length of the curves' features. */
  readonly width: number;
  /** The correlation is still rising where the search stops. */
  readonly isAtEdge: boolean;
}

const FEWEST_CELLS = 12;
const MOST_PEAKS = 8;

/** The start and end of each run of present cells. */
function runsOf(values: Float64Array): [number, number][] {
  const runs: [number, number][] = [];
  values.forEach((value, cell) => {
    if (Number.isNaN(value)) return;
    if (runs.at(-1)?.[1] === cell) runs.at(-1)![1]++;
    else runs.push([cell, cell + 1]);
  });
  return runs;
}

function totalsOf(values: Float64Array, power: 1 | 2): Float64Array {
  const totals = new Float64Array(values.length + 1);
  values.forEach((value, cell) => (totals[cell + 1] = totals[cell]! + ((power === 1 ? value : value * value) || 0)));
  return totals;
}

function dot(a: Float64Array, b: Float64Array, lag: number, from: number, to: number): number {
  let sum = 0;
  for (let cell = from; cell < to; cell++) sum += a[cell]! * b[cell - lag]!;
  return sum;
}

/** Gives Pearson's correlation over the cells that both have, with `b` moved down by so many cells. */
function correlator(a: Float64Array, b: Float64Array): (lag: number) => { correlation: number; cells: number } {
  const [runsA, runsB] = [runsOf(a), runsOf(b)];
  const totals = [totalsOf(a, 1), totalsOf(a, 2), totalsOf(b, 1), totalsOf(b, 2)] as const;
  return (lag) => {
    let [cells, x, xx, y, yy, xy] = [0, 0, 0, 0, 0, 0];
    for (let i = 0, j = 0; i < runsA.length && j < runsB.length;) {
      const [runA, runB] = [runsA[i]!, runsB[j]!];
      const from = Math.max(runA[0], runB[0] + lag);
      const to = Math.min(runA[1], runB[1] + lag);
      if (to === runA[1]) i++;
      else j++;
      if (to <= from) continue;
      cells += to - from;
      x += totals[0][to]! - totals[0][from]!;
      xx += totals[1][to]! - totals[1][from]!;
      y += totals[2][to - lag]! - totals[2][from - lag]!;
      yy += totals[3][to - lag]! - totals[3][from - lag]!;
      xy += dot(a, b, lag, from, to);
    }
    const spread = Math.sqrt((xx - (x * x) / cells) * (yy - (y * y) / cells));
    const correlation = spread > 0 ? Math.min((xy - (x * y) / cells) / spread, 1) : 0;
    return { correlation: cells < FEWEST_CELLS ? NaN : correlation, cells };
  };
}

/** The top of the parabola through three heights, and how many cells it is from the middle one. */
function summit(before: number, middle: number, after: number): { offset: number; height: number } {
  const bend = before - 2 * middle + after;
  const offset = bend < 0 ? Math.max(-0.5, Math.min((before - after) / (2 * bend), 0.5)) : 0;
  return { offset, height: offset === 0 ? middle : Math.min(middle - ((before - after) * offset) / 4, 1) };
}

/** The separate shifts of `pass`, up to `largest` either way, that fit `reference`, best first. Their steps are equal. */
export async function peaksOf(reference: Trace, pass: Trace, largest: number, control: JobControl): Promise<Peak[]> {
  const { step } = reference;
  const lead = reference.start - pass.start;
  const first = Math.max(Math.floor((-largest - lead) / step) - 1, -pass.values.length);
  const last = Math.min(Math.ceil((largest - lead) / step) + 1, reference.values.length);
  const at = correlator(reference.values, pass.values);
  const found: ReturnType<typeof at>[] = [];
  for (let lag = first; lag <= last; lag++) {
    if (found.push(at(lag)) % 256 === 0) await checkpoint({ signal: control.signal });
  }

  const most = found.reduce((max, { cells }) => Math.max(max, cells), 0);
  const scores = found.map(({ correlation, cells }) => correlation * Math.sqrt(Math.min(1, (2 * cells) / most)));
  const heightAt = (i: number): number => found[i]?.correlation ?? NaN;
  const tops = [...found.keys()]
    .filter((i) => !Number.isNaN(heightAt(i)) && !(heightAt(i - 1) > heightAt(i)) && !(heightAt(i + 1) >= heightAt(i)))
    .sort((i, j) => scores[j]! - scores[i]!);
  const peaks: Peak[] = [];
  const isTaken = new Uint8Array(found.length);
  for (const top of tops) {
    if (isTaken[top] || peaks.length === MOST_PEAKS) continue;
    let [low, high] = [top, top];
    while (heightAt(low - 1) > heightAt(top) / 2) low--;
    while (heightAt(high + 1) > heightAt(top) / 2) high++;
    // A ripple on the side of a peak is no rival to it.
    isTaken.fill(1, low, high + 1);
    const { offset, height } = summit(heightAt(top - 1), heightAt(top), heightAt(top + 1));
    peaks.push({
      shift: lead + (first + top + offset) * step,
      correlation: height,
      score: scores[top]! * (height / heightAt(top) || 1),
      overlap: found[top]!.cells * step,
      width: (high - low + 1) * step,
      isAtEdge: Number.isNaN(heightAt(top - 1) + heightAt(top + 1)),
    });
  }
  return peaks.sort((a, b) => b.score - a.score);
}
