import { alignedColumn, alignStored, depthsOf } from '../align';
import { WELL_DATA_ID, type WellDocument } from '../document/model';
import { findById } from '../document/queries';
import type { ChannelView } from '../document/views';
import { UserError } from '../errors';
import { checkpoint, type JobControl } from '../job';
import { convertedColumn, type RowColumn } from '../row-column';
import { internalUnit } from '../units/units';
import { isInZone, type Zone } from '../well/zones';
import type { CrossPlotRequest, Variable } from './request';
import { channelFor, unitOn, type Measure } from './variables';

const BLOCK_ROWS = 1 << 16;

export interface Measures {
  readonly x: Measure;
  readonly y: Measure;
  readonly shade: Measure | null;
}

/** One pass's points, a row of `base` each, in the units of the axes. */
export interface PassPoints {
  readonly base: ChannelView;
  /** Those on the two axes. */
  readonly channels: readonly ChannelView[];
  readonly x: RowColumn;
  readonly y: RowColumn;
  readonly shade?: RowColumn;
  readonly shadeProblem?: string;
  readonly zones: readonly Zone[];
}

/** Y gives the rows, unless X is more the pass's own. A depth log can be read at a station, but not the reverse. */
function baseOf(channels: readonly ChannelView[], containerId: string): ChannelView | undefined {
  const rank = (one: ChannelView): number =>
    4 * Number(one.containerId === containerId) +
    2 * Number(one.index.quantity === 'time') +
    Number(one.containerId !== WELL_DATA_ID);
  return [...channels].sort((a, b) => rank(b) - rank(a))[0];
}

export function passPointsOf(
  doc: WellDocument,
  request: CrossPlotRequest,
  measures: Measures,
  containerId: string,
): PassPoints {
  const channelOf = (variable: Variable, { name }: Measure): ChannelView | undefined => {
    const channel = channelFor(doc, variable, containerId);
    if (!channel && variable.kind !== 'depth') throw new UserError(`There is no ${name}.`);
    return channel;
  };
  const [xChannel, yChannel] = [channelOf(request.x, measures.x), channelOf(request.y, measures.y)];
  const channels = [yChannel ?? [], xChannel ?? []].flat();
  const base = baseOf(channels, containerId);
  if (!base) throw new UserError('Both axes are depth. Choose a channel for one of them.');

  const columnOf = (channel: ChannelView | undefined, measure: Measure): RowColumn =>
    channel
      ? convertedColumn(alignedColumn(base, channel), unitOn(measure, channel), measure.unit)
      : convertedColumn(depthsOf(base), internalUnit('depth'), measure.unit);
  const zones = request.zoneIds.flatMap((id) => findById(doc.zones, id) ?? []);
  // A pass with no depths is refused here, and not half-way through its points.
  if (zones.length > 0) depthsOf(base);
  const [x, y] = [columnOf(xChannel, measures.x), columnOf(yChannel, measures.y)];
  const points = { base, channels, x, y, zones };
  if (!request.shade || !measures.shade) return points;
  try {
    return { ...points, shade: columnOf(channelOf(request.shade, measures.shade), measures.shade) };
  } catch (error) {
    // The choice of colour must not change the line, so these points stay.
    if (error instanceof UserError) return { ...points, shadeProblem: error.message };
    throw error;
  }
}

/** Visits each row that has both values and lies in a chosen zone. The shade is NaN where there is none. */
export async function forEachPoint(
  points: PassPoints,
  control: JobControl,
  visit: (row: number, x: number, y: number, shade: number) => void,
): Promise<void> {
  const { base, zones } = points;
  const depths = zones.length > 0 ? depthsOf(base) : undefined;
  for (let start = 0; start < base.values.length; start += BLOCK_ROWS) {
    await checkpoint(control);
    const [xs, ys, shades, metres] = [points.x, points.y, points.shade, depths].map((column) =>
      column?.subarray(start, start + BLOCK_ROWS),
    );
    for (let i = 0; i < xs!.length; i++) {
      if (!Number.isFinite(xs![i]) || !Number.isFinite(ys![i])) continue;
      if (metres && !zones.some((zone) => isInZone(zone, metres[i]!))) continue;
      visit(start + i, xs![i]!, ys![i]!, shades ? shades[i]! : NaN);
    }
  }
}

/** The rows of `channel` that are nearest to some rows of `base`, in ascending order. */
export function nearestRows(base: ChannelView, rows: readonly number[], channel: ChannelView): number[] {
  if (channel.frameId === base.frameId) return [...rows];
  const numbered = { ...channel, quantity: 'number', values: channel.values.map((_, row) => row) } as const;
  const nearest = alignStored(base, numbered);
  return [...new Set(rows.map((row) => Math.round(nearest[row]!)))].sort((a, b) => a - b);
}
