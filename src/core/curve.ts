import { UserError } from './errors';
import { propertyNoun, type ChannelProperty } from './properties';
import { systemUnit, type UnitSystem } from './units/systems';
import { convertColumn, findUnit, labelOnly, unitsOf, type Unit } from './units/units';

/** What a column of numbers means. */
export interface Quantity {
  readonly mnemonic: string;
  readonly property: ChannelProperty;
  /** The unit of the stored numbers, spelled as it came. */
  readonly unit: string;
}

/**
 * A named column. Samples stay in the unit they came in, are never modified, and are NaN where absent.
 * The window's mirror of the document has a `ColumnInfo` in place of each array.
 */
export interface Curve<Samples = Float64Array> extends Quantity {
  readonly description: string;
  /** The value field of a LAS curve line. */
  readonly apiCode?: string;
  readonly values: Samples;
}

export interface Index<Samples = Float64Array> extends Curve<Samples> {
  /** For a time index: the station's depth in metres, where it is known. */
  readonly stationDepth?: number;
  /** For a time index read from dates: its zero, in milliseconds since 1970. Under a day where only the clock is known. */
  readonly origin?: number;
}

/** A curve with the depths or times of its samples. */
export interface IndexedCurve<Samples = Float64Array> extends Curve<Samples> {
  readonly index: Index<Samples>;
}

/** The unit of the stored numbers, or undefined while the user has yet to name it. */
export function storedUnit({ property, unit }: Quantity): Unit | undefined {
  return findUnit(property, unit) ?? (property === 'NOUNIT' ? labelOnly(unit) : undefined);
}

export function unknownUnitReason({ mnemonic, property, unit }: Quantity): string {
  const cause = unit.trim() === '' ? 'has no unit' : `has the unknown unit "${unit}"`;
  return `${mnemonic} is ${propertyNoun(property)} but ${cause}`;
}

export function requireUnit(quantity: Quantity): Unit {
  const unit = storedUnit(quantity);
  if (unit) return unit;
  const examples = unitsOf(quantity.property).map(({ symbol }) => symbol);
  throw new UserError(`${unknownUnitReason(quantity)}. Name its unit: ${examples.join(', ')}.`, 'unknown-unit');
}

/** How to show a quantity in a unit system. Plain numbers and unknown units are shown as stored. */
export function displayConversion(quantity: Quantity, system: UnitSystem): { from: Unit; to: Unit } {
  const from = storedUnit(quantity) ?? labelOnly(quantity.unit);
  const staysAsStored = quantity.property === 'NOUNIT' || !storedUnit(quantity);
  return { from, to: staysAsStored ? { ...from, symbol: quantity.unit } : systemUnit(quantity.property, system) };
}

export function inUnitSystem<C extends Curve>(curve: C, system: UnitSystem): C {
  const { from, to } = displayConversion(curve, system);
  return { ...curve, unit: to.symbol, values: convertColumn(curve.values, from, to) };
}

export interface ColumnSummary {
  readonly length: number;
  readonly absent: number;
  /** NaN when every sample is absent. */
  readonly min: number;
  readonly max: number;
}

export function summarise(values: Float64Array): ColumnSummary {
  let absent = 0;
  let min = Infinity;
  let max = -Infinity;
  for (let row = 0; row < values.length; row++) {
    const value = values[row]!;
    if (Number.isNaN(value)) absent++;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  const isEmpty = absent === values.length;
  return { length: values.length, absent, min: isEmpty ? NaN : min, max: isEmpty ? NaN : max };
}

export function sameValues(a: Float64Array, b: Float64Array): boolean {
  if (a === b || a.length !== b.length) return a === b;
  for (let row = 0; row < a.length; row++) {
    if (a[row] !== b[row] && !(Number.isNaN(a[row]) && Number.isNaN(b[row]))) return false;
  }
  return true;
}

/** Whether two indexes name the same rows, so that their curves can be read side by side. */
export function sameIndex(a: Index, b: Index): boolean {
  const unitOf = (index: Index): string => storedUnit(index)?.symbol ?? index.unit;
  return (
    a.property === b.property && a.origin === b.origin && unitOf(a) === unitOf(b) && sameValues(a.values, b.values)
  );
}
