import {
  BASE_QUANTITIES,
  isBase,
  QUANTITIES,
  RECORDED_SLOPES,
  slopeParts,
  type AskedQuantity,
  type BaseQuantity,
  type Quantity,
  type Slope,
} from '../quantities';
import { parseCompound } from './compound';
import { bySpelling, inAscii, keyOf } from './spelling';
import { OTHER_UNITS, UNITS, type Unit } from './table';

export type { Unit };

const LISTED = new Map(
  BASE_QUANTITIES.map((quantity) => [
    quantity,
    new Map(UNITS[quantity].flatMap((unit) => unit.spellings.map((s): [string, Unit] => [keyOf(s), unit]))),
  ]),
);
const OTHER_KEYS = new Set(OTHER_UNITS.map(keyOf));

/** A unit that converts nothing and only carries a label. */
export function labelOnly(symbol: string): Unit {
  return { symbol, scale: 1, zero: 0, offset: 0 };
}

/** A listed unit, or a round multiple of one: "1000 psi", "30m". */
function listedUnit(quantity: BaseQuantity, spelling: string): Unit | undefined {
  const units = LISTED.get(quantity)!;
  const whole = units.get(keyOf(spelling));
  const [, multiple, rest] = /^(10+|30|0?\.0*[15])\s*([\p{L}°].*)$/u.exec(spelling.trim()) ?? [];
  const unit = rest === undefined ? undefined : units.get(keyOf(rest));
  if (whole || !unit?.symbol || unit.zero !== 0) return whole;
  return { ...unit, symbol: `${Number(multiple)}${unit.symbol}`, scale: Number(multiple) * unit.scale };
}

/** Any compound of the right dimension: cm/min is a speed, although no list has it. */
function compoundUnit(quantity: BaseQuantity, spelling: string): Unit | undefined {
  const { symbol } = UNITS[quantity][0];
  // A simple internal unit, such as the kilogram of force, does not parse as what it means.
  if (!symbol.includes('/') || !spelling.includes('/')) return undefined;
  const [given, internal] = [spelling, symbol].map((text) => parseCompound(inAscii(text)));
  if (!given || given.dimension !== internal?.dimension || quantity === 'conductivity') return undefined;
  return { ...labelOnly(inAscii(spelling).replace(/\s/g, '')), scale: given.scale / internal.scale };
}

/** The quantity whose units measure a change in `base`. */
export function changeIn(base: BaseQuantity): BaseQuantity {
  return base === 'pressure' || base === 'temperature' ? `${base}-difference` : base;
}

/** A slope's internal unit is per metre or per second. */
export function slopeUnit({ per }: Slope, change: Unit, along: Unit): Unit {
  const numerator = change.symbol.includes('/') ? `(${change.symbol})` : change.symbol || '1';
  const scale = change.scale / (along.scale * (per === 'time' ? 3600 : 1));
  return { ...labelOnly(`${numerator}/${along.symbol}`), scale };
}

function readSlope(slope: Slope, spelling: string): Unit | undefined {
  const [, above, below] = /^(.+)\/([^/]+)$/.exec(spelling) ?? [];
  const change =
    above === undefined ? undefined : findUnit(changeIn(slope.base), above.replace(/^\((.*\/.*)\)$/, '$1'));
  const along = below === undefined ? undefined : findUnit(slope.per, below);
  return change && along && slopeUnit(slope, change, along);
}

const READERS = new Map(
  QUANTITIES.map((quantity) => {
    const slope = slopeParts(quantity);
    const read = (spelling: string): Unit | undefined =>
      isBase(quantity)
        ? (listedUnit(quantity, spelling) ?? compoundUnit(quantity, spelling))
        : slope && readSlope(slope, spelling);
    return [quantity, bySpelling(read)];
  }),
);

/** False for a temperature or a pressure, where zero in one unit is not zero in another. */
export function hasCommonZero(quantity: AskedQuantity): boolean {
  return unitsOf(quantity).every((unit) => toInternal(0, unit) === 0);
}

/** The unit that a spelling names for a quantity, if it names one. */
export function findUnit(quantity: Quantity, spelling: string): Unit | undefined {
  return READERS.get(quantity)!(spelling);
}

/** Every quantity that a spelling suggests by itself. A dimension alone does not: mg/l is seldom a density. */
export const quantitiesOfUnit = bySpelling((spelling): readonly Quantity[] => {
  const listed = BASE_QUANTITIES.filter((quantity) => listedUnit(quantity, spelling));
  // In F/D or K/M, the first letter need not be a temperature.
  if (listed.length > 0 || /^\W*[a-z]\W*\//i.test(inAscii(spelling))) return listed;
  return RECORDED_SLOPES.filter((quantity) => findUnit(quantity, spelling));
});

/** Whether Beryl can read a spelling at all, with a quantity for it or not. */
export const isKnownUnit = bySpelling(
  (spelling): boolean =>
    quantitiesOfUnit(spelling).length > 0 ||
    OTHER_KEYS.has(keyOf(spelling)) ||
    (spelling.includes('/') && parseCompound(inAscii(spelling)) !== undefined),
);

/** What takes numbers in one unit to another, where Beryl has no quantity for either. */
export function factorBetween(from: string, to: string): number | undefined {
  if (keyOf(from) === keyOf(to)) return 1;
  const [a, b] = [from, to].map((unit) => (isKnownUnit(unit) ? parseCompound(inAscii(unit)) : undefined));
  return a && a.dimension === b?.dimension ? a.scale / b.scale : undefined;
}

const SLOPE_STEPS = { depth: ['m', 'ft'], time: ['s', 'min', 'h'] };
const USUAL_SLOPE_UNITS: Partial<Record<AskedQuantity, readonly string[]>> = {
  'pressure-gradient': ['Pa/m', 'kPa/m', 'bar/m', 'psi/m', 'psi/ft'],
  'temperature-gradient': ['degC/m', 'degC/100m', 'degC/km', 'degF/ft', 'degF/100ft'],
  'angle-gradient': ['rad/m', 'deg/m', 'deg/10m', 'deg/30m', 'deg/100ft'],
};

/** The units to offer for a quantity, the internal one first. */
export function unitsOf(quantity: AskedQuantity): readonly Unit[] {
  if (isBase(quantity)) return UNITS[quantity];
  const slope = slopeParts(quantity);
  if (!slope) return [labelOnly('')];
  return (
    USUAL_SLOPE_UNITS[quantity]?.map((spelling) => readSlope(slope, spelling)!) ??
    UNITS[changeIn(slope.base)].flatMap((change) =>
      SLOPE_STEPS[slope.per].map((along) => slopeUnit(slope, change, findUnit(slope.per, along)!)),
    )
  );
}

export function internalUnit(quantity: AskedQuantity): Unit {
  return unitsOf(quantity)[0]!;
}

/** The same unit for a difference of two values: 9 °F more is 5 °C more. */
export function asDifference(unit: Unit): Unit {
  return { ...unit, zero: 0, offset: 0 };
}

/** A symbol as the window shows it. */
export function unitLabel(symbol: string): string {
  return symbol.replace(/deg(?=[CFR]\b)/g, '°');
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

/** Converts between two units of one quantity. Equal units leave the number exactly as it is. */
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
