import type { ColumnInfo, MirrorCurve } from '../contract/state';
import { storedUnit, type Meaning } from '../curve';
import { namesakeKey } from '../mnemonics';
import type { Arrangement, CurveStyle, ScaleSetting } from '../plot-layout';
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
  readonly style?: CurveStyle;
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
export const overlayKey = remembered(
  (meaning: Meaning): string => `${scaleKey(meaning)} ${namesakeKey(meaning.mnemonic)}`,
);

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

/** The style of one mnemonic in several passes. A pass that came later has none of its own, and follows the others. */
export function styleOf(curves: readonly PlotCurve[]): CurveStyle | undefined {
  return curves.find(({ style }) => style)?.style;
}

export function withStyle(curve: PlotCurve, style: CurveStyle | undefined): PlotCurve {
  return style === curve.style ? curve : { ...curve, style };
}

export interface TrackChannels {
  /** The selected node's channels on this axis. */
  readonly own: readonly PlotCurve[];
  /** Those of them that a plot opens on, from left to right. */
  readonly opening: readonly PlotCurve[];
  /** Whether a function made a curve. A new result is shown even if its namesakes were taken off. */
  readonly isResult: (curve: PlotCurve) => boolean;
  /** Any channel of the document that is on this axis. */
  readonly find: (id: string) => PlotCurve | undefined;
  /** Whether the channels of one mnemonic go in one track. */
  readonly overlays: boolean;
}

/** The curves that get a track if the arrangement has never met them. */
function welcomeCurves(
  arrangement: Arrangement | undefined,
  { own, opening, isResult }: TrackChannels,
): readonly PlotCurve[] {
  if (!arrangement) return opening;
  if (!arrangement.addsUsualOnly) return own;
  const hiddenIds = new Set(arrangement.hiddenIds);
  const unwanted = new Set(own.filter(({ id }) => hiddenIds.has(id)).map(overlayKey));
  return opening.filter((curve) => !unwanted.has(overlayKey(curve)) || isResult(curve));
}

/** The tracks of an arrangement as the document now is: without deleted channels, and with new ones. */
export function tracksOf(arrangement: Arrangement | undefined, channels: TrackChannels): Track[] {
  const { own, find, overlays } = channels;
  const tracks = (arrangement?.tracks ?? []).map((track) => ({
    ...track,
    groups: track.groups.flatMap(({ channelIds, scale, styles }) => {
      const found = [...new Set(channelIds)]
        .flatMap((id) => find(id) ?? [])
        .map((one) => withStyle(one, styles?.[one.id]));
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
  const isNew = ({ id }: PlotCurve): boolean => !known.has(id);
  for (const curve of own.filter(isNew)) homes.get(overlayKey(curve))?.push(curve);
  const homeless = welcomeCurves(arrangement, channels).filter((one) => isNew(one) && !homes.has(overlayKey(one)));
  for (const curves of groupBy(homeless, overlays ? overlayKey : ({ id }) => id)) {
    tracks.push({ id: curves[0]!.id, size: null, groups: [{ curves, scale: usualScale(curves[0]!) }] });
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
      groups: groups.map(({ curves, scale }) => ({
        channelIds: curves.map(({ id }) => id),
        scale,
        styles: Object.fromEntries(curves.flatMap(({ id, style }) => (style ? [[id, style]] : []))),
      })),
    })),
    hiddenIds: own.flatMap(({ id }) => (shown.has(id) ? [] : [id])),
    addsUsualOnly: true,
  };
}
