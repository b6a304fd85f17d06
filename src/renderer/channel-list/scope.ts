import type { MirrorChannel, MirrorDocument } from '@core/contract/state';
import { namesakeKey } from '@core/mnemonics';
import type { Axis, Range } from '@core/plot/axis';
import type { Bounds } from '@core/range-statistics';
import { reachOf } from '@core/well/survey-channels';
import { isInZone, type Zone } from '@core/well/zones';

export const SCOPE_LABELS = { all: 'All samples', view: 'The range in view', zones: 'Each zone' };
export type Scope = keyof typeof SCOPE_LABELS;

/** What one row of the list is of: a channel, or the part of it in a range. */
export interface Part {
  readonly channel: MirrorChannel;
  readonly bounds?: Bounds;
  readonly zone?: Zone;
}

/** A selection with any pass in it is plotted against depth, where its stations stand at theirs. */
export function axisFor(channels: readonly MirrorChannel[]): Axis {
  return channels.every(({ index }) => index.quantity === 'time') ? 'time' : 'depth';
}

/** The names by which to narrow a selection of several passes to one measurement. One pass has none. */
export function sharedNames(channels: readonly MirrorChannel[]): string[] {
  if (channels.every(({ containerId }) => containerId === channels[0]!.containerId)) return [];
  return [...new Set(channels.map(({ mnemonic }) => namesakeKey(mnemonic)))].sort();
}

function reaches({ index }: MirrorChannel, { axis, from, to }: Bounds): boolean {
  if (index.quantity !== axis) return isInZone({ top: from, base: to }, index.stationDepth ?? NaN);
  const { top, base } = reachOf(index);
  return isInZone({ top: from, base: to }, Math.min(Math.max(from, top), base));
}

/** With no `range`, the plot shows all that there is. */
export function partsOf(
  scope: Scope,
  channels: readonly MirrorChannel[],
  zones: MirrorDocument['zones'],
  range: Range | undefined,
): Part[] {
  const within = (bounds: Bounds, zone?: Zone): Part[] =>
    channels.filter((channel) => reaches(channel, bounds)).map((channel) => ({ channel, bounds, zone }));
  if (scope === 'zones') {
    return zones.flatMap((zone) =>
      zone.type === 'marker' ? [] : within({ axis: 'depth', from: zone.top, to: zone.base }, zone),
    );
  }
  return scope === 'view' && range
    ? within({ axis: axisFor(channels), ...range })
    : channels.map((channel) => ({ channel }));
}
