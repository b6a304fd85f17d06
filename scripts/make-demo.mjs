// Writes the synthetic demo well: node scripts/make-demo.mjs [FOLDER]
// The noise comes from one seeded sequence, so whatever is new must be made last.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { firstSurvey } from './demo/first-survey.mjs';
import { CALIBRATION_ZONES, secondSurvey } from './demo/second-survey.mjs';
import { flowingWell, ZONES } from './demo/well.mjs';

function zoneTable(zones, prefix, type) {
  const rows = zones.map(({ top, bottom }, i) => `${prefix} ${i + 1},${top},${bottom},${type}`);
  return ['# Synthetic data, for the Beryl demo.', 'Name,Top (ft),Base (ft),Type', ...rows, ''].join('\n');
}

function write(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
}

const folder = process.argv[2] ?? fileURLToPath(new URL('../resources/demo', import.meta.url));
const well = flowingWell(ZONES);
write(folder, firstSurvey(well));
write(join(folder, 'survey-2'), secondSurvey(well));
write(join(folder, 'zones'), [
  ['perforations.csv', zoneTable(ZONES, 'Perf', 'perforation')],
  ['calibration.csv', zoneTable(CALIBRATION_ZONES, 'Cal', 'calibration')],
]);
