import type { KeyboardEvent, PointerEvent } from 'react';
import { spanOf } from '@core/plot/axis';
import type { Zone, ZoneType } from '@core/well/zones';
import { usePlotMarks } from '../../state/plot-marks';
import { attempt } from '../../ui/toasts';
import { followPointer } from '../drawing/follow-pointer';
import { nudgeOf, positionUnder, snapped, type Ruling } from '../tools/pointing';
import { useTool } from '../tools/tool-state';
import { addZone, deleteZone, newZone, putZone, withZone } from './zone-actions';

export type ZonePart = 'top' | 'base' | 'whole';

const LEAST_DRAG = 3;

const endDraft = (): void => usePlotMarks.setState({ draftZones: null });

/** `zoneAt` gives the zone for a drag of so many pixels. Other views follow the draft until the document has it. */
function dragZone(event: PointerEvent, zoneAt: (pixels: number) => Zone, keep: (zone: Zone) => Promise<void>): void {
  const pressed = event.clientY;
  let draft: Zone | undefined;
  followPointer(event, {
    move({ clientY }) {
      if (!draft && Math.abs(clientY - pressed) < LEAST_DRAG) return;
      draft = zoneAt(clientY - pressed);
      usePlotMarks.setState({ draftZones: withZone(draft) });
    },
    cancel: endDraft,
    drop: () => attempt(() => draft && keep(draft).finally(endDraft)),
  });
}

/** An end that is dragged past the other becomes the other. */
function moved(zone: Zone, part: ZonePart, metres: number, ruling: Ruling): Zone {
  const top = part === 'base' ? zone.top : snapped(zone.top + metres, ruling);
  const base =
    part === 'whole' ? zone.base + (top - zone.top) : part === 'top' ? zone.base : snapped(zone.base + metres, ruling);
  return zone.type === 'marker'
    ? { ...zone, top, base: top }
    : { ...zone, top: Math.min(top, base), base: Math.max(top, base) };
}

export function drawZone(event: PointerEvent, type: ZoneType, along: number, ruling: Ruling): void {
  const start = positionUnder(along, ruling);
  const zone = newZone(type, start, start);
  const zoneAt = (pixels: number): Zone => moved(zone, 'base', (pixels * spanOf(ruling.view)) / ruling.length, ruling);
  dragZone(event, zoneAt, addZone);
}

export function moveZone(event: PointerEvent, zone: Zone, part: ZonePart, ruling: Ruling): void {
  // Its fields take room from the plot, so they wait for the drop.
  window.addEventListener('pointerup', () => useTool.setState({ zoneId: zone.id }), { once: true });
  const zoneAt = (pixels: number): Zone => moved(zone, part, (pixels * spanOf(ruling.view)) / ruling.length, ruling);
  dragZone(event, zoneAt, (dropped) => putZone(dropped, 'Move'));
}

/** Arrows move a zone, with Shift its base and with Alt its top. */
export function keyOnZone(event: KeyboardEvent, zone: Zone, ruling: Ruling): void {
  const direction = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const part = zone.type === 'marker' ? 'whole' : event.shiftKey ? 'base' : event.altKey ? 'top' : 'whole';
  if (direction) attempt(() => putZone(moved(zone, part, 2 * direction * nudgeOf(ruling), ruling), 'Move'));
  else if (event.key === 'Delete') attempt(() => deleteZone(zone));
  else if (event.key === 'Enter') useTool.setState({ zoneId: zone.id, wantsFocus: true });
  else return;
  event.preventDefault();
}
