// The synthetic demo well, and what a tool string reads in it.
// Depths are measured depths in feet, rates are downhole B/D, and speeds are ft/min.

export const [TOP, BOTTOM, STEP] = [8150, 8450, 0.5];
export const CASING_ID_INCHES = 4.892;
const FT_PER_MIN_PER_BPD = 5.614583 / 1440 / ((Math.PI / 4) * (CASING_ID_INCHES / 12) ** 2);
const PSI_PER_FT_PER_GCC = 0.433528;
export const [OIL_DENSITY, WATER_DENSITY] = [0.74, 1.06];
const SLIP_SPEED = 20;
/** The mean speed across the pipe over the speed that the spinner sees at its centre. */
const PROFILE_FACTOR = 0.83;
export const SPINNER = { slope: 0.05, threshold: 5 };
/** `warming` is what the drawdown adds to the rock's temperature as the liquid enters, in °F. */
export const ZONES = [
  { top: 8210, bottom: 8240, oil: 1100, water: 0, warming: 0.4 },
  { top: 8290, bottom: 8315, oil: 650, water: 150, warming: 2.6 },
  { top: 8370, bottom: 8390, oil: 100, water: 700, warming: 1.1 },
];

let seed = 20260314;
function uniform() {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}
export const noise = (size) => size * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());

/** Noise that wanders, as a winch or a flowing well does. */
export function wander(size, memory) {
  let value = noise(size);
  return () => (value = memory * value + noise(size * Math.sqrt(1 - memory ** 2)));
}

export const range = (from, to, step) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, i) => from + i * step);
const sum = (terms) => terms.reduce((a, b) => a + b, 0);
const shareBelow = (zone, depth) => Math.min(Math.max((zone.bottom - depth) / (zone.bottom - zone.top), 0), 1);
export const deviation = (depth) => 24 + 0.022 * (depth - TOP) + 0.8 * Math.sin((depth - TOP) / 55);
const cosDeviation = (depth) => Math.cos((deviation(depth) * Math.PI) / 180);
const rockTemperature = (depth) => 196 + 0.0135 * (depth - TOP);

/** Solves oil / (1 - holdup) - water / holdup = slip, for superficial speeds. */
function waterHoldup(oil, water) {
  const b = oil + water - SLIP_SPEED;
  return (Math.sqrt(b * b + 4 * SLIP_SPEED * water) - b) / (2 * SLIP_SPEED);
}

/** The true state of the well at each depth, built from the sump upward as the fluid moves. */
export function flowingWell(zones) {
  const well = new Map();
  const bedding = wander(7, 0.9);
  let [pressure, temperature, rateBelow] = [3120, rockTemperature(BOTTOM), 0];
  for (const depth of range(BOTTOM, TOP, -STEP)) {
    const [oil, water] = ['oil', 'water'].map((phase) => sum(zones.map((z) => z[phase] * shareBelow(z, depth))));
    const rate = oil + water;
    const entry = zones.find((zone) => depth >= zone.top && depth < zone.bottom);
    const rock = rockTemperature(depth);
    if (entry) temperature += ((rock + entry.warming - temperature) * (rate - rateBelow)) / rate;
    temperature += (rock - temperature) * Math.min(1, STEP / (0.6 * rate));

    const holdup = waterHoldup(oil * FT_PER_MIN_PER_BPD, water * FT_PER_MIN_PER_BPD);
    const gradient = (holdup * WATER_DENSITY + (1 - holdup) * OIL_DENSITY) * cosDeviation(depth);
    const sand = sum(zones.map((z) => Math.tanh((depth - z.top + 4) / 2) - Math.tanh((depth - z.bottom - 4) / 2))) / 2;
    const gammaRay = 98 - 66 * sand + bedding() * (1 - sand / 2);
    well.set(depth, { speed: rate * FT_PER_MIN_PER_BPD, gradient, pressure, temperature, gammaRay, entry });
    pressure -= gradient * PSI_PER_FT_PER_GCC * STEP;
    rateBelow = rate;
  }
  return well;
}

/** What the tool string reads. Cable speed is positive going down, against the flow. */
export function measure(state, cableSpeed) {
  const past = state.speed / PROFILE_FACTOR + cableSpeed;
  const turning = Math.sign(past) * Math.max(Math.abs(past) - SPINNER.threshold, 0);
  const turbulence = (state.speed > 0 ? 1 : 0.3) * (state.entry ? 2.2 : 1);
  return [
    SPINNER.slope * turning + (turning === 0 ? 0 : noise(0.04 * turbulence)),
    cableSpeed,
    state.gradient + noise(0.003 * turbulence),
    state.pressure + noise(0.02),
    state.temperature + noise(0.004),
    state.gammaRay + noise(0.25 * Math.sqrt(state.gammaRay)),
  ];
}
