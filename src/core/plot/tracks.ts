import type { ColumnInfo, MirrorCurve } from '../contract/state';
import { storedUnit, type Meaning } from '../curve';
import { namesakeKey } from '../mnemonics';
import type { Arrangement, ScaleSetting } from '../plot-layout';
import { isUnconverted } from '../quantities';
import { remembered } from './remember';
import { usualScale } from './scale';

/** A channel, or a preview under an id that stays the same from one to the next. */
export interface PlotCurve extends MirrorCurve {
  readonly id: string;
  readonly containerId?: string;
  /** For a station on the depth axis, where it is drawn as its mean. */
  readonly stationDepth?: number;
  /** It is drawn only where this column is absent. */
  readonly gapsOf?: ColumnInfo;
}

/** Curves on one scale. There is at least one. */
export interface Group {
  readonly curves: readonly PlotCurve[];
  readonly scale: ScaleSetting;
}

export interface Track {
  readonly id: string;
  readonly size: number | null;
  readonly groups: readonly Group[];
  /** Says why a track has no curve. */
  readonly note?: string;
}

/** Equal for quantities that can be read on one scale. Plain numbers and unknown units compare only by name. */
export const scaleKey = remembered((meaning: Meaning): string => {
  const { quantity, mnemonic, unit } = meaning;
  if (quantity !== 'number' && !isUnconverted(quantity) && storedUnit(meaning)) return quantity;
  return JSON.stringify([quantity, namesakeKey(mnemonic), unit.toUpperCase()]);
});

/** Equal for the same measurement in different passes. */
export function overlayKey(meaning: Meaning): string {
  return `${scaleKey(meaning)} ${namesakeKey(meaning.mnemonic)}`;
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function curvesOf(tracks: readonly Track[]): PlotCurve[] {
  return tracks.flatMap(({ groups }) => groups.flatMap(({ curves }) => curves));
}

export interface TrackChannels {
  /** The selected node's channels on this axis. */
  readonly own: readonly PlotCurve[];
  /** Any channel of the document that is on this axis. */
  readonly find: (id: string) => PlotCurve | undefined;
  /** Whether the channels of one mnemonic go in one track. */
  readonly overlays: boolean;
}

/** The tracks of an arrangement as the document now is: without deleted channels, and with new ones. */
export function tracksOf(arrangement: Arrangement | undefined, { own, find, overlays }: TrackChannels): Track[] {
  const tracks = (arrangement?.tracks ?? []).map((track) => ({
    ...track,
    groups: track.groups.flatMap(({ channelIds, scale }) => {
      const found = [...new Set(channelIds)].flatMap((id) => find(id) ?? []);
      // A channel whose quantity was corrected may no longer fit the scale of the others.
      return groupBy(found, scaleKey).map((curves) => ({ curves, scale }));
    }),
  }));
  const known = new Set([...curvesOf(tracks).map(({ id }) => id), ...(arrangement?.hiddenIds ?? [])]);
  const homes = new Map(
    (overlays ? tracks.flatMap(({ groups }) => groups).reverse() : []).flatMap(({ curves }) =>
      curves.map((curve) => [overlayKey(curve), curves] as const),
    ),
  );
  const added = own.filter(({ id }) => !known.has(id));
  for (const curves of groupBy(added, overlays ? overlayKey : ({ id }) => id)) {
    const home = overlays && homes.get(overlayKey(curves[0]!));
    if (home) home.push(...curves);
    else tracks.push({ id: curves[0]!.id, size: null, groups: [{ curves, scale: usualScale(curves[0]!) }] });
  }

  const ids = new Set<string>();
  return tracks
    .filter(({ groups }) => groups.length > 0)
    .map((track) => {
      // A track is named after its first channel, which may have left it and come back as new.
      let { id } = track;
      while (ids.has(id)) id += '+';
      ids.add(id);
      return { ...track, id };
    });
}

export function arrangementOf(tracks: readonly Track[], own: readonly PlotCurve[]): Arrangement {
  const shown = new Set(curvesOf(tracks).map(({ id }) => id));
  return {
    tracks: tracks.map(({ id, size, groups }) => ({
      id,
      size,
      groups: groups.map(({ curves, scale }) => ({ channelIds: curves.map(({ id }) => id), scale })),
    })),
    hiddenIds: own.flatMap(({ id }) => (shown.has(id) ? [] : [id])),
  };
}
