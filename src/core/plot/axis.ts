import type { MirrorCurve } from '../contract/state';
import { requireUnit, storedUnit } from '../curve';
import { systemUnit, type UnitSystem } from '../units/systems';
import { findUnit, fromInternal, toInternal, type Unit } from '../units/units';
import { remembered } from './remember';
import { roundStep } from './round';

/** What the tracks share. Depth runs down the page and time runs across it. */
export type Axis = 'depth' | 'time';

/** A stretch of the axis in its internal unit, metres or hours, with `from` below `to`. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Undefined for a curve that cannot be placed, because its index is of another kind or in an unknown unit. */
export const axisOf = remembered(({ index }: MirrorCurve): Axis | undefined => {
  if (!storedUnit(index)) return undefined;
  return index.quantity === 'depth' ? 'depth' : index.quantity === 'time' ? 'time' : undefined;
});

export const spanOf = ({ from, to }: Range): number => to - from;

/** How far along a range a position is, from 0 to 1. */
export const shareAlong = (range: Range, position: number): number => (position - range.from) / spanOf(range);

export const positionAt = (range: Range, share: number): number => range.from + share * spanOf(range);

/** The range that holds every sample. */
export function extentOf(curves: readonly MirrorCurve[]): Range {
  let from = Infinity;
  let to = -Infinity;
  for (const index of new Map(curves.map(({ index }) => [index.values.id + index.unit, index])).values()) {
    if (!Number.isFinite(index.values.max - index.values.min)) continue;
    const unit = requireUnit(index);
    from = Math.min(from, toInternal(index.values.min, unit));
    to = Math.max(to, toInternal(index.values.max, unit));
  }
  if (from > to) return { from: 0, to: 1 };
  return to - from < shortestSpan({ from, to }) ? { from: from - 0.5, to: to + 0.5 } : { from, to };
}

/** Every unit system counts time in hours, which suits few stations, so the length of the recording decides. */
export function axisUnit(axis: Axis, system: UnitSystem, extent: Range): Unit {
  if (axis === 'depth') return systemUnit('depth', system);
  const hours = spanOf(extent);
  return findUnit('time', hours <= 0.25 ? 's' : hours <= 5 ? 'min' : 'h')!;
}

/** Below this, the pixels of a view would not have distinct positions. */
export function shortestSpan({ from, to }: Range): number {
  return Math.max(1e-7, 1e-10 * Math.max(Math.abs(from), Math.abs(to)));
}

/** Moves by a share of the view. It stops at the end of the data, or where it is if that is already beyond. */
export function pan(view: Range, share: number, extent: Range): Range {
  const back = Math.min(0, extent.from - view.from);
  const on = Math.max(0, extent.to - view.to);
  const step = Math.min(on, Math.max(back, share * spanOf(view)));
  return step === 0 ? view : { from: view.from + step, to: view.to + step };
}

/** Magnifies about a point of the view, given as a share of it. Zooming out ends at the whole extent. */
export function zoom(view: Range, factor: number, anchor: number, extent: Range): Range {
  const span = Math.max(spanOf(view) / factor, shortestSpan(view));
  if (factor < 1 && span >= spanOf(extent)) return extent;
  const wanted = positionAt(view, anchor) - anchor * span;
  const from = factor < 1 ? Math.min(Math.max(wanted, extent.from), extent.to - span) : wanted;
  return { from, to: from + span };
}

export interface Tick {
  /** In pixels from the start of the range. */
  readonly at: number;
  /** Only a major tick has one. */
  readonly label?: string;
}

/** Round positions in the display unit, with labels at least `spacing` pixels apart. */
export function ticksOf(range: Range, unit: Unit, length: number, spacing: number): Tick[] {
  const shown = { from: fromInternal(range.from, unit), to: fromInternal(range.to, unit) };
  const major = roundStep((spanOf(shown) * spacing) / length);
  const parts = major.toExponential().startsWith('2') ? 4 : 5;
  const minor = major / parts;
  const decimals = Math.min(20, Math.max(0, -Math.floor(Math.log10(major) + 1e-9)));
  const first = Math.ceil(shown.from / minor - 1e-6);
  const count = Math.floor(shown.to / minor + 1e-6) - first + 1;
  return Array.from({ length: count }, (_, position) => {
    const step = first + position;
    const at = shareAlong(shown, step * minor) * length;
    return step % parts === 0 ? { at, label: (step * minor).toFixed(decimals) } : { at };
  });
}

/** A position in the display unit, with the decimals that tell a thousandth of the view apart. */
export function formatPosition(position: number, view: Range, unit: Unit): string {
  const decimals = Math.ceil(-Math.log10(spanOf(view) / unit.scale / 1000));
  return fromInternal(position, unit).toFixed(Math.min(12, Math.max(1, decimals)));
}
