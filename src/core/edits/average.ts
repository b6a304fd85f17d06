import { alignStored, countedLike, toleranceOf } from '../align';
import { nearestTo, turnOf, wrapperFor } from '../circular';
import { requireUnit, summarise, type IndexedCurve } from '../curve';
import { UserError } from '../errors';
import type { EditContext } from '../functions/function';
import { checkpoint } from '../job';
import { countOf, formatNumber } from '../numbers';
import { describeInterval } from '../well/zones';
import { defineEdit, inBlocks, likeFirst } from './edit';

const MOST_LISTED = 5;

function reaches(first: IndexedCurve, { index }: IndexedCurve): boolean {
  const [own, other] = [countedLike(first.index, index), index].map(({ values }) => summarise(values));
  const scale = requireUnit(first.index).scale / requireUnit(index).scale;
  const tolerance = toleranceOf(index);
  return own!.max * scale >= other!.min - tolerance && own!.min * scale <= other!.max + tolerance;
}

/** Rows next to each other that lack a pass. */
interface Shortfall {
  readonly start: number;
  end: number;
  readonly count: number;
}

function shortfallsIn(counts: Uint32Array, passes: number): Shortfall[] {
  const found: Shortfall[] = [];
  counts.forEach((count, row) => {
    if (count === passes || count === 0) return;
    if (count === counts[row - 1]) found.at(-1)!.end = row;
    else found.push({ start: row, end: row, count });
  });
  return found;
}

/** The longest few, from the top down: "8338 to 8344.5 ft (5 passes)". */
function listed(shortfalls: readonly Shortfall[], { index }: IndexedCurve, { unitSystem }: EditContext): string {
  const { scale } = requireUnit(index);
  const longest = [...shortfalls].sort((a, b) => b.end - b.start - (a.end - a.start)).slice(0, MOST_LISTED);
  const places = longest
    .map(({ start, end, count }) => {
      const ends = [index.values[start]!, index.values[end]!];
      return { top: Math.min(...ends), base: Math.max(...ends), count };
    })
    .sort((a, b) => a.top - b.top)
    .map(({ top, base, count }) => {
      const where =
        index.quantity === 'depth'
          ? describeInterval({ top: top * scale, base: base * scale }, unitSystem)
          : `${[...new Set([top, base])].map((time) => formatNumber(time, 8)).join(' to ')} ${index.unit}`;
      return `${where} (${countOf(count, 'pass', 'passes')})`;
    });
  const rest = shortfalls.length - longest.length;
  return places.join(', ') + (rest > 0 ? ` and ${countOf(rest, 'shorter stretch', 'shorter stretches')}` : '');
}

function noteShortfalls(
  first: IndexedCurve,
  counts: Uint32Array,
  passes: number,
  fewest: number,
  context: EditContext,
): void {
  const shortfalls = shortfallsIn(counts, passes);
  const [dropped, kept] = [true, false].map((isShort) => shortfalls.filter(({ count }) => count < fewest === isShort));
  if (dropped!.length > 0) {
    context.note(
      `The average is absent where fewer than ${fewest} passes have a sample: ${listed(dropped!, first, context)}. ` +
        'To average the rest there, lower Fewest passes.',
    );
  }
  if (kept!.length > 0) {
    context.note(
      `The average may jump where it has fewer than all ${passes} passes: ${listed(kept!, first, context)}.`,
    );
  }
}

export const averagePasses = defineEdit({
  id: 'average-passes',
  name: 'Average across passes',
  description:
    'Gives the mean of several channels at the depths of the first. With Fewest passes at 0, a depth needs every pass.',
  inputNames: ['First pass', 'Other pass'],
  repeatsLastInput: true,
  // Passes differ in level, a spinner's most of all, so a mean that loses one has a step that looks like an inflow.
  parametersFor: () => [{ name: 'Fewest passes', quantity: 'number', min: 0, max: 1000, default: 0, integer: true }],
  async apply(inputs, [asked], context) {
    const first = inputs[0]!;
    if (asked! > inputs.length) {
      throw new UserError(`Fewest passes is ${asked}, but there are only ${inputs.length}. Lower it, or add passes.`);
    }
    const turn = turnOf(first);
    const sums = new Float64Array(first.values.length);
    const counts = new Uint32Array(sums.length);
    const named = (slot: number): string =>
      `${context.places[slot]?.name ?? `Input ${slot + 1}`} / ${inputs[slot]!.mnemonic}`;
    let passes = 0;
    for (const [slot, input] of inputs.entries()) {
      await checkpoint(context, slot / inputs.length);
      const like = likeFirst(first, input);
      const aligned = reaches(first, like) ? alignStored(first, like) : undefined;
      if (!aligned?.some((value) => !Number.isNaN(value))) {
        context.note(`${named(slot)} has no sample within ${named(0)}, so it is left out.`);
        continue;
      }
      passes++;
      await inBlocks(sums.length, { signal: context.signal }, (start, end) => {
        for (let row = start; row < end; row++) {
          if (Number.isNaN(aligned[row])) continue;
          sums[row]! += nearestTo(sums[row]! / counts[row]!, aligned[row]!, turn);
          counts[row]!++;
        }
      });
    }
    const fewest = asked! || Math.max(passes, 1);
    if (fewest > passes && asked! > 1)
      context.note(`Fewest passes is ${fewest}, but only ${passes} overlap. Lower it.`);
    else noteShortfalls(first, counts, passes, fewest, context);
    const wrap = wrapperFor(first);
    await inBlocks(sums.length, { signal: context.signal }, (start, end) => {
      for (let row = start; row < end; row++)
        sums[row] = counts[row]! >= fewest ? wrap(sums[row]! / counts[row]!) : NaN;
    });
    return { ...first, values: sums };
  },
});
