// Writes the synthetic demo well as LAS 2.0 files: node scripts/make-demo.mjs [FOLDER]
// Depths are measured depths in feet, rates are downhole B/D, and speeds are ft/min.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const [TOP, BOTTOM, STEP] = [8150, 8450, 0.5];
const FOOT = 0.3048;
const CASING_ID_INCHES = 4.892;
const FT_PER_MIN_PER_BPD = 5.614583 / 1440 / ((Math.PI / 4) * (CASING_ID_INCHES / 12) ** 2);
const PSI_PER_FT_PER_GCC = 0.433528;
const [OIL_DENSITY, WATER_DENSITY] = [0.74, 1.06];
const SLIP_SPEED = 20;
/** The mean speed across the pipe over the speed that the spinner sees at its centre. */
const PROFILE_FACTOR = 0.83;
const SPINNER = { slope: 0.05, threshold: 5 };
/** `warming` is what the drawdown adds to the rock's temperature as the liquid enters, in °F. */
const ZONES = [
  { top: 8210, bottom: 8240, oil: 1100, water: 0, warming: 0.4 },
  { top: 8290, bottom: 8315, oil: 650, water: 150, warming: 2.6 },
  { top: 8370, bottom: 8390, oil: 100, water: 700, warming: 1.1 },
];
const STATION_DEPTH = 8265;
const GAP = { pass: 'Up 2', top: 8338, bottom: 8344.5 };

let seed = 20260314;
function uniform() {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}
const noise = (size) => size * Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());

/** Noise that wanders, as a winch or a flowing well does. */
function wander(size, memory) {
  let value = noise(size);
  return () => (value = memory * value + noise(size * Math.sqrt(1 - memory ** 2)));
}

const range = (from, to, step) => Array.from({ length: Math.round((to - from) / step) + 1 }, (_, i) => from + i * step);
const sum = (terms) => terms.reduce((a, b) => a + b, 0);
const shareBelow = (zone, depth) => Math.min(Math.max((zone.bottom - depth) / (zone.bottom - zone.top), 0), 1);
const deviation = (depth) => 24 + 0.022 * (depth - TOP) + 0.8 * Math.sin((depth - TOP) / 55);
const cosDeviation = (depth) => Math.cos((deviation(depth) * Math.PI) / 180);
const rockTemperature = (depth) => 196 + 0.0135 * (depth - TOP);

/** Solves oil / (1 - holdup) - water / holdup = slip, for superficial speeds. */
function waterHoldup(oil, water) {
  const b = oil + water - SLIP_SPEED;
  return (Math.sqrt(b * b + 4 * SLIP_SPEED * water) - b) / (2 * SLIP_SPEED);
}

/** The true state of the well at each depth, built from the sump upward as the fluid moves. */
function flowingWell() {
  const well = new Map();
  const bedding = wander(7, 0.9);
  let [pressure, temperature, rateBelow] = [3120, rockTemperature(BOTTOM), 0];
  for (const depth of range(BOTTOM, TOP, -STEP)) {
    const [oil, water] = ['oil', 'water'].map((phase) => sum(ZONES.map((z) => z[phase] * shareBelow(z, depth))));
    const rate = oil + water;
    const entry = ZONES.find((zone) => depth >= zone.top && depth < zone.bottom);
    const rock = rockTemperature(depth);
    if (entry) temperature += ((rock + entry.warming - temperature) * (rate - rateBelow)) / rate;
    temperature += (rock - temperature) * Math.min(1, STEP / (0.6 * rate));

    const holdup = waterHoldup(oil * FT_PER_MIN_PER_BPD, water * FT_PER_MIN_PER_BPD);
    const gradient = (holdup * WATER_DENSITY + (1 - holdup) * OIL_DENSITY) * cosDeviation(depth);
    const sand = sum(ZONES.map((z) => Math.tanh((depth - z.top + 4) / 2) - Math.tanh((depth - z.bottom - 4) / 2))) / 2;
    const gammaRay = 98 - 66 * sand + bedding() * (1 - sand / 2);
    well.set(depth, { speed: rate * FT_PER_MIN_PER_BPD, gradient, pressure, temperature, gammaRay, entry });
    pressure -= gradient * PSI_PER_FT_PER_GCC * STEP;
    rateBelow = rate;
  }
  return well;
}

