import type { Track } from './tracks';

/** A track's place across the plot, in pixels. */
export interface Lane {
  readonly track: Track;
  readonly position: number;
  readonly start: number;
  readonly size: number;
}

export const SMALLEST_TRACK = 64;
export const LARGEST_TRACK = 2000;

export const trackSize = (wanted: number): number =>
  Math.round(Math.min(LARGEST_TRACK, Math.max(SMALLEST_TRACK, wanted)));

/** Tracks with no size of their own share the room that is left, but get at least `least` each. */
export function lanesOf(tracks: readonly Track[], room: number, least: number): Lane[] {
  const taken = tracks.reduce((sum, { size }) => sum + (size === null ? 0 : trackSize(size)), 0);
  const share = Math.max(least, (room - taken) / tracks.filter(({ size }) => size === null).length);
  let end = 0;
  return tracks.map((track, position) => {
    const start = Math.floor(end + 1e-6);
    end += track.size === null ? share : trackSize(track.size);
    return { track, position, start, size: Math.floor(end + 1e-6) - start };
  });
}

export function endOf(lanes: readonly Lane[]): number {
  const last = lanes.at(-1);
  return last ? last.start + last.size : 0;
}

/** The lane at a distance across the plot, or the nearest. */
export function laneAt(lanes: readonly Lane[], across: number): Lane | undefined {
  return lanes.find(({ start, size }) => across < start + size) ?? lanes.at(-1);
}

/** The part of the tracks that is scrolled into sight, in pixels across the plot. */
export interface Sight {
  readonly start: number;
  readonly size: number;
}

export function isInSight({ start, size }: Lane, sight: Sight): boolean {
  return start + size > sight.start && start < sight.start + sight.size;
}

/** The side of a track that the edge of the plot hides. A pixel or two hide nothing that is written there. */
export function cutSideOf({ start, size }: Lane, sight: Sight): 'start' | 'end' | undefined {
  if (start < sight.start - 2) return 'start';
  return start + size > sight.start + sight.size + 2 ? 'end' : undefined;
}

export function partInSight(lane: Lane, sight: Sight): Sight {
  const start = Math.max(lane.start, sight.start);
  return { start, size: Math.min(lane.start + lane.size, sight.start + sight.size) - start };
}
