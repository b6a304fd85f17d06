export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Runs each measurement in turn, round after round, so that a drifting machine slows them alike. Gives medians. */
export async function inTurns(rounds, measurements) {
  const taken = Object.fromEntries(Object.keys(measurements).map((name) => [name, []]));
  for (let round = -1; round < rounds; round++) {
    for (const [name, measure] of Object.entries(measurements)) {
      const value = await measure();
      if (round >= 0) taken[name].push(value);
    }
  }
  return Object.fromEntries(Object.entries(taken).map(([name, values]) => [name, median(values)]));
}

export const ms = (value) => `${value.toFixed(value < 10 ? 1 : 0)} ms`;

/** Run in a process that has `gc` exposed: its heap and arrays, once the garbage has gone. */
export async function heldMegabytes() {
  for (let pass = 0; pass < 3; pass++) await new Promise((resolve) => setTimeout(() => resolve(globalThis.gc()), 200));
  const { heapUsed, arrayBuffers, external } = process.memoryUsage();
  return (heapUsed + Math.max(arrayBuffers, external)) / 1e6;
}
