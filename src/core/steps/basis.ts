import type { RunEntry } from '../document/history';
import type { AnyDocument } from '../document/model';
import { findById, getById, locationOf } from '../document/queries';
import type { EditContext } from '../functions/function';
import type { FunctionStep, Run } from './step';

/** What a run reads besides its inputs and parameters. */
export type Basis = Pick<EditContext, 'settings' | 'zones' | 'places'>;

export function basisOf(doc: AnyDocument, { signature, settings }: FunctionStep, run: Run): Basis {
  const zones = doc.zones.filter(({ type }) => signature.readsZones?.includes(type));
  const places = run.slots.map((slot) => {
    const input = findById(doc.channels, slot) ?? findById(doc.frames, slot);
    if (!input) return { id: '', kind: 'other' as const, name: '' };
    const { id, kind } = getById(doc.containers, input.containerId);
    return { id, kind, name: locationOf(doc, id) };
  });
  return { settings: { ...settings, ...run.settings }, zones, places };
}

/** As a run's history keeps it, to tell later what has changed. */
export function recordOf(
  { signature }: FunctionStep,
  { settings, zones, places }: Basis,
): NonNullable<RunEntry['basis']> {
  const intervals = zones.map(({ name, type, top, base }) => [name, type, top, base]);
  return {
    settings: Object.keys(settings).length > 0 ? JSON.stringify(settings) : undefined,
    zones: zones.length > 0 ? JSON.stringify(intervals) : undefined,
    directions: signature.readsDirections ? places.map(({ kind }) => kind).join() : undefined,
  };
}
