import { newId } from '@core/document/ids';
import { freeZoneName } from '@core/plot/zone-bands';
import type { Zone, ZoneType } from '@core/well/zones';
import { change, useApp } from '../../state/app-state';
import { useTool } from '../tools/tool-state';

const storedZones = (): readonly Zone[] => useApp.getState().doc.zones;

/** The well's zones with this one added or replaced. */
export function withZone(zone: Zone): Zone[] {
  return [...storedZones().filter(({ id }) => id !== zone.id), zone];
}

export function newZone(type: ZoneType, top: number, base: number): Zone {
  return { id: newId(), name: freeZoneName(storedZones(), type), type, top, base };
}

export async function putZone(zone: Zone, verb: string): Promise<void> {
  if (storedZones().some((stored) => JSON.stringify(stored) === JSON.stringify(zone))) return;
  await change({ type: 'setZones', zones: withZone(zone), label: `${verb} ${zone.name}` });
}

/** Its name takes the focus, to be typed over. */
export async function addZone(zone: Zone): Promise<void> {
  await putZone(zone, 'Add');
  useTool.setState({ zoneId: zone.id, wantsFocus: true });
}

export async function deleteZone({ id, name }: Zone): Promise<void> {
  await change({ type: 'setZones', zones: storedZones().filter((zone) => zone.id !== id), label: `Delete ${name}` });
}
