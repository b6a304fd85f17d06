import { z } from 'zod';
import { formatDepth } from '../units/depths';
import type { UnitSystem } from '../units/systems';

/** What is at `from` moves to `to`. Both are in metres. */
export const tieSchema = z.object({ from: z.number(), to: z.number() });
export type Tie = z.infer<typeof tieSchema>;

/** Tie points in depth order. Depths between two are stretched evenly, and those beyond the last move as it does. */
export type Stretch = readonly Tie[];

export const stretchSchema = z.array(tieSchema).min(1).max(1000);

/** Closer tie points would squeeze samples onto one depth. */
const LEAST_GAP = 0.001;

export function sortedTies(ties: readonly Tie[]): Tie[] {
  return [...ties].sort((a, b) => a.from - b.from);
}

export function tiesProblem(ties: readonly Tie[], system: UnitSystem): string | undefined {
  const sorted = sortedTies(ties);
  const at = sorted.findIndex(
    ({ from, to }, i) => i > 0 && Math.min(from - sorted[i - 1]!.from, to - sorted[i - 1]!.to) < LEAST_GAP,
  );
  if (at < 0) return undefined;
  const [above, below] = [sorted[at - 1]!, sorted[at]!].map(
    ({ from, to }) => `from ${formatDepth(from, system)} to ${formatDepth(to, system)}`,
  );
  return `The tie points ${above} and ${below} meet or cross, which would fold the log over. Move or remove one.`;
}

export function stretched(ties: Stretch, metres: number): number {
  const next = ties.findIndex(({ from }) => from >= metres);
  const [above, below] = next < 0 ? [ties.at(-1)!, undefined] : [ties[next - 1], ties[next]!];
  if (!above || !below) return metres + ((above ?? below)!.to - (above ?? below)!.from);
  return above.to + ((metres - above.from) * (below.to - above.to)) / (below.from - above.from);
}

export function inverseOf(ties: Stretch): Tie[] {
  return ties.map(({ from, to }) => ({ from: to, to: from }));
}

export function shiftAsStretch(metres: number): Stretch {
  return [{ from: 0, to: metres }];
}

/** One stretch that does what `first` and then `second` do. */
export function bothStretches(first: Stretch, second: Stretch): Tie[] {
  const undo = inverseOf(first);
  const knots = new Set([...first.map(({ from }) => from), ...second.map(({ from }) => stretched(undo, from))]);
  return sortedTies([...knots].map((from) => ({ from, to: stretched(second, stretched(first, from)) })));
}
