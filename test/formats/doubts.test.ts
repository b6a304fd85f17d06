import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { alignStored } from '@core/align';
import { internalValues } from '../core/curves';
import { EMPTY_HEADER } from '@core/log';
import { writeLogFile } from '@main/formats/write';
import { beryl, berylJson } from '../support/cli';
import { scratchFolder } from '../support/scratch';
import { las, read } from './fixtures';

const scratch = scratchFolder();

it.each([
  ['TVD (m),MD (m),Inc (deg)', 'MD'],
  ['Northing (m),Easting (m),Measured Depth (m)', 'Measured Depth'],
  ['Tool depth offset (m),Depth (m),GR (API)', 'Depth'],
  ['Elevation (m),Bit depth (m),GR (API)', 'Bit depth'],
])('%s is indexed by %s, and says so', async (names, index) => {
  const { log, file } = await read(`${names}\n1,2,3\n11,12,13\n`);
  expect(log.index.mnemonic).toBe(index);
  expect(file.diagnostics).toMatchObject([{ problem: expect.stringMatching('Several columns could be the depth') }]);
});

it.each([
  [las().replace('~A', '~A DEPT WTEP WFDE'), 'not in the order of the curve section'],
  ['MD (m),WFDE (g/cc)\n1,-999\n2,1\n', '-999 in WFDE'],
  ['Depth (m),P\nft,psi\n1,2\n2,3\n', 'is given both m and ft'],
  ['MD (m),Gauge pressure (bar)\n1,2\n2,3\n', 'may be a gauge pressure'],
  ['MD,Pressure\n,gauge\nft,psi\n1,2\n', 'may be a gauge pressure'],
  ['Time,P (bar)\n59:58,1\n59:59,2\n00:00,3\n', 'times past 23:59'],
])('warns of what is doubtful in %j', async (content, message) => {
  expect((await read(content)).warnings).toEqual([expect.stringContaining(message)]);
});

it.each([
  [
    las({ version: 'VERS. 1.2:', well: 'NULL. NULL VALUE: -999.0', curves: 'DEPT.M:\nA.V:', data: '1 -999\n' }),
    ['DEPT|M', 'A|V'],
    [[1], [NaN]],
  ],
  [
    las({ curves: 'DEPT.M:\nB.V:', data: '1 2 3\n' }).replace('~A', '~A DEPT A B'),
    ['DEPT|M', 'A|', 'B|V'],
    [[1], [2], [3]],
  ],
  [
    'MD (m),GR (API),\n1,50,\n2,51,\n\nMin,50\nMax,51\n',
    ['MD|m', 'GR|API'],
    [
      [1, 2],
      [50, 51],
    ],
  ],
  ['MD,Pressure,Temp\n,raw,\nft,psi,degF\n1,2,3\n', ['MD|ft', 'Pressure|psi', 'Temp|degF'], [[1], [2], [3]]],
  ['MD (m),YW (%),YO\n1,12%,7.5 %\n', ['MD|m', 'YW|%', 'YO|%'], [[1], [12], [7.5]]],
])('reads %j', async (content, titles, columns) => {
  expect(await read(content)).toMatchObject({ titles, columns });
});

it('takes "(gauge)" as part of the unit', async () => {
  expect(await read('MD (m),P (gauge) (psi)\n1,2\n')).toMatchObject({
    titles: ['MD|m', 'P (gauge)|psig'],
    warnings: [],
  });
});

it('keeps a typed last row that has no line end', async () => {
  const rows = Array.from({ length: 12 }, (_, row) => `${row},1.50,2.50\n`).join('');
  expect((await read(`MD (m),A,B\n${rows}12,1.5,2.5`)).columns[2]).toEqual(Array(13).fill(2.5));
  expect((await read('MD (m),A,B\n1,2,3\n2,3\n3,4,5\n4,5')).columns[1]).toEqual([2, 3, 4, 5]);
});

it('refuses spaces that both group thousands and separate columns', async () => {
  await expect(read('Depth(m) Pres(bar)\n1 000,5 250,1\n1 001,0 250,2\n')).rejects.toThrow(
    /line \d: (Spaces|These names)/,
  );
});

it.each(['%VOL', 'vol%', 'LPU', 'SPU', 'DPU', 'PERCNT'])('%s is a percentage', async (unit) => {
  const { log } = await read(las({ curves: `DEPT.M:\nNPHI.${unit}:`, data: '1 50\n' }));
  expect([...internalValues(log.curves[0]!)]).toEqual([0.5]);
});

describe('two gauges', () => {
  const gauge = (...times: string[]) => `Time,P (psi)\n${times.map((time, row) => `${time},${row}\n`).join('')}`;
  const curveOf = async (content: string | Uint8Array) => {
    const { log } = await read(content);
    return { ...log.curves[0]!, index: log.index };
  };
  const late = gauge('2024-01-02 00:00:00', '2024-01-02 00:00:10');
  const early = gauge('2024-01-01 23:59:50', '2024-01-02 00:00:00');

  it.each([early, gauge('23:59:50', '00:00:00')])('align on the clock: %j', async (other) => {
    expect([...alignStored(await curveOf(late), await curveOf(other))]).toEqual([1, NaN]);
  });

  it('of different days do not overlap', async () => {
    const [first, second] = [await curveOf(late), await curveOf(late.replaceAll('01-02', '01-05'))];
    expect(() => alignStored(first, second)).toThrow('do not overlap');
  });

  it.each(['a.las', 'a.csv'])('keep their date in %s', async (name) => {
    await writeLogFile(scratch.path(name), { curves: [await curveOf(early)], header: EMPTY_HEADER, notes: [] });
    expect((await curveOf(readFileSync(scratch.path(name)))).index.origin).toBe(Date.UTC(2024, 0, 1, 23, 59, 50));
  });

  it('still align after a project is saved, and the message names their passes', () => {
    const [project, out] = [scratch.path('a.beryl'), scratch.path('out.csv')];
    beryl('convert', scratch.write('late.csv', late), scratch.write('early.csv', early), '--out', project);
    const { warnings } = berylJson('convert', project, '--out', out);
    expect(warnings[0].message).toContain('Station 2 / P had other times than Station 1 / P');
    expect(readFileSync(out, 'utf8')).toMatch(/\n0,0,1\r\n10,1,\r\n$/);
  });
});
