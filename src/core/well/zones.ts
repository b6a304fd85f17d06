import { z } from 'zod';
import { DEPTH_TOLERANCE } from '../align';
import { formatDepth } from '../units/depths';
import type { UnitSystem } from '../units/systems';

export const zoneTypeSchema = z.enum(['perforation', 'calibration', 'reservoir', 'other', 'marker']);
export type ZoneType = z.infer<typeof zoneTypeSchema>;

export const ZONE_TYPE_LABELS: Record<ZoneType, string> = {
  perforation: 'Perforation',
  calibration: 'Calibration',
  reservoir: 'Reservoir',
  other: 'Other',
  marker: 'Marker',
};

/** A named interval of the well, in metres. A marker has one depth, which is both its top and its base. */
export const zoneSchema = z.object({
  id: z.string(),
  name: z.string().max(256),
  type: zoneTypeSchema,
  top: z.number(),
  base: z.number(),
});
export type Zone = z.infer<typeof zoneSchema>;

export const MOST_ZONES = 2000;

type Interval = Pick<Zone, 'top' | 'base'>;

/** Both ends belong to it. */
export function isInZone({ top, base }: Interval, metres: number): boolean {
  return metres >= top - DEPTH_TOLERANCE && metres <= base + DEPTH_TOLERANCE;
}

/** Where two zones touch, that depth belongs to the deeper one. */
export function zoneAt<Z extends Interval>(zones: readonly Z[], metres: number): Z | undefined {
  let found: Z | undefined;
  for (const zone of zones) if (isInZone(zone, metres) && !(found && found.top >= zone.top)) found = zone;
  return found;
}

/** Zones that only touch do not overlap. */
export function zonesOverlap(a: Interval, b: Interval): boolean {
  return Math.min(a.base, b.base) - Math.max(a.top, b.top) > DEPTH_TOLERANCE;
}

export function inDepthOrder<Z extends Interval>(zones: readonly Z[]): Z[] {
  return [...zones].sort((a, b) => a.top - b.top || a.base - b.base);
}

/** "3080 to 3100 m" */
export function describeInterval({ top, base }: Interval, system: UnitSystem): string {
  return top === base
    ? formatDepth(top, system)
    : `${formatDepth(top, system).split(' ')[0]} to ${formatDepth(base, system)}`;
}

function ownProblem({ name, type, top, base }: Zone, system: UnitSystem): string | undefined {
  if (name.trim() === '') return `The zone at ${formatDepth(top, system)} has no name. Give it one.`;
  if (type === 'marker') return top === base ? undefined : `${name} is a marker, so it has one depth. Clear its base.`;
  if (base > top) return undefined;
  return base === top
    ? `${name} has no length. Give it a base below its top, or make it a marker.`
    : `The top of ${name}, ${formatDepth(top, system)}, is below its base, ${formatDepth(base, system)}. Swap them.`;
}

/** The first thing wrong with a well's zones, if anything is. Zones of different types may overlap. */
export function zonesProblem(zones: readonly Zone[], system: UnitSystem): string | undefined {
  if (zones.length > MOST_ZONES) return `A well can have at most ${MOST_ZONES} zones. Remove some.`;
  const names = new Set<string>();
  const lastOfType = new Map<ZoneType, Zone>();
  for (const zone of inDepthOrder(zones)) {
    const problem = ownProblem(zone, system);
    if (problem) return problem;
    const key = zone.name.trim().toUpperCase();
    if (names.has(key)) return `Two zones are named ${zone.name}. Rename one.`;
    names.add(key);
    const above = lastOfType.get(zone.type);
    if (above && zonesOverlap(above, zone)) {
      const [one, other] = [above, zone].map((each) => `${each.name} (${describeInterval(each, system)})`);
      return `${one} overlaps ${other}. Zones of one type cannot overlap, so move an end or change a type.`;
    }
    lastOfType.set(zone.type, zone);
  }
  return undefined;
}
