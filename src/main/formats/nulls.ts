/** What logging software writes for "no data", whether or not the file says so. */
const CUSTOMARY_NULLS: readonly number[] = [-999.25, -9999];
/** Marks of either sign that no measurement reaches, each with how far printing may have moved it. */
const HUGE_NULLS: readonly [size: number, share: number][] = [
  [1e30, 1e-6],
  [3.4028234663852886e38, 1e-3],
  [Number.MAX_VALUE, 1e-3],
];
/** No mark of "no data" lies between these, unless the file declares it. */
export const ORDINARY = { above: -998, below: 9e29 } as const;
const FLOAT_STEP = 2 ** -23;

export function isUndeclaredNull(value: number): boolean {
  const size = Math.abs(value);
  if (size < ORDINARY.below) return CUSTOMARY_NULLS.includes(value);
  return HUGE_NULLS.some(([mark, share]) => Math.abs(size / mark - 1) <= share);
}

/** Whether a value is the declared null after a trip through a 32-bit float. */
export function isFloatOf(declared: number, value: number): boolean {
  return Math.abs(value - declared) <= Math.abs(declared) * FLOAT_STEP;
}

/** What a declared null becomes with fewer decimals, rounded either way or cut, each with its count of decimals. */
export function roundingsOf(declared: number): { value: number; decimals: number }[] {
  // A null such as -0.5 would round to an everyday number.
  const places = Math.abs(declared) < 99 ? 0 : (/\.(\d+)$/.exec(String(declared))?.[1]!.length ?? 0);
  return Array.from({ length: places }, (_, decimals) => {
    const cut = Math.trunc(declared * 10 ** decimals) / 10 ** decimals;
    return [...new Set([cut, Number(declared.toFixed(decimals))])].map((value) => ({ value, decimals }));
  }).flat();
}

export function isWithin(values: Float64Array, above: number, below: number): boolean {
  for (let row = 0; row < values.length; row++) {
    const value = values[row]!;
    if (value <= above || value >= below) return false;
  }
  return true;
}

/** Whether a reader could take one of these measurements for a null. */
export function holdsNullLike(values: Float64Array, declared?: number): boolean {
  if (isWithin(values, ORDINARY.above, ORDINARY.below)) return false;
  const rounded = declared === undefined ? [] : roundingsOf(declared).map(({ value }) => value);
  return values.some(
    (value) => isUndeclaredNull(value) || rounded.includes(value) || isFloatOf(declared ?? NaN, value),
  );
}

/** Makes every sample equal to `marker` absent, and gives their count. */
export function clearValue(values: Float64Array, marker: number): number {
  let count = 0;
  for (let row = values.indexOf(marker); row >= 0 && row < values.length; row++) {
    if (values[row] !== marker) continue;
    values[row] = NaN;
    count++;
  }
  return count;
}

/** As `clearValue` for an index, which may well pass through the marker: 999, 999.25, 999.5. */
export function clearIndexValue(values: Float64Array, marker: number): number {
  const isOnCourse = (row: number): boolean => {
    const [before, after] = [values[row - 1], values[row + 1]];
    const gap = Math.abs((before ?? after ?? NaN) - marker);
    if (!(gap <= Math.max(10, Math.abs(marker) / 10))) return false;
    if (before !== undefined && after !== undefined) return (marker - before) * (after - marker) > 0;
    const side = before === undefined ? 1 : -1;
    const [next, beyond] = [values[row + side] ?? NaN, values[row + 2 * side] ?? NaN];
    const steps = (next - marker) / (beyond - next);
    return steps > 0 && steps < 2;
  };
  let count = 0;
  for (let row = values.indexOf(marker); row >= 0; row = values.indexOf(marker, row + 1)) {
    if (isOnCourse(row)) continue;
    values[row] = NaN;
    count++;
  }
  return count;
}
