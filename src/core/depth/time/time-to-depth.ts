import { z } from 'zod';
import { requireUnit, type Index, type IndexedCurve } from '../../curve';
import { defineEdit, withoutDust } from '../../edits/edit';
import { MOST_RESAMPLED_ROWS } from '../../edits/resample';
import { UserError } from '../../errors';
import { STATION_METRES } from '../../import/passes';
import { checkpoint } from '../../job';
import { formatNumber } from '../../numbers';
import { roughMedian } from '../match/trace';
import { formatDuration } from './clock';
import { depthRecordOf } from './pieces';
import { clockLead, readAt, recordOf } from './record';

/** In hours. It allows for a gauge that counts from 1970 beside a file that counts from its own start. */
export const LARGEST_OFFSET = 1e6;
/** In seconds. A winch's depth is too coarse for a speed over less. */
const SPEED_SECONDS = 4;

/** One channel of one pass or station. Times are in seconds, as the depth file counts them. */
const cutSchema = z.object({
  kind: z.enum(['down', 'up', 'station']),
  from: z.number(),
  to: z.number(),
  every: z.number().positive(),
  /** A channel of the gauge, one of the depth file, or what the depths and their times tell. */
  gives: z.enum(['gauge', 'winch', 'speed', 'clock']),
});
export type Cut = z.infer<typeof cutSchema>;

function requireCut(settings: unknown): Cut {
  const { data: cut } = cutSchema.safeParse(settings);
  if (!cut) throw new UserError('Time to depth needs its passes chosen. Run it in the window, from Edit > Depth.');
  if ((cut.to - cut.from) / cut.every <= MOST_RESAMPLED_ROWS) return cut;
  throw new UserError('A pass or station would have over ten million rows. Leave it out, or resample the gauge first.');
}

function depthsAt(depth: IndexedCurve, times: Float64Array): Float64Array {
  return readAt(depthRecordOf(depth), times, STATION_METRES / requireUnit(depth).scale);
}

/**
 * The rows of a pass or station, with the time of each. They do not depend on the clock offset, so whatever was done
 * to the pass still fits when that changes.
 */
function rowsOf(depth: IndexedCurve, { kind, from, to, every }: Cut): { index: Index; times: Float64Array } {
  const count = Math.max(Math.floor((to - from) / every + 1e-6) + 1, 0);
  const times = Float64Array.from({ length: count }, (_, row) => withoutDust(from + row * every));
  const depths = depthsAt(depth, times);
  if (depths.every(Number.isNaN)) {
    throw new UserError(`${depth.mnemonic} has no depth at the times of this pass. Check the depth file's times.`);
  }
  if (kind === 'station') {
    const stationDepth = roughMedian(depths) * requireUnit(depth).scale;
    const clock = { mnemonic: 'TIME', quantity: 'time', unit: 's', description: 'Time' } as const;
    return { times, index: { ...clock, values: times, origin: depth.index.origin, stationDepth } };
  }
  // A pass runs one way, so the rows of a pause or a bounce are left out.
  const sign = kind === 'down' ? 1 : -1;
  let furthest = -Infinity;
  const advances = depths.map((one) => Number(sign * one > furthest + 1e-5 && (furthest = sign * one) > -Infinity));
  const isKept = (_: number, row: number): boolean => advances[row] === 1;
  const { mnemonic, quantity, unit, description } = depth;
  return {
    times: times.filter(isKept),
    index: { mnemonic, quantity, unit, description, values: depths.filter(isKept) },
  };
}

/** In metres a minute, positive going down. */
function speedsAt(depth: IndexedCurve, times: Float64Array, { from, to }: Cut): Float64Array {
  const earlier = times.map((time) => Math.max(time - SPEED_SECONDS / 2, from));
  const later = times.map((time) => Math.min(time + SPEED_SECONDS / 2, to));
  const [before, after] = [depthsAt(depth, earlier), depthsAt(depth, later)];
  const { scale } = requireUnit(depth);
  return times.map((_, row) => (60 * scale * (after[row]! - before[row]!)) / (later[row]! - earlier[row]!));
}

/** One channel as a pass or a station. `offset` is in seconds, and is added to the gauge's clock. */
export function cutChannel(channel: IndexedCurve, depth: IndexedCurve, cut: Cut, offset: number): IndexedCurve {
  const { index, times } = rowsOf(depth, cut);
  if (cut.gives === 'clock')
    return {
      mnemonic: 'TIME',
      quantity: 'time',
      unit: 's',
      description: "The depth file's time",
      values: times,
      index,
    };
  if (cut.gives === 'speed') {
    const speed = { mnemonic: 'CVEL', quantity: 'cable-speed', unit: 'm/min', description: 'Cable velocity' } as const;
    return { ...speed, values: speedsAt(depth, times, cut), index };
  }
  const lead = cut.gives === 'gauge' ? clockLead(channel.index, depth.index) + offset : 0;
  const ownTimes = times.map((time) => time - lead);
  return { ...channel, values: readAt(recordOf(channel), ownTimes), index };
}

export const timeToDepth = defineEdit({
  id: 'time-to-depth',
  name: 'Time to depth',
  description: "Puts a memory gauge's record at the depths that a depth file gives for its times.",
  inputs: [
    { name: 'Channel', quantity: 'any' },
    { name: 'Depth', quantity: 'depth' },
  ],
  readsPasses: true,
  hasOwnDialog: true,
  parametersFor: () => [
    { name: 'Clock offset', quantity: 'time', min: -LARGEST_OFFSET, max: LARGEST_OFFSET, default: 0, difference: true },
  ],
  describeSettings(settings) {
    const { from, to, every } = requireCut(settings);
    return [
      ["Depth file's time", `${formatDuration(from)} to ${formatDuration(to)}`],
      ['A row every', `${formatNumber(every)} s`],
    ];
  },
  async apply([channel, depth], [hours], context) {
    const cut = requireCut(context.settings);
    await checkpoint(context);
    const result = cutChannel(channel!, depth!, cut, hours! * 3600);
    if (cut.gives === 'gauge' && result.values.every(Number.isNaN))
      context.note('The gauge has no sample in some pass or station. Check the clock offset.');
    return result;
  },
});
