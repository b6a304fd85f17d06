import { z } from 'zod';
import { UserError } from '../errors';
import { formatDepth } from '../units/depths';
import type { UnitSystem } from '../units/systems';
import { describeInterval, inDepthOrder, isInZone, zoneSchema, type Zone } from '../well/zones';

/** Between these depths, in metres, and in these zones. What is left out does not limit. */
export const limitSchema = z.object({
  top: z.number().optional(),
  base: z.number().optional(),
  zoneIds: z.array(z.string()).optional(),
});
export type Limit = z.infer<typeof limitSchema>;

/** A zone as a run read it. */
export const readZoneSchema = zoneSchema.omit({ type: true });
export type ReadZone = z.infer<typeof readZoneSchema>;

/** A limit with its zones as they stand. */
export const reachSchema = limitSchema.omit({ zoneIds: true }).extend({ zones: z.array(readZoneSchema).optional() });
export type Reach = z.infer<typeof reachSchema>;

/** Those of the well's zones that have these ids, in depth order. A marker holds no samples, so it is left out. */
export function zonesWithIds(zones: readonly Zone[], ids: readonly string[]): ReadZone[] {
  const wanted = new Set(ids);
  const found = zones.filter(({ id, type }) => wanted.has(id) && type !== 'marker');
  return inDepthOrder(found).map(({ id, name, top, base }) => ({ id, name, top, base }));
}

/** Undefined where the limit leaves nothing out. */
export function reachOf({ top, base, zoneIds = [] }: Limit = {}, zones: readonly Zone[]): Reach | undefined {
  if (top === undefined && base === undefined && zoneIds.length === 0) return undefined;
  return { top, base, zones: zoneIds.length > 0 ? zonesWithIds(zones, zoneIds) : undefined };
}

export function requireReach({ top, base, zones }: Reach, system: UnitSystem): void {
  if (zones?.length === 0) {
    throw new UserError('The zones that it is limited to have been deleted. Choose other zones, or lift the limit.');
  }
  if (top === undefined || base === undefined || top <= base) return;
  throw new UserError(
    `The top, ${formatDepth(top, system)}, is below the base, ${formatDepth(base, system)}. Swap them.`,
  );
}

/** Both ends belong to it. */
export function isInReach({ top = -Infinity, base = Infinity, zones }: Reach, metres: number): boolean {
  return isInZone({ top, base }, metres) && (zones?.some((zone) => isInZone(zone, metres)) ?? true);
}

/** "Upper (3080 to 3100 m)" */
export function describeZone(zone: ReadZone, system: UnitSystem): string {
  return `${zone.name} (${describeInterval(zone, system)})`;
}

/** "from 3080 m down, in Upper (3070 to 3100 m)" */
export function describeReach({ top, base, zones }: Reach, system: UnitSystem): string {
  const parts = zones ? [`in ${zones.map((zone) => describeZone(zone, system)).join(', ')}`] : [];
  if (top !== undefined && base !== undefined) parts.unshift(describeInterval({ top, base }, system));
  else if (top !== undefined) parts.unshift(`from ${formatDepth(top, system)} down`);
  else if (base !== undefined) parts.unshift(`down to ${formatDepth(base, system)}`);
  return parts.join(', ');
}
