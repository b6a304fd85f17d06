// The second survey: the same well on a smaller choke, as it comes from the field. Its passes are off depth, and
// their ends are ragged, since the winch takes a while to reach its speed and the spinner lags behind it.
import { curve, DEPTH, las, notesOn, PARAMETERS, SENSORS, TIME } from './las.mjs';
import { flowingWell, measure, noise, range, STEP, wander, ZONES } from './well.mjs';

const RATES = [
  { oil: 700, water: 0 },
  { oil: 400, water: 100 },
  { oil: 50, water: 400 },
];
const CHOKED = ZONES.map((zone, i) => ({ ...zone, ...RATES[i] }));
/** `shift` is what must be added to the recorded depths. */
const PASSES = [
  { title: 'Down 1', speed: 45, shift: 0, from: 8153, to: 8446 },
  { title: 'Up 1', speed: -45, shift: -3.2, from: 8450, to: 8157.5 },
  { title: 'Down 2', speed: 90, shift: 1.3, from: 8150, to: 8441.5 },
  { title: 'Up 2', speed: -90, shift: 2.4, from: 8444, to: 8152 },
  { title: 'Down 3', speed: 135, shift: -0.8, from: 8158, to: 8448.5 },
  { title: 'Up 3', speed: -135, shift: -1.7, from: 8447.5, to: 8154.5 },
];
const STATIONS = [8190, 8265, 8345, 8412];
const COLLARS = range(8162, 8442, 40);
/** The feet in which the winch starts and stops, and in which the spinner catches up. */
const [STARTING, STOPPING, LAG] = [12, 7, 1.5];
const SETTLING_SECONDS = 20;
const CCL = curve('CCL', '', 3, 'Casing collar locator');

export const CALIBRATION_ZONES = [
  { top: 8180, bottom: 8204 },
  { top: 8250, bottom: 8280 },
  { top: 8325, bottom: 8360 },
  { top: 8398, bottom: 8424 },
];

function stateAt(well, depth) {
  const above = Math.floor(depth / STEP) * STEP;
  const [a, b] = [well.get(above), well.get(above + STEP) ?? well.get(above)];
  const between = (key) => [key, a[key] + ((b[key] - a[key]) * (depth - above)) / STEP];
  return { ...a, ...Object.fromEntries(['speed', 'gradient', 'pressure', 'temperature', 'gammaRay'].map(between)) };
}

/** A kick each way as the coil passes a collar. */
function collarSignal(depth) {
  const kick = (feet) => -feet * Math.exp(0.5 - feet ** 2 / 2);
  return COLLARS.reduce((signal, collar) => signal + kick((depth - collar) / 0.8), 0) + noise(0.03);
}

function pass(well, { title, speed, shift, from, to }) {
  const winch = wander(0.012, 0.93);
  let lagging = 0;
  const rows = range(from, to, Math.sign(speed) * STEP).map((depth) => {
    const share = Math.min(1, (Math.abs(depth - from) + STEP) / STARTING, (Math.abs(to - depth) + STEP) / STOPPING);
    lagging += (Math.sqrt(share) - lagging) * (STEP / LAG);
    const steady = speed * (1 + winch());
    const [spin, , ...others] = measure(stateAt(well, depth + shift), steady * lagging);
    return [depth, spin, steady * Math.sqrt(share), ...others, collarSignal(depth + shift)];
  });
  const truth = `Add ${shift} ft to these depths to put the pass on depth. Its first 20 ft and last 8 ft are unsteady.`;
  return las(title, [DEPTH, ...SENSORS, CCL], rows, PARAMETERS, [...notesOn(CHOKED), truth]);
}

/** The spinner is still slowing from the run down when the recording starts. */
function station(well, depth, title) {
  const rows = range(0, 120, 1).map((time) => {
    const [spin, , ...others] = measure(well.get(depth), 60 * Math.max(1 - time / SETTLING_SECONDS, 0) ** 2);
    return [time, depth, spin, 0, ...others];
  });
  const truth = `The spinner takes ${SETTLING_SECONDS} s to settle.`;
  return las(title, [TIME, DEPTH, ...SENSORS], rows, PARAMETERS, [...notesOn(CHOKED), truth]);
}

export function* secondSurvey(firstWell) {
  // The rock is the same, and with less drawdown the pressure is higher.
  const asBefore = ([depth, state]) => [
    depth,
    { ...state, gammaRay: firstWell.get(depth).gammaRay, pressure: state.pressure + 140 },
  ];
  const well = new Map([...flowingWell(CHOKED)].map(asBefore));
  for (const one of PASSES) yield [`${one.title.toLowerCase().replace(' ', '-')}.las`, pass(well, one)];
  for (const [i, depth] of STATIONS.entries()) yield [`station-${i + 1}.las`, station(well, depth, `Station ${i + 1}`)];
}
