import { UserError } from './errors';
import { isUnconverted, quantityNoun, type Quantity } from './quantities';
import { systemUnit, type UnitSystem } from './units/systems';
import { convertColumn, findUnit, labelOnly, unitsOf, type Unit } from './units/units';

/** What a column of numbers means. */
export interface Meaning {
  readonly mnemonic: string;
  readonly quantity: Quantity;
  /** The unit of the stored numbers, spelled as it came. */
  readonly unit: string;
}

/**
 * A named column. Samples stay in the unit they came in, are never modified, and are NaN where absent.
 * The window's mirror of the document has a `ColumnInfo` in place of each array.
 */
export interface Curve<Samples = Float64Array> extends Meaning {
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
export function storedUnit({ quantity, unit }: Meaning): Unit | undefined {
  return findUnit(quantity, unit) ?? (isUnconverted(quantity) ? labelOnly(unit) : undefined);
}

export function unknownUnitReason({ mnemonic, quantity, unit }: Meaning): string {
  const cause = unit.trim() === '' ? 'has no unit' : `has the unknown unit "${unit}"`;
  return `${mnemonic} is ${quantityNoun(quantity)} but ${cause}`;
}

/** "a pressure in psia" */
export function describeMeaning({ quantity, unit }: Omit<Meaning, 'mnemonic'>): string {
  return `${quantityNoun(quantity)} ${unit === '' ? 'with no unit' : `in ${unit}`}`;
}

export function requireUnit(meaning: Meaning): Unit {
  const unit = storedUnit(meaning);
  if (unit) return unit;
  const examples = unitsOf(meaning.quantity).flatMap(({ symbol }) => symbol || []);
  throw new UserError(`${unknownUnitReason(meaning)}. Name its unit: ${examples.join(', ')}.`, 'unknown-unit');
}

/** How to show a column in a unit system. Plain numbers, and units that convert to nothing, are shown as stored. */
export function displayConversion(meaning: Meaning, system: UnitSystem): { from: Unit; to: Unit } {
  const from = storedUnit(meaning) ?? labelOnly(meaning.unit);
  const staysAsStored = meaning.quantity === 'number' || isUnconverted(meaning.quantity) || !storedUnit(meaning);
  return { from, to: staysAsStored ? { ...from, symbol: meaning.unit } : systemUnit(meaning.quantity, system) };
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

/** Whether two indexes have the same depths or times, row for row. That does not make them one frame. */
export function samePositions(a: Index, b: Index): boolean {
  const unitOf = (index: Index): string => storedUnit(index)?.symbol ?? index.unit;
  return (
    a === b ||
    (a.quantity === b.quantity && a.origin === b.origin && unitOf(a) === unitOf(b) && sameValues(a.values, b.values))
  );
}
