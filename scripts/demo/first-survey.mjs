// The first survey: six passes that are on depth, a station, and the deviation.
import { curve, DEPTH, las, notesOn, PARAMETERS, SENSORS, TIME } from './las.mjs';
import { BOTTOM, deviation, measure, range, STEP, TOP, wander, ZONES } from './well.mjs';

const FOOT = 0.3048;
const NOTES = notesOn(ZONES);
const STATION_DEPTH = 8265;
const GAP = { pass: 'Up 2', top: 8338, bottom: 8344.5 };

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
  return las('Station 1', [TIME, DEPTH, ...SENSORS], rows, PARAMETERS, NOTES);
}

function survey() {
  const rows = range(2470, 2590, 5).map((metres) => [metres, deviation(metres / FOOT)]);
  return las('Deviation survey', [{ ...DEPTH, unit: 'm' }, curve('DEVI', 'deg', 2, 'Deviation')], rows);
}

export function* firstSurvey(well) {
  for (const [i, speed] of [30, 60, 90].entries()) {
    yield [`down-${i + 1}.las`, pass(well, `Down ${i + 1}`, speed)];
    yield [`up-${i + 1}.las`, pass(well, `Up ${i + 1}`, -speed)];
  }
  yield ['station-1.las', station(well)];
  yield ['deviation.las', survey()];
}
