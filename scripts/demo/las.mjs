// The headers and rows of the demo's LAS files.
import { CASING_ID_INCHES, OIL_DENSITY, SPINNER, WATER_DENSITY } from './well.mjs';

export const curve = (mnemonic, unit, decimals, description) => ({ mnemonic, unit, decimals, description });
export const DEPTH = curve('DEPT', 'ft', 1, 'Measured depth');
export const TIME = curve('TIME', 's', 1, 'Elapsed time');
export const SENSORS = [
  curve('SPIN', 'rps', 3, 'Spinner'),
  curve('CVEL', 'ft/min', 2, 'Cable velocity, positive down'),
  curve('WFDE', 'g/cc', 4, 'Fluid density, not corrected for deviation'),
  curve('WPRE', 'psia', 2, 'Well pressure'),
  curve('WTEP', 'degF', 3, 'Well temperature'),
  curve('GR', 'GAPI', 1, 'Gamma ray'),
];
export const PARAMETERS = [
  ['CSID', 'in', CASING_ID_INCHES, 'Casing internal diameter'],
  ['RHOO', 'g/cc', OIL_DENSITY, 'Downhole oil density'],
  ['RHOW', 'g/cc', WATER_DENSITY, 'Downhole water density'],
];
export const notesOn = (zones) => [
  `The spinner turns ${SPINNER.slope} rps per ft/min above a threshold of ${SPINNER.threshold} ft/min.`,
  'WFDE comes from the pressure gradient along the hole, so it reads density x cos(deviation).',
  ...zones.map((z) => `Perforated ${z.top} to ${z.bottom} ft, giving ${z.oil} B/D oil and ${z.water} B/D water.`),
];

export function las(title, curves, rows, parameters = [], notes = []) {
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
