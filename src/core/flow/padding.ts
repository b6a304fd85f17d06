const FEWEST_PADDED = 10;

/** Whether it changes at most rows, so that a long run of one value is no reading. */
function isLively(values: Float64Array): boolean {
  let [changes, repeats] = [0, 0];
  for (let row = 1; row < values.length; row++) {
    const change = Math.abs(values[row]! - values[row - 1]!);
    if (change > 0) changes++;
    else if (change === 0) repeats++;
  }
  return changes > repeats;
}

/** A recorder may fill the end of a pass with its last spinner and cable speed, which would pass for a flow. */
export function withoutPadding(rps: Float64Array, speeds: Float64Array): Float64Array {
  if (!isLively(rps) || !isLively(speeds)) return rps;
  const isPresent = (value: number, row: number): boolean => !Number.isNaN(value + speeds[row]!);
  const kept = rps.slice();
  const ends = [
    [rps.findIndex(isPresent), 1],
    [rps.findLastIndex(isPresent), -1],
  ] as const;
  for (const [end, step] of ends) {
    const repeats = (row: number): boolean => row in rps && rps[row] === rps[end] && speeds[row] === speeds[end];
    let count = 0;
    while (repeats(end + step * count)) count++;
    const first = step > 0 ? end : end - count + 1;
    if (count >= FEWEST_PADDED) kept.fill(NaN, first, first + count);
  }
  return kept;
}
