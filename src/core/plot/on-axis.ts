import type { MirrorChannel, MirrorDocument } from '../contract/state';
import { clockOf } from '../document/clock';
import { viewOf } from '../document/views';
import { hidingStep } from '../steps/ranges';
import { axisOf, type Axis } from './axis';
import { overlayKey, type PlotCurve } from './tracks';

function stationPoint(channel: MirrorChannel, metres: number): PlotCurve {
  const values = { id: `station ${metres}`, length: 1, absent: 0, min: metres, max: metres };
  const index = { mnemonic: 'DEPT', description: '', quantity: 'depth', unit: 'm', values } as const;
  return { ...channel, index, stationDepth: metres };
}

/** A channel as a plot on this axis draws it: a station as one point at its depth, and a pass against its clock. */
export function onAxis(doc: MirrorDocument, channel: MirrorChannel, axis: Axis): PlotCurve | undefined {
  const own = axisOf(channel);
  if (own === axis) return channel;
  if (axis === 'depth') {
    const { stationDepth } = channel.index;
    return own && stationDepth !== undefined ? stationPoint(channel, stationDepth) : undefined;
  }
  const clock = own && clockOf(doc, channel);
  return clock && { ...channel, index: clock };
}

/** Those of these channels that belong on their plot against an axis. */
export function ownCurves(doc: MirrorDocument, channels: readonly MirrorChannel[], axis: Axis): PlotCurve[] {
  const native = channels.filter((channel) => axisOf(channel) === axis);
  const guests = channels.filter((channel) => axisOf(channel) !== axis);
  const placed = (): PlotCurve[] => guests.flatMap((channel) => onAxis(doc, channel, axis) ?? []);
  // Each pass has a clock of its own, so they would only confuse the stations' plot.
  if (axis === 'time') return native.length > 0 ? native : placed();
  if (native.length === 0) return new Set(guests.map(({ containerId }) => containerId)).size > 1 ? placed() : [];
  const keys = new Set(native.map(overlayKey));
  return [...native, ...placed().filter((station) => keys.has(overlayKey(station)))];
}

/** The samples of a curve that are hidden, as they were before. There is one such curve for each frame that has any. */
export function hiddenParts(doc: MirrorDocument, channel: MirrorChannel, axis: Axis): PlotCurve[] {
  const parts = new Map<string, PlotCurve>();
  channel.versions.forEach((version, position) => {
    if (position === 0 || !hidingStep(doc, version)) return;
    const before =
      parts.get(version.frameId) ?? onAxis(doc, viewOf(doc, channel, channel.versions[position - 1]), axis);
    const id = `${channel.id} hidden ${version.frameId}`;
    if (before && before.stationDepth === undefined)
      parts.set(version.frameId, { ...before, id, gapsOf: version.values });
  });
  return [...parts.values()];
}