/** What the tool string reads. Cable speed is positive going down, against the flow. */
function measure(state, cableSpeed) {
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

const curve = (mnemonic, unit, decimals, description) => ({ mnemonic, unit, decimals, description });
const DEPTH = curve('DEPT', 'ft', 1, 'Measured depth');
const SENSORS = [
  curve('SPIN', 'rps', 3, 'Spinner'),
  curve('CVEL', 'ft/min', 2, 'Cable velocity, positive down'),
  curve('WFDE', 'g/cc', 4, 'Fluid density, not corrected for deviation'),
  curve('WPRE', 'psia', 2, 'Well pressure'),
  curve('WTEP', 'degF', 3, 'Well temperature'),
  curve('GR', 'GAPI', 1, 'Gamma ray'),
];
const PARAMETERS = [
  ['CSID', 'in', CASING_ID_INCHES, 'Casing internal diameter'],
  ['RHOO', 'g/cc', OIL_DENSITY, 'Downhole oil density'],
  ['RHOW', 'g/cc', WATER_DENSITY, 'Downhole water density'],
];
const NOTES = [
  `The spinner turns ${SPINNER.slope} rps per ft/min above a threshold of ${SPINNER.threshold} ft/min.`,
  'WFDE comes from the pressure gradient along the hole, so it reads density x cos(deviation).',
  ...ZONES.map((z) => `Perforated ${z.top} to ${z.bottom} ft, giving ${z.oil} B/D oil and ${z.water} B/D water.`),
];

function las(title, curves, rows, parameters = [], notes = []) {
  const item = ([mnemonic, unit, value, description]) =>
    ` ${`${mnemonic}.${unit}`.padEnd(12)} ${String(value).padEnd(20)} : ${description}`;
  const cell = (value, i) => (Number.isNaN(value) ? '-999.25' : value.toFixed(curves[i].decimals)).padStart(9);
  const indexItem = (mnemonic, value, description) => [mnemonic, curves[0].unit, cell(value, 0).trim(), description];
  return [
    '~Version',
    ...[
      ['VERS', '', '2.0', 'CWLS Log ASCII Standard'],
      ['WRAP', '', 'NO', 'One line per step'],
    ].map(item),
    '~Well',
    ...[
      indexItem('STRT', rows[0][0], 'Start'),
      indexItem('STOP', rows.at(-1)[0], 'Stop'),
      indexItem('STEP', rows[1][0] - rows[0][0], 'Step'),
      ['NULL', '', '-999.25', 'Absent value'],
      ['COMP', '', 'Synthetic', 'Company'],
      ['WELL', '', 'Synthetic Demo 1', 'Well'],
      ['FLD', '', 'Synthetic', 'Field'],
      ['LOC', '', '', 'Location'],
      ['CTRY', '', '', 'Country'],
      ['SRVC', '', 'Synthetic', 'Service company'],
      ['DATE', '', '', 'Log date'],
      ['UWI', '', '', 'Unique well identifier'],
    ].map(item),
    '~Curve',
    ...curves.map(({ mnemonic, unit, description }) => item([mnemonic, unit, '', description])),
    '~Parameter',
    ...[['PASS', '', title, 'Recording'], ...parameters].map(item),
    '~Other',
    'Synthetic data, computed for the Beryl demo. No real well was logged.',
    ...notes,
    '~ASCII',
    ...rows.map((row) => row.map(cell).join(' ')),
    '',
  ].join('\n');
}

function pass(well, title, nominalSpeed) {
  const winch = wander(0.012, 0.93);
  const depths = nominalSpeed > 0 ? range(TOP, BOTTOM, STEP) : range(BOTTOM, TOP, -STEP);
  const rows = depths.map((depth) => {
    const readings = measure(well.get(depth), nominalSpeed * (1 + winch()));
    const isLost = title === GAP.pass && depth >= GAP.top && depth <= GAP.bottom;
    // A telemetry dropout loses the downhole sensors. Cable speed is measured at surface.
    return [depth, ...readings.map((value, i) => (isLost && SENSORS[i].mnemonic !== 'CVEL' ? NaN : value))];
  });
  return las(title, [DEPTH, ...SENSORS], rows, PARAMETERS, NOTES);
}

function station(well) {
  const state = well.get(STATION_DEPTH);
  const surge = wander(1, 0.95);
  const rows = range(0, 300, 1).map((time) => {
    const extra = surge();
    const surging = { ...state, speed: state.speed * (1 + 0.015 * extra), pressure: state.pressure - 0.15 * extra };
    return [time, STATION_DEPTH, ...measure(surging, 0)];
  });
  return las('Station 1', [curve('TIME', 's', 1, 'Elapsed time'), DEPTH, ...SENSORS], rows, PARAMETERS, NOTES);
}

function survey() {
  const rows = range(2470, 2590, 5).map((metres) => [metres, deviation(metres / FOOT)]);
  return las('Deviation survey', [{ ...DEPTH, unit: 'm' }, curve('DEVI', 'deg', 2, 'Deviation')], rows);
}

const folder = process.argv[2] ?? fileURLToPath(new URL('../resources/demo', import.meta.url));
const write = (name, text) => writeFileSync(join(folder, name), text);
const well = flowingWell();
mkdirSync(folder, { recursive: true });
[30, 60, 90].forEach((speed, i) => {
  write(`down-${i + 1}.las`, pass(well, `Down ${i + 1}`, speed));
  write(`up-${i + 1}.las`, pass(well, `Up ${i + 1}`, -speed));
});
write('station-1.las', station(well));
write('deviation.las', survey());
