import type { Zone, ZoneType } from '../well/zones';
import { shareAlong, type Range } from './axis';

/** The zone track has a column for each, so that zones of different types can overlap. A marker crosses them all. */
export const ZONE_COLUMNS = ['perforation', 'calibration', 'reservoir', 'other'] as const satisfies ZoneType[];

/** A zone's place along a view, in pixels. It may reach a little past the ends, but never far. */
export interface ZoneBand {
  readonly zone: Zone;
  readonly start: number;
  readonly size: number;
}

const BEYOND = 8;

export function zoneBands(zones: readonly Zone[], view: Range, length: number): ZoneBand[] {
  const at = (metres: number): number =>
    Math.min(length + BEYOND, Math.max(-BEYOND, shareAlong(view, metres) * length));
  return zones
    .filter(({ top, base }) => base >= view.from && top <= view.to)
    .map((zone) => ({ zone, start: at(zone.top), size: at(zone.base) - at(zone.top) }));
}

/** From the top down, each with the place of its name. A name that would lie on the one above it has none. */
export function namedBands(
  zones: readonly Zone[],
  view: Range,
  length: number,
  nameHeight: number,
): (ZoneBand & { nameAt?: number })[] {
  let free = -Infinity;
  return zoneBands(zones, view, length)
    .sort((a, b) => a.start - b.start)
    .map((band) => {
      const nameAt = Math.max(band.start, 0, Math.min(free, band.start + band.size - nameHeight));
      if (nameAt < free) return band;
      free = nameAt + nameHeight;
      return { ...band, nameAt };
    });
}

const STEMS: Record<ZoneType, string> = {
  perforation: 'Perf',
  calibration: 'Cal',
  reservoir: 'Reservoir',
  other: 'Zone',
  marker: 'Marker',
};

export function freeZoneName(zones: readonly Zone[], type: ZoneType): string {
  const taken = new Set(zones.map(({ name }) => name.trim().toUpperCase()));
  let number = 1;
  while (taken.has(`${STEMS[type]} ${number}`.toUpperCase())) number++;
  return `${STEMS[type]} ${number}`;
}
