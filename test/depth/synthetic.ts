/** Uniform numbers from a seed, by mulberry32. */
export function randomFrom(seed: number) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export function noiseFrom(seed: number) {
  const random = randomFrom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** A synthetic gamma ray against true depth in metres. Its beds are 1 to 30 m thick, and its deviation is about 15. */
export function formation(seed: number) {
  const random = randomFrom(seed);
  const waves = Array.from({ length: 50 }, () => [(2 * Math.PI) / (1.5 * 30 ** random()), 2 * Math.PI * random()]);
  return (depth: number) => 70 + 3 * waves.reduce((sum, [rate, phase]) => sum + Math.sin(rate * depth + phase), 0);
}

/** A synthetic collar locator, which swings both ways at each collar. */
export function collars(depths: number[]) {
  return (depth: number) =>
    depths.reduce((sum, at) => sum + ((depth - at) / 0.1) * Math.exp(-(((depth - at) / 0.1) ** 2) / 2), 0);
}

export const evenly = (from: number, to: number, step: number) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, row) => from + row * step);

/** A pass whose recorded depth `d` is truly `trueDepth(d)`. All lengths are in metres, whatever `unit` it is stored in. */
export function logged(signal, options = {}) {
  const { top = 1000, base = 1300, step = 0.1524, shift = 0, noise = 0, seed = 1, unit = 'm', isUp = false } = options;
  const { trueDepth = (depth) => depth + shift } = options;
  const depths = isUp ? evenly(top, base, step).reverse() : evenly(top, base, step);
  const next = noiseFrom(seed);
  const stored = Float64Array.from(depths, (depth) => (unit === 'ft' ? depth / 0.3048 : depth));
  return {
    mnemonic: 'GR',
    quantity: 'gamma-ray',
    unit: 'GAPI',
    description: '',
    values: Float64Array.from(depths, (depth) => signal(trueDepth(depth)) + noise * next()),
    index: { mnemonic: 'DEPT', quantity: 'depth', unit, description: '', values: stored },
  };
}

/** Seconds and metres of a synthetic job: down, a station, up with a short pause and a bounce, and down again. */
const WINCH = [
  [0, 1000], [400, 1200], [700, 1200], [900, 1100], [920, 1100], [924, 1101], [1126, 1000], [1326, 1150],
]; // prettier-ignore

export function winchDepth(time: number) {
  const next = WINCH.findIndex(([at]) => at >= time);
  if (next <= 0) return WINCH.at(next)[1];
  const [[t0, d0], [t1, d1]] = [WINCH[next - 1], WINCH[next]];
  return d0 + ((d1 - d0) * (time - t0)) / (t1 - t0);
}

/** In bar. */
export const pressureAt = (metres: number) => 1 + 0.1 * metres;

/** The job as two tables. It starts ten minutes before midnight, and the gauge's clock is `slow` seconds behind. */
export function memoryJob(slow: number, gaugeClock: 'date' | 'clock' | 'elapsed' = 'date') {
  const start = Date.UTC(2024, 2, 9, 23, 50);
  const date = (seconds) => new Date(start + seconds * 1000).toISOString().slice(0, 21).replace('T', ' ');
  const stamp = { date, clock: (seconds) => date(seconds).slice(11), elapsed: (seconds) => (seconds + 120) / 60 };
  const gauge = evenly(-120, 1400, 0.5).map(
    (time) =>
      `${stamp[gaugeClock](time)},${pressureAt(winchDepth(time + slow))},${formation(5)(winchDepth(time + slow))}`,
  );
  const depths = evenly(0, 1326, 2).map((time) => `${date(time)},${winchDepth(time) / 0.3048}`);
  return {
    gauge: [`${gaugeClock === 'elapsed' ? 'Time (min)' : 'Time'},WPRE (bar),GR (GAPI)`, ...gauge, ''].join('\n'),
    depths: ['Time,Depth (ft)', ...depths, ''].join('\n'),
  };
}
