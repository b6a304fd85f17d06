import { CHANNEL_PROPERTIES, type ChannelProperty, type Property } from '../properties';
import { FOREIGN_UNITS, UNITS, type Unit } from './table';

export type { Unit };

/** Drops brackets, spacing and product signs, and spells symbols in ASCII. Case is kept. */
function tidy(spelling: string): string {
  return spelling
    .replace(/[°º˚]/g, 'deg')
    .replace(/[µμ]/g, 'u')
    .replace(/²/g, '2')
    .replace(/³/g, '3')
    .replace(/[\s_()[\]{}^*·]/g, '')
    .replace(/\.(?!\d)|(?<=[a-z])-(?=[a-z])/gi, '');
}

/** Case is ignored except where it tells two units apart: milli from mega, and seconds from siemens. */
function makeKey(spelling: string): string {
  const tidied = tidy(spelling);
  if (tidied === 'mPa' || tidied === 'mS') return tidied;
  const lower = tidied.toLowerCase();
  // "MPA" is how capitals-only formats write megapascals; "mpa" could be either, so it matches nothing.
  return /^mpa[ag]?$/.test(lower) && tidied.startsWith('M') ? `M${lower.slice(1)}` : lower;
}

const MOST_KEYS = 4096;
const keys = new Map<string, string>();

/** Remembered, since a list of thousands of channels asks for the same few spellings again and again. */
function keyOf(spelling: string): string {
  if (keys.size >= MOST_KEYS) keys.clear();
  let key = keys.get(spelling);
  if (key === undefined) keys.set(spelling, (key = makeKey(spelling)));
  return key;
}

const UNITS_BY_KEY = new Map(
  CHANNEL_PROPERTIES.map((property) => [
    property,
    new Map(UNITS[property].flatMap((unit) => unit.spellings.map((s): [string, Unit] => [keyOf(s), unit]))),
  ]),
);
const FOREIGN_KEYS = new Set(FOREIGN_UNITS.map(keyOf));

/** A unit that converts nothing and only carries a label. */
export function labelOnly(symbol: string): Unit {
  return { symbol, scale: 1, zero: 0, offset: 0 };
}

/** The unit that a spelling names for a property, if it names one. */
export function findUnit(property: ChannelProperty, spelling: string): Unit | undefined {
  return UNITS_BY_KEY.get(property)?.get(keyOf(spelling));
}

/** Every property that a spelling can measure, in API order. */
export function propertiesOfUnit(spelling: string): ChannelProperty[] {
  const key = keyOf(spelling);
  return CHANNEL_PROPERTIES.filter((property) => UNITS_BY_KEY.get(property)?.has(key));
}

export function isForeignUnit(spelling: string): boolean {
  return FOREIGN_KEYS.has(keyOf(spelling));
}

/** The units to offer for a property, the internal one first. ANY has no unit of its own. */
export function unitsOf(property: Property): readonly Unit[] {
  return property === 'ANY' ? [labelOnly('')] : UNITS[property];
}

export function internalUnit(property: Property): Unit {
  return property === 'ANY' ? labelOnly('') : UNITS[property][0];
}

/** The same unit for a difference of two values: 9 °F more is 5 °C more. */
export function asDifference(unit: Unit): Unit {
  return { ...unit, zero: 0, offset: 0 };
}

/** A symbol as the window shows it. */
export function unitLabel(symbol: string): string {
  return symbol.replace(/deg(?=[CFR]\b)/, '°');
}

export function toInternal(value: number, unit: Unit): number {
  return (value - unit.zero) * unit.scale + unit.offset;
}

export function fromInternal(value: number, unit: Unit): number {
  return (value - unit.offset) / unit.scale + unit.zero;
}

export function convertsAlike(a: Unit, b: Unit): boolean {
  return a.scale === b.scale && a.zero === b.zero && a.offset === b.offset;
}

/** Converts between two units of one property. Equal units leave the number exactly as it is. */
export function convert(value: number, from: Unit, to: Unit): number {
  return convertsAlike(from, to) ? value : fromInternal(toInternal(value, from), to);
}

/** As `convert`, for a column. Returns the same array when there is nothing to convert. */
export function convertColumn(values: Float64Array, from: Unit, to: Unit): Float64Array {
  if (convertsAlike(from, to)) return values;
  const converted = new Float64Array(values.length);
  convertInto(converted, values, from, to);
  return converted;
}

export function convertInto(target: Float64Array, values: Float64Array, from: Unit, to: Unit): void {
  for (let row = 0; row < values.length; row++) target[row] = fromInternal(toInternal(values[row]!, from), to);
}
