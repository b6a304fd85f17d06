import { describe, expect, it } from 'vitest';
import { parseTitle } from '@main/formats/table/titles';
import { COLUMNS, read } from './fixtures';

const NAMES = 'Depth (m),Fluid density (g/cc),Temp (degC)\n';
const ROWS = '100,0.81,70.5\n100.5,,70.6\n101,0.83,-1.5\n';
const CLEAN = NAMES + ROWS;
const european = (text: string) => text.replaceAll(',', ';').replaceAll('.', ',');

describe('a table as people save it reads like the clean one', () => {
  it.each<[string, string | Uint8Array]>([
    ['clean', CLEAN],
    ['tabs in UTF-16', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['bars', CLEAN.replaceAll(',', ' | ')],
    ['semicolons and decimal commas', european(CLEAN)],
    ['a sep= line', `sep=;\n${european(CLEAN)}`],
    [
      'quoted decimal commas',
      NAMES +
        european(ROWS)
          .replace(/[^;\n]+/g, '"$&"')
          .replaceAll(';', ','),
    ],
    ['everything quoted', CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ['title rows', `Survey of 2020, run 2\nWell,A-1\n2020-01-05\nRuns,2,\n\n${CLEAN}`],
    ['comments', `# made by a tool\n${NAMES}# 1,2,3\n${ROWS}`],
    ['names in a comment', `# made by a tool\n# ${CLEAN}`],
    ['empty rows and columns', CLEAN.replace(/^(.+)\n/gm, ',$1,,\n,,,,,\n\n')],
    ['a row of units', `Depth,Fluid density,Temp\nm,g/cc,degC\n${ROWS}`],
    ['a row of units in brackets, and a rule', `Depth,Fluid density,Temp\n[m],(g/cc),[degC]\n---,---,---\n${ROWS}`],
    ['wide digits and brackets', CLEAN.replace('(m)', '（m）').replace('101', '１０１')],
    ['a subtitle under the names', `${NAMES}First run\n${ROWS}`],
    ['units as endings', `Depth_m,"Fluid density, g/cc",Temp degC\n${ROWS}`],
    ['line breaks in names', `"Depth\n(m)","Fluid\ndensity\n(g/cc)","Temp\n(degC)"\n${ROWS}`],
    [
      'the index in second place',
      'Fluid density (g/cc),Depth (m),Temp (degC)\n0.81,100,70.5\n,100.5,70.6\n0.83,101,-1.5',
    ],
    [
      'fixed width, right-aligned',
      'Depth (m)  Fluid density (g/cc)  Temp (degC)\n' +
        '    100.0                  0.81         70.5\n' +
        '    100.5                               70.6\n' +
        '    101.0                  0.83         -1.5\n',
    ],
    [
      'fixed width, left-aligned, with units',
      'Report\nDepth   Fluid density   Temp\nm       g/cc            degC\n=====   =====           ====\n' +
        '100     0.81            70.5\n100.5                   70.6\n101     0.83            -1.5\n',
    ],
  ])('%s', async (_, content) => {
    const { columns, titles, properties, warnings } = await read(content);
    expect(columns).toEqual(COLUMNS);
    expect(titles).toEqual(['Depth|m', 'Fluid density|g/cc', 'Temp|degC']);
    expect(properties).toEqual(['depth', 'density', 'temperature']);
    expect(warnings).toEqual([]);
  });

  it('with single spaces', async () => {
    const { columns, titles } = await read('Depth (m) GR (API)\n9,5 7\n10,5 123\n');
    expect([titles, columns[0]]).toEqual([
      ['Depth|m', 'GR|API'],
      [9.5, 10.5],
    ]);
  });

  it.each([
    ['totals', `${CLEAN}Total,1.64,139.6\n`, /^line 5: "Total 1.64 139.6" is not a row of data/],
    ['a repeated head', CLEAN.replace('101,', `${NAMES}101,`), /^line 4: The head of the table is repeated/],
    ['a truncated row', `${CLEAN}101.5,0.8`, /^line 5: The last row is truncated/],
    ['an overfull row', CLEAN.replace('101,', '100.7,0,82,70.6\n101,'), /^line 4: A row has 4 values instead of 3/],
    ['a spreadsheet error', CLEAN.replace(',,', ',#N/A,'), /^line 3: Fluid density has "#N\/A"/],
    ['a text column', CLEAN.replace(/\n/g, ',"a, b"\n'), /^Text cannot be used as a channel: a, b/],
  ])('and says so for %s', async (_, content, message) => {
    const { columns, warnings } = await read(content);
    expect(columns).toEqual(COLUMNS);
    expect(warnings).toEqual([expect.stringMatching(message)]);
  });

  it('with names of several words between single spaces', async () => {
    const { titles } = await read('Depth (m) Well pressure (psi) Temp (degC)\n1000.5 2 3\n');
    expect(titles).toEqual(['Depth|m', 'Well pressure|psi', 'Temp|degC']);
  });

  it('with names that are also units', async () => {
    expect((await read('Well A,Run 1\nMD,TVD,K\n1,2,3\n')).titles).toEqual(['MD|', 'TVD|', 'K|']);
  });

  it('past the lines that show its layout', async () => {
    const { columns } = await read(european(`${NAMES + '1,2.5,3\n'.repeat(600)},,\n${ROWS}"7",8,"9.5"\n`));
    expect(columns.map((values) => values.slice(600))).toEqual(
      COLUMNS.map((values, at) => [...values, [7, 8, 9.5][at]]),
    );
  });
});

describe('what is ambiguous stops with its line and the remedy', () => {
  it('a comma that may group thousands', async () => {
    const content = 'Depth (m);P (psi)\n10;1,234\n11;2,500\n';
    await expect(read(content)).rejects.toThrow('line 2: "1,234" can be 1234 or 1.234. Choose with --decimal');
    expect((await read(content, { decimal: 'comma' })).columns[1]).toEqual([1.234, 2.5]);
    expect((await read(content, { decimal: 'point' })).columns[1]).toEqual([1234, 2500]);
  });

  it.each([
    ['10;1.234,5\n11;2.500\n', [1234.5, 2500]],
    ['10;1,234.5\n11;2,500\n', [1234.5, 2500]],
    ["10;1 234,5\n11;2'500\n", [1234.5, 2500]],
    ['10,5;1,234\n11;2,500\n', [1.234, 2.5]],
  ])('unless other cells settle it: %j', async (rows, values) => {
    expect((await read(`Depth (m);P (psi)\n${rows}`)).columns[1]).toEqual(values);
  });

  it('or is pointed out, for a point that may group thousands', async () => {
    const content = 'Depth (m);P (psi)\n999;1\n1.000;2\n';
    expect((await read(content)).warnings).toEqual([expect.stringMatching(/^"1.000" and its like.*--decimal/)]);
    expect((await read(content, { decimal: 'comma' })).columns[0]).toEqual([999, 1000]);
  });

  it('the order of day and month', async () => {
    const content = 'Date,P (psi)\n01/02/2024 00:00,1\n01/03/2024 00:00,2\n';
    await expect(read(content)).rejects.toThrow(/line 2: .*"01\/02\/2024 00:00".*--date-order/);
    expect((await read(content, { dateOrder: 'dmy' })).columns[0]).toEqual([0, 29 * 86400]);
    expect((await read(content, { dateOrder: 'mdy' })).columns[0]).toEqual([0, 86400]);
  });

  it('decimal commas among separating commas', async () => {
    await expect(read(`${NAMES}100,0,0,81,70,5\n100,5,0,82,70,6\n`)).rejects.toThrow('line 2: This row has 6 values');
  });

  it('a second table', async () => {
    await expect(read(CLEAN + CLEAN.replace('(m)', '(ft)'))).rejects.toThrow('line 5: Another table');
  });
});

describe('a time index', () => {
  it.each([
    ['2024-02-29T23:59:30Z', '2024-03-01T01:00:00.25+01:00', 30.25],
    ['13/02/2024 10:00', '01/03/2024 10:00', 17 * 86400],
    ['2/13/24 11:59:00 AM', '2/13/24 12:01:00 PM', 120],
    ['01.02.2024 10:00:00', '02.02.2024 10:00:00', 86400],
    ['31-Dec-99 23:00', '1-Jan-00 01:00', 7200],
    ['"Jan 5, 2024 10:00"', '"January 6, 2024 10:00"', 86400],
    ['01/02/2024 10:00', '01/02/2024 10:05', 300],
  ])('from %s to %s', async (first, second, seconds) => {
    const { columns, log } = await read(`Time,P (psi)\n${first},1\n${second},2\n`);
    expect([columns[0], log.index.unit, log.kind]).toEqual([[0, seconds], 's', 'station']);
  });

  it('in minutes and seconds, if its unit or a fraction says so', async () => {
    expect((await read('Time (mm:ss),P\n00:30,1\n01:00,2\n')).columns[0]).toEqual([0, 30]);
    expect((await read('Time,P\n59:59.5,1\n00:01,2\n')).columns[0]).toEqual([0, 1.5]);
  });

  it('from a date column and a time column', async () => {
    const { columns } = await read('Date Time P\n2024-01-01 23:00:00 1\n2024-01-03 01:00:00 2\n');
    expect(columns).toEqual([
      [0, 26 * 3600],
      [1, 2],
    ]);
  });

  it.each([
    ['Time,P,Q', (iso) => iso],
    ['Date,Time,P,Q', (iso) => iso.slice(0, -1).replace('T', ',')],
    ['Time,P,Q', (iso) => iso.replace(/^(\d+)-(\d+)-(\d+)T(.*)Z/, '$2/$3/$1 $4')],
  ])('of a long table, %s, with untidy rows among the plain', async (names, write) => {
    const seconds = Array.from({ length: 2000 }, (_, row) => row * 1000.25);
    const rows = seconds.map((second, row) => {
      const time = write(new Date(Date.UTC(2024, 1, 20) + second * 1000).toISOString());
      if (row % 97 === 0) return `# gauge checked\n${time.replace(/[^,]+/g, '"$&"')},${row},n/a`;
      return `${time},${row},${row % 5 === 0 ? '' : -row / 8}`;
    });
    const { columns } = await read(`${names}\r\n${rows.join('\r\n')}\r\n`);
    expect(columns).toEqual([
      seconds,
      seconds.map((_, row) => row),
      seconds.map((_, row) => (row % 97 === 0 || row % 5 === 0 ? NaN : -row / 8)),
    ]);
  });

  it('is preferred to a depth that stands still', async () => {
    const { log } = await read('Depth (ft),Elapsed (min),P (psi)\n1000,0,1\n1000,1,2\n');
    expect([log.index.mnemonic, log.kind, log.index.stationDepth]).toEqual(['Elapsed', 'station', 304.8]);
  });

  it('gives way to a depth that moves', async () => {
    const { log } = await read('Time,Depth (ft),P (psi)\n10:00,1000,1\n10:01,990,2\n');
    expect([log.index.mnemonic, log.kind]).toEqual(['Depth', 'up']);
  });

  it('takes the well and the depth from the titles', async () => {
    const { log } = await read('Well: A-1\nStation depth: 2500 m\nElapsed (min),P (psi)\n0,1\n1,2\n');
    expect([log.header.well[0]!.value, log.index.stationDepth]).toEqual(['A-1', 2500]);
  });
});

it.each([
  ['pressure_bara', 'pressure', 'bara'],
  ['rate_m3_d', 'rate', 'm3/d'],
  ['line_speed_ft_min', 'line_speed', 'ft/min'],
  ['Depth in m', 'Depth', 'm'],
  ['DEPT.FT', 'DEPT', 'FT'],
  ['temp_F', 'temp', 'F'],
  ['caliper_in', 'caliper', 'in'],
  ['Cp (cal/(g.degC))', 'Cp', 'cal/(g.degC)'],
  ['P [psig] raw', 'P raw', 'psig'],
  ['temp_in', 'temp_in', ''],
  ['pressure_min', 'pressure_min', ''],
  ['GR_1', 'GR_1', ''],
  ['NMR[3]', 'NMR[3]', ''],
])('the title %s is %s in "%s"', (title, mnemonic, unit) => {
  expect(parseTitle(title, '')).toEqual({ mnemonic, unit });
});
