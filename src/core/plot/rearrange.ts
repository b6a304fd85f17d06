import { newId } from '../document/ids';
import type { CurveStyle, ScaleSetting } from '../plot-layout';
import { usualScale } from './scale';
import { groupBy, overlayKey, scaleKey, withStyle, type Group, type PlotCurve, type Track } from './tracks';

/** In the track at a position, or in a new track before it. */
export interface Place {
  readonly position: number;
  readonly isNew: boolean;
}

function joined(groups: readonly Group[], curves: readonly PlotCurve[], scale?: ScaleSetting): Group[] {
  const result = [...groups];
  const present = new Set(groups.flatMap((group) => group.curves.map(({ id }) => id)));
  const added = curves.filter(({ id }) => !present.has(id));
  for (const alike of groupBy(added, scaleKey)) {
    const position = result.findIndex((group) => scaleKey(group.curves[0]!) === scaleKey(alike[0]!));
    const home = result[position];
    if (home) result[position] = { ...home, curves: [...home.curves, ...alike] };
    else result.push({ curves: alike, scale: scale ?? usualScale(alike[0]!) });
  }
  return result;
}

/** Curves join the scale of their quantity where the track has one. New tracks take a mnemonic each. */
export function addCurves(
  tracks: readonly Track[],
  curves: readonly PlotCurve[],
  { position, isNew }: Place,
  scale?: ScaleSetting,
): Track[] {
  if (!isNew) {
    return tracks.map((track, at) =>
      at === position ? { ...track, groups: joined(track.groups, curves, scale) } : track,
    );
  }
  const added = groupBy(curves, overlayKey).map((alike) => ({
    id: newId(),
    size: null,
    groups: joined([], alike, scale),
  }));
  return [...tracks.slice(0, position), ...added, ...tracks.slice(position)];
}

export function removeCurves(tracks: readonly Track[], trackId: string, curves: readonly PlotCurve[]): Track[] {
  const ids = new Set(curves.map(({ id }) => id));
  return tracks.flatMap((track) => {
    if (track.id !== trackId) return [track];
    const groups = track.groups
      .map((group) => ({ ...group, curves: group.curves.filter(({ id }) => !ids.has(id)) }))
      .filter((group) => group.curves.length > 0);
    return groups.length > 0 ? [{ ...track, groups }] : [];
  });
}

/** Moves curves of one group, which take their scale with them. */
export function moveCurves(tracks: readonly Track[], from: Track, curves: readonly PlotCurve[], to: Place): Track[] {
  if (!to.isNew && tracks[to.position]?.id === from.id) return [...tracks];
  const scale = from.groups.find((group) => group.curves.some(({ id }) => id === curves[0]?.id))?.scale;
  return removeCurves(addCurves(tracks, curves, to, scale), from.id, curves);
}

/** Puts a track before the one that is now at `position`. */
export function moveTrack(tracks: readonly Track[], track: Track, position: number): Track[] {
  const isOther = ({ id }: Track): boolean => id !== track.id;
  return [...tracks.slice(0, position).filter(isOther), track, ...tracks.slice(position).filter(isOther)];
}

export function changeTrack(tracks: readonly Track[], trackId: string, changes: Partial<Track>): Track[] {
  return tracks.map((track) => (track.id === trackId ? { ...track, ...changes } : track));
}

export function setScale(tracks: readonly Track[], track: Track, group: Group, scale: ScaleSetting): Track[] {
  return changeTrack(tracks, track.id, {
    groups: track.groups.map((one) => (one === group ? { ...one, scale } : one)),
  });
}

export function setStyle(
  tracks: readonly Track[],
  track: Track,
  curves: readonly PlotCurve[],
  style: CurveStyle,
): Track[] {
  const ids = new Set(curves.map(({ id }) => id));
  const chosen = Object.values(style).some(Boolean) ? style : undefined;
  return changeTrack(tracks, track.id, {
    groups: track.groups.map((group) => ({
      ...group,
      curves: group.curves.map((curve) => (ids.has(curve.id) ? withStyle(curve, chosen) : curve)),
    })),
  });
}
