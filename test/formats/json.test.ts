import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { storedUnit } from '@core/curve';
import { readLogBytes, readLogFile } from '@main/formats/read';
import { lacksSharedData, sharedData } from '../support/needs';

const curves = (...titles: string[]) =>
  titles.map((title) => {
    const [name, unit = null, valueType = 'float'] = title.split('|');
    return { name, unit, valueType };
  });
const read = (json) => readLogBytes(Buffer.from(JSON.stringify(json)), 'synthetic');
const said = ({ diagnostics }) => diagnostics.map(({ place, problem }) => `${place ?? ''} ${problem}`).join('\n');

test('reads the header, its tables, and null as absent', async () => {
  const table = { attributes: ['value', 'unit', 'description'], objects: { BS: [8.5, 'in', 'Bit size'] } };
  const { format, logs } = await read([
    {
      header: { well: 'Synthetic 1', operator: 'Nobody', runNumber: 2, startIndex: 1, PARAMETERS: table },
      curves: curves('MD|m', 'SPIN|c/s'),
      data: [[1, 2.5], [2, null]], // prettier-ignore
    },
  ]);
  expect(format).toBe('JSON Well Log Format');
  expect(logs[0].curves).toMatchObject([{ quantity: 'spinner', values: Float64Array.of(2.5, NaN) }]);
  expect(logs[0].header.well.map(({ mnemonic, value }) => `${mnemonic} ${value}`)).toEqual([
    'WELL Synthetic 1',
    'COMP Nobody',
  ]);
  expect(logs[0].header.parameters.map(({ mnemonic, value, unit }) => `${mnemonic} ${value}${unit}`)).toEqual([
    'runNumber 2',
    'BS 8.5in',
  ]);
});

test('dates become elapsed time; text and arrays are named and left out', async () => {
  const file = await read([
    {
      curves: [...curves('TIME||datetime', 'NOTE||string', 'WPRE|bar'), { name: 'FING', dimensions: 2 }],
      data: [
        ['2021-03-05T10:00:00Z', 'a', 1, [1, 2]],
        ['2021-03-05T11:00:05+01:00', 'b', 'broken', [3, 4]],
      ],
    },
  ]);
  expect(file.logs[0].index).toMatchObject({ values: Float64Array.of(0, 5), origin: Date.UTC(2021, 2, 5, 10) });
  expect(file.logs[0].curves).toMatchObject([{ mnemonic: 'WPRE', values: Float64Array.of(1, NaN) }]);
  expect(said(file)).toMatch(/NOTE, FING[^]*row 2 WPRE has "broken"/);
});

test.each([
  [[{ curves: curves('MD|m', 'GR'), data: [[1, 2], [2]] }], /row 2 of its data has 1 value, but there are 2 curves/],
  [[{ header: { dataUri: 'x.bin' }, curves: curves('MD|m', 'GR') }], /separate binary file/],
  [{ name: 'a package' }, /not in the JSON Well Log Format/],
])('%#: refuses what it cannot read, and says why', (json, message) => expect(read(json)).rejects.toThrow(message)); // prettier-ignore

describe('a pass', () => {
  const upward = [30, 20, 10, 0];
  const pass = (titles: string[], ...columns: number[][]) => ({
    header: { name: 'Run' },
    curves: curves('DEPT|m', ...titles),
    data: upward.map((depth, row) => [depth, ...columns.map((column) => column[row])]),
  });
  const kindOf = async (log) => (await read([log])).logs[0].kind;

  test('takes its direction from its clock, else a signed speed, else its rows', async () => {
    const [fast, slow] = [Array(4).fill(30), Array(4).fill(-30)];
    expect(await kindOf(pass(['ETIM|s', 'CVEL|ft/min'], [9, 6, 3, 0], slow))).toBe('down');
    expect(await kindOf(pass(['ETIM|s', 'CVEL|ft/min'], [0, 3, 6, 9], fast))).toBe('up');
    expect(await kindOf(pass(['CVEL|ft/min'], fast))).toBe('down');
    expect(await kindOf(pass(['CS|ft/min'], fast))).toBe('up');
    expect(await kindOf(pass(['TIME|ms', 'TWT|ms'], [300, 310, 300, 310], [9, 6, 3, 0]))).toBe('up');
  });

  test('has every frame of its name at another sampling, but not a repeat', async () => {
    const main = pass(['ETIM|s'], [9, 6, 3, 0]);
    const fine = { ...main, curves: curves('DEPT|m', 'CCL'), data: [30, 25, 20, 15, 10].map((depth) => [depth, 0]) };
    const { logs } = await read([main, fine, main]);
    expect(logs.map(({ pass, kind }) => `${pass} ${kind}`)).toEqual(['Run down', 'Run down', 'Run_3 down']);
  });
});

describe.skipIf(lacksSharedData())('the public logs', () => {
  test('every Volve file has its direction or station depth, one pass, and known units', async () => {
    const stations = { 32: 3080.07, 33: 3251.02, 34: 3200.83, 35: 3155.36, 36: 3080.16 };
    const names = readdirSync(sharedData('volve')).filter((name) => /\d\.json$/.test(name));
    expect(names).toHaveLength(23);
    for (const name of names) {
      const { logs } = await readLogFile(sharedData('volve', name));
      const number = Number(/\d+/.exec(name)[0]);
      const goesDown = number <= 10 ? number % 2 === 1 : number === 26 || number === 37;
      const kind = number in stations ? 'station' : goesDown ? 'down' : 'up';
      expect(
        logs.map((log) => log.kind),
        name,
      ).toEqual(kind === 'station' ? [kind] : [kind, kind]);
      expect(new Set(logs.map(({ pass }) => pass)).size).toBe(1);
      if (kind === 'station') expect(logs[0].index.stationDepth).toBeCloseTo(stations[number], 2);
      const unclear = logs
        .flatMap((log) => log.curves)
        .filter((c) => c.doubt || c.quantity === 'unknown' || !storedUnit(c));
      expect(unclear.map(({ mnemonic }) => mnemonic)).toEqual([]);
    }
  });

  test.each(['206_05a-3.dlis', 'dillson-013.lis'])('the frames of %s are one pass', async (name) => {
    const { logs } = await readLogFile(sharedData('real', name));
    expect(logs.length).toBeGreaterThan(1);
    expect(new Set(logs.map(({ pass, kind }) => `${pass} ${kind}`)).size).toBe(1);
  });
});
