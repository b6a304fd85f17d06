import { withUnit } from '../functions/parameters';
import { formatNumber } from '../numbers';
import type { Quantity } from '../quantities';
import { systemUnit, type UnitSystem } from '../units/systems';
import { fromInternal, type Unit } from '../units/units';
import type { Interval } from './samples';

/** Takes what the user should know, and gives the units to say it in. */
export interface Notes {
  readonly system: UnitSystem;
  readonly note: (text: string) => void;
}

/** For a trial whose doubts are nobody's concern. */
export const UNHEARD: Notes = { system: 'si', note: () => undefined };

export function amount(value: number, quantity: Quantity, system: UnitSystem, digits = 3): string {
  const unit = systemUnit(quantity, system);
  return withUnit(formatNumber(fromInternal(value, unit), digits), unit);
}

/** With its ends moved inward to whole metres or feet, where that leaves most of it. */
export function inWholeUnits({ top, base }: Interval, system: UnitSystem): Interval {
  const { scale } = systemUnit('depth', system);
  const step = base - top > 6 * scale ? scale : scale / 10;
  return { top: Math.ceil(top / step) * step, base: Math.floor(base / step) * step };
}

/** The unit of a calibration line's slope, for a unit of speed. */
export function slopeUnitPer(speed: Unit): Unit {
  return { symbol: `rps per ${speed.symbol}`, scale: 1 / speed.scale, zero: 0, offset: 0 };
}

/** "A, B and C" */
export function andList(names: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(names);
}
