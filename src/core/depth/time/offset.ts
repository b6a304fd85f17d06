import type { IndexedCurve } from '../../curve';
import { UserError } from '../../errors';
import type { JobControl } from '../../job';
import { peaksOf } from '../match/correlate';
import type { Trace } from '../match/trace';
import { depthRecordOf } from './pieces';
import { clockLead, readAt, recordOf, type TimeRecord } from './record';

const COARSE_CELLS = 4000;
const FINE_CELLS = 200_000;
const WEAKEST_CORRELATION = 0.5;
/** The same passes run again fit nearly as well one cycle later, so only a near tie is a doubt. */
const RIVAL_SHARE = 0.97;

const spanOf = ({ at }: TimeRecord): number => at.at(-1)! - at[0]!;

/** How fast a record changes, as a trace along time. */
function changesOf(record: TimeRecord, lead: number, step: number): Trace {
  const start = record.at[0]!;
  const times = Float64Array.from({ length: Math.floor(spanOf(record) / step) + 1 }, (_, cell) => start + cell * step);
  const values = readAt(record, times);
  const changes = values.subarray(1).map((value, cell) => value - values[cell]!);
  // Opening a valve changes the pressure far faster than the winch can, and must not outvote it.
  const sizes = changes.filter((change) => Math.abs(change) > 0).map(Math.abs);
  const limit = sizes.sort()[Math.floor(sizes.length * 0.95)] ?? 0;
  return { start: start + lead, step, values: changes.map((change) => Math.max(-limit, Math.min(change, limit))) };
}

/** The clock offset, in seconds, at which a pressure rises and falls as the tool goes down and up. */
export async function findOffset(pressure: IndexedCurve, depth: IndexedCurve, control: JobControl): Promise<number> {
  const [gauge, winch] = [recordOf(pressure), depthRecordOf(depth)];
  const lead = clockLead(pressure.index, depth.index);
  const longest = Math.max(spanOf(gauge), spanOf(winch));
  const search = (offset: number, step: number, largest: number): ReturnType<typeof peaksOf> =>
    peaksOf(changesOf(winch, 0, step), changesOf(gauge, lead + offset, step), largest, control);

  const coarse = Math.max(longest / COARSE_CELLS, 2);
  const [best, rival] = longest > 0 ? await search(0, coarse, Infinity) : [];
  if (!best || best.score < WEAKEST_CORRELATION || (rival && rival.score >= RIVAL_SHARE * best.score)) {
    throw new UserError(
      `${pressure.mnemonic} does not follow ${depth.mnemonic} clearly at any one offset. Type the offset instead.`,
    );
  }
  const [finer] = await search(best.shift, Math.max(longest / FINE_CELLS, 1), 2 * coarse);
  const isFiner = finer && !finer.isAtEdge && finer.score >= WEAKEST_CORRELATION;
  return Math.round((best.shift + (isFiner ? finer.shift : 0)) * 10) / 10 + 0;
}
