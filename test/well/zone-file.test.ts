import fc from 'fast-check';
import { expect, test } from 'vitest';
import { zonesAsTable } from '@core/well/zone-table';
import { readZoneFile, readZoneText, zonesOf } from '@main/engine/zones';
import { tableCsv } from '@main/formats/table/write';
import { styled, xlsx } from '../formats/fixtures';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const rowsOf = async (text: string, options = {}) =>
  (await readZoneText(text, options)).rows.map(({ name, top, base, type }) => [
    name,
    +top.toFixed(6),
    +base.toFixed(6),
    type,
  ]);
const TWO = [
  ['Upper A', 304.8, 320.1924, undefined],
  ['B', 335.28, 365.76, undefined],
];

test.each([
  ['CSV', 'Name,Top (ft),Base (ft)\nUpper A,1000,1050.5\nB,1100,1200'],
  ['semicolons and decimal commas', 'Zone;Top [ft];Bottom [ft]\r\nUpper A;1000;1050,5\r\nB;1100;1200\r\n;;\r\n'],
  ['a title and a row of units', 'Zones, well 7\n\nFrom\tTo\tName\nft\tft\t\n1000\t1050.5\tUpper A\n1100\t1200\tB\n'],
  ['aligned text', 'Name      Top (ft)  Base (ft)\nUpper A   1000      1050.5\nB         1100      1200\n'],
  ['single spaces', '# Name Top (ft) Base (ft)\n"Upper A" 1000 1050.5\n# a remark\nB 1100 1200\n'],
  ['units in the cells', 'Name,Top (MD),Base (MD)\nUpper A,1000 ft,1050.5 ft\nB,335.28 m,365.76 m\n'],
  ['a unit for each column', 'Name,Top_MD_ft,Base (m)\nUpper A,1000,320.1924\nB,1100,365.76\n'],
  ['grouped thousands', 'Name,Top (ft),Base (ft)\nUpper A,"1,000.0","1,050.5"\nB,"1,100.0","1,200.0"\n'],
])('zones are read from %s', async (_, text) => expect(await rowsOf(text)).toEqual(TWO));

test('a file in UTF-16 gives its types, its markers and its other columns', async () => {
  const text =
    'Name\tType\tTop (m)\tBase (m)\tGain\tWater density (g/cc)\nÅ\t\t1\t2\t1.5\t1.05\n#1\tOther\t3\t4\t\t990 kg/m3\nM\tmarker\t5\t\tabc\t1 g/cc\n';
  const table = await readZoneFile(scratch.write('wide.txt', Buffer.from(`\ufeff${text}`, 'utf16le')));
  expect(table.rows).toEqual([
    { name: 'Å', type: undefined, top: 1, base: 2 },
    { name: '#1', type: 'other', top: 3, base: 4 },
    { name: 'M', type: 'marker', top: 5, base: 5 },
  ]);
  expect(table.columns).toEqual([
    { title: 'Gain', name: 'Gain', unit: '', cells: [1.5, null, 'abc'] },
    { title: 'Water density (g/cc)', name: 'Water density', unit: 'g/cc', cells: [1.05, '990 kg/m3', 1] },
  ]);
  expect(zonesOf(table, 'calibration').map(({ type }) => type)).toEqual(['calibration', 'other', 'marker']);
});

test('a workbook gives the first sheet that has zones, with percentages as they show', async () => {
  const titles = ['Zone', 'Top (m)', 'Base (m)', 'Water cut (%)'];
  const book = xlsx({
    Notes: [['Nothing here']],
    Perfs: [['Well 7'], titles, [1, 3080, 3100.5, styled('percent', 0.12)]],
    Old: [titles, ['A', 1, 2, 3]],
  });
  const { rows, columns, warnings } = await readZoneFile(scratch.write('zones.xlsx', book));
  expect(rows).toEqual([{ name: '1', type: undefined, top: 3080, base: 3100.5 }]);
  expect(columns).toMatchObject([{ name: 'Water cut', unit: '%', cells: [12] }]);
  expect(warnings).toEqual(['The sheet "Old" has zones too. Only "Perfs" is read.']);
});

