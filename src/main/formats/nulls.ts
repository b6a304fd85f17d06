/** What logging software writes for "no data", whether or not the file says so. */
export const CUSTOMARY_NULLS: readonly number[] = [-999.25, -9999];

export function reachesDownTo(values: Float64Array, bound: number): boolean {
  for (let row = 0; row < values.length; row++) if (values[row]! <= bound) return true;
  return false;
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
