import { describe, expect, test } from 'vitest';
import { berylJson } from '../support/cli';
import { fixtureLibrary, lacksCompiler } from '../support/libraries';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

/** A number in a unit, and what the library must receive. Worked out from the units' definitions, not from Beryl's table. */
type Reading = [value: number, unit: string, internal: number];

/** In the order of the API's enum: a mnemonic, an oilfield reading and a metric one. */
const TABLE: [string, Reading, Reading][] = [
  ['BHP', [100, 'psig', 790800.7293168], [3, 'MPa', 3e6]], // ANY takes the unit of the channel's own property
  ['ETIM', [90, 'min', 1.5], [5400, 's', 1.5]],
  ['TVD', [1000, 'ft', 304.8], [1.5, 'km', 1500]],
  ['WPRE', [1000, 'psia', 6894757.293168], [200, 'barg', 20101325]],
  ['CALI', [5, 'in', 0.127], [150, 'mm', 0.15]],
  ['WTEP', [212, 'degF', 100], [300, 'K', 26.85]],
  ['TEMP', [212, 'degF', 373.15], [80, 'degC', 353.15]], // a relative temperature in an absolute slot
  ['CVEL', [100, 'ft/min', 0.508], [30, 'm/min', 0.5]],
  ['TENS', [1000, 'lbf', 453.59237], [1000, 'N', 101.9716212978]],
  ['GR', [75, 'GAPI', 75], [60, 'API', 60]],
  ['SPIN', [90, 'rpm', 1.5], [7, 'rps', 7]],
  ['QZT', [1000, 'B/D', 1.840130728333e-3], [864, 'm3/d', 0.01]],
  ['QGZT', [1, 'MMscf/D', 0.32774128], [43200, 'm3/d', 0.5]],
  ['QOZT', [1000, 'STB/D', 1.840130728333e-3], [36, 'm3/h', 0.01]],
  ['VISC', [2.5, 'cP', 0.0025], [4, 'mPa.s', 0.004]],
  ['WFDE', [10, 'ppg', 1198.264273169], [0.85, 'g/cc', 850]],
  ['DEVI', [30, 'deg', 0.5235987755983], [0.4, 'rad', 0.4]],
  ['COND', [250, 'mmho/m', 0.25], [50, 'mS/cm', 5]],
  ['YW', [35, '%', 0.35], [0.6, 'v/v', 0.6]],
  ['CWH', [12000, 'cps', 12000], [3, 'kcps', 3000]],
  ['RUGO', [0.002, '', 0.002], [0.001, '', 0.001]],
  ['PERM', [100, 'mD', 9.86923266716e-14], [2, 'um2', 2e-12]],
  ['SIGM', [22, 'c.u.', 22], [0.03, '1/cm', 30]],
  ['SALI', [35000, 'ppm', 35000], [80, 'kppm', 80000]],
  ['HCAP', [0.5, 'Btu/(lb.degF)', 0.5], [2093.4, 'J/(kg.K)', 0.5]],
  ['TCON', [1, 'Btu/(h.ft.degF)', 0.4133788732137], [2.0934, 'W/(m.K)', 0.5]],
  ['MOBI', [50, 'mD/cP', 4.93461633358e-11], [3e-10, 'm2/(Pa.s)', 3e-10]],
];
const N = TABLE.length;

function las(readings: Reading[], depthUnit: string): string {
  const curves = TABLE.map(([mnemonic], i) => `${mnemonic} .${readings[i][1]} :`);
  const rows = Array.from({ length: 2 * N + 4 }, (_, row) =>
    [5000 + row, ...readings.map(([value]) => value)].join(' '),
  );
  return [
    '~V',
    'VERS. 2.0 :',
    'WRAP. NO :',
    '~W',
    'NULL. -9999 :',
    '~C',
    `DEPT.${depthUnit} :`,
    ...curves,
    '~A',
    ...rows,
  ].join('\n');
}

describe.skipIf(lacksCompiler())('a library that echoes its arguments, through beryl run', () => {
  test.each([
    ['oilfield', 1, 'FT', 1540.4592],
    ['metric', 2, 'M', 5054],
  ] as const)(
    'gets every %s channel and parameter in its internal unit, and X in metres',
    (system, column, depthUnit, x) => {
      const readings = TABLE.map((row) => row[column]);
      // A parameter of ANY property has no unit to convert from.
      const typed = readings.with(0, [42, '', 42]);
      const { results } = berylJson(
        ...['run', fixtureLibrary('echo'), scratch.write(`${system}.las`, las(readings, depthUnit))],
        ...TABLE.flatMap(([mnemonic], i) => [
          '--input',
          mnemonic,
          '--param',
          `P${i}=${typed[i][0]} ${typed[i][1]}`.trim(),
        ]),
        ...['--mnemonic', 'ECHO', '--property', 'NOUNIT', '--units', system],
      );
      const expected = [...[...readings, ...typed].map(([, , internal]) => internal), x, N, N, -999.25];
      const wrong = expected.flatMap((value, call) => {
        const received = results[0].values[call] ?? -999.25;
        return Math.abs(received / value - 1) < 1e-11 ? [] : [`call ${call}: ${received}, not ${value}`];
      });
      expect(wrong).toEqual([]);
    },
  );
});