test('depths with no unit are refused, or read aloud in the one that is named', async () => {
  const pasted = 'Upper A\t1000\t1050.5\nB\t1100\t1200\n';
  await expect(readZoneText(pasted)).rejects.toMatchObject({ code: 'unknown-unit' });
  expect(await rowsOf(pasted, { unitless: 'ft' })).toEqual(TWO);
  expect((await readZoneText(pasted, { unitless: 'ft' })).warnings).toEqual([
    'The depths have no unit. They are read in ft.',
  ]);
  expect(await rowsOf('Name,Top (ft),Base (ft)\nUpper A,1000,1050.5\nB,1100,1200', { unitless: 'm' })).toEqual(TWO);
});

test('a row of totals is no zone, and a dash is no unit', async () => {
  const { rows, columns, warnings } = await readZoneText(
    'Name,Top,Base,Gain\n-,m,m,-\nA,1,2,1\nB,3,4,1\nTotal,4,6,2\n',
  );
  expect([rows.length, columns[0]!.unit]).toEqual([2, '']);
  expect(warnings).toEqual([expect.stringMatching(/^line 5: "Total" looks like a summary/)]);
});

test('a list of tops is read as markers, and says so', async () => {
  const { rows, warnings } = await readZoneText('Formation,MD (m)\nHugin,3126\nSleipner,3280.5\n');
  expect(rows[1]).toEqual({ name: 'Sleipner', type: 'marker', top: 3280.5, base: 3280.5 });
  expect(warnings.join()).toMatch(/no Base column/);
});

test.each([
  ['A,1,2,sand', /line 2: "sand" is not a type of zone/],
  ['A,1,', /line 2: It has no base/],
  ['A,deep,2', /line 2: The top is "deep"/],
  ['A,-999.25,2', /no depth/],
  ['A,1,5,2,5', /line 2: This row has 5 cells, but line 1 names 4/],
  ['A,"1,250",2000', /"1,250" can be 1250 or 1.25. To be plain/],
  ['', /titles but no zones/],
])('the row %j is refused', async (row, message) => {
  await expect(readZoneText(`Name,Top (m),Base (m),Type\n${row}\n`)).rejects.toThrow(message);
});

test('what is no table of zones in measured depth is refused', async () => {
  await expect(readZoneText('Name,Top (m TVD),Base (m TVD)\nA,1,2')).rejects.toThrow(/vertical depths/);
  await expect(readZoneText('Name,Top (psi),Base (psi)\nA,1,2')).rejects.toThrow(/"psi" is not a unit of depth/);
  await expect(readZoneText('DEPT,GR,SPIN\n1,2,3\n2,3,4')).rejects.toThrow(/no columns Name, Top and Base/);
  await expect(readZoneFile(scratch.path('none.csv'))).rejects.toThrow(/does not exist/);
  const overlapping = await readZoneText('Name,Top (m),Base (m)\nA,1,3\nB,2,4');
  expect(() => zonesOf(overlapping, 'other')).toThrow(/A \(1 to 3 m\) overlaps B/);
});

test('exported zones are read back, whatever their names', async () => {
  const name = fc.string({ unit: fc.constantFrom(...'aé1 ,;"\'=+-@#|()'), minLength: 1 }).map((text) => text.trim());
  const zone = fc.record({
    name: name.filter((text) => text !== '' && !/[;|]'/.test(text)),
    top: fc.double({ min: 0, max: 9000, noNaN: true }),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(zone, { minLength: 1, maxLength: 4 }), async (some) => {
      const zones = some.map((one) => ({ ...one, base: one.top + 2.5, type: 'reservoir' as const }));
      const { rows } = await readZoneText(tableCsv(zonesAsTable(zones, 'oilfield')));
      expect(rows).toEqual(
        zones.map((one) => ({ ...one, top: expect.closeTo(one.top, 7), base: expect.closeTo(one.base, 7) })),
      );
    }),
    { seed: 13, numRuns: 200 },
  );
});
