import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseHeaderLine } from '@main/formats/las/header-line';
import { COLUMNS, las, read } from './fixtures';

const utf16be = (text: string) => Buffer.from(text, 'utf16le').swap16();

describe('a LAS file as people save it reads like the clean one', () => {
  const [version, well, curves, data] = las().split(/(?=~)/);
  it.each<[string, string | Uint8Array]>([
    ['clean', las()],
    ['byte-order mark', `\ufeff${las()}`],
    ['UTF-16 LE', Buffer.from(`\ufeff${las()}`, 'utf16le')],
    ['UTF-16 BE with no mark', utf16be(las())],
    ['CR LF', las().replaceAll('\n', '\r\n')],
    ['CR', las().replaceAll('\n', '\r')],
    ['CR CR LF', las().replaceAll('\n', '\r\r\n')],
    ['no last line end', las().trimEnd()],
    ['final 0x1A', `${las()}\x1a`],
    ['0x1A on the last row', `${las().trimEnd()}\x1a`],
    ['zero padding', las() + '\0'.repeat(300)],
    ['comments and blank lines', las().replaceAll('\n', '\n\n  # remark 1 2\n \t\n')],
    ['remarks after rows', las().replace('70.5', '70.5  # tool stuck at 3 m')],
    ['text before the first section', `Exported 2020\n${las()}`],
    ['lower-case and indented titles', las().replace(/~\w/g, (title) => `  ${title.toLowerCase()}`)],
    ['data first', `${data}${curves}${well}${version}`],
    ['a section after the data', `${las()}~Other\n1 2 3\n`],
    ['no version section', `${well}${curves}${data}`],
    ['tabs', las({ data: '100\t0.81\t70.5\n100.5\t\t70.6\n101\t0.83\t-1.5\n' })],
    ['commas', las({ data: '100, 0.81, 70.5\n100.5,,70.6\n101,0.83,-1.5,\n' })],
    ['semicolons, decimal commas', las({ data: '100;0,81;70,5\n100,5;-999,25;70,6\n101;0,83;-1,5\n' })],
    ['decimal commas', las().replace(/(\d)\.(\d)/g, '$1,$2')],
    ['Fortran exponents', las({ data: '1.0D+02 8.1d-1 .705E2\n100.5 -9.9925D2 +70.6\n101. 0.83 -15e-1\n' })],
    ['NULL spelled otherwise', las({ well: 'NULL. -9.992500E+02 :' })],
    ['another NULL', las().replaceAll('-999.25', '1e30')],
    ['names over the data', las().replace('~A\n', '~A\nDEPT WFDE WTEP\n')],
    ['wrapped', las({ version: 'WRAP. YES :', data: '100\n0.81 70.5\n100.5\n-999.25\n70.6\n101\n0.83 -1.5\n' })],
    [
      'wrapped a value a line',
      las({
        version: 'WRAP. YES :',
        data: `${COLUMNS[0]!.flatMap((_, row) => COLUMNS.map((c) => c[row] || -999.25)).join('\n')}\n`,
      }),
    ],
    ['WRAP YES on plain rows', las({ version: 'WRAP. YES :' })],
  ])('%s', async (_, content) => {
    const { columns, titles, warnings, log } = await read(content);
    expect(columns).toEqual(COLUMNS);
    expect(titles).toEqual(['DEPT|M', 'WFDE|G/CC', 'WTEP|DEGC']);
    expect(log.kind).toBe('down');
    expect(warnings).toEqual([]);
  });
});

describe('what is worked around is said, with its line', () => {
  it.each([
    ['signs that run together', '100 0.81 70.5\n100.5-999.25 70.6\n101 0.83-1.5\n', /^line 13 and 1 more: Values run/],
    ['columns that run together', '100.0 0.81 70.5\n100.5  NaN 70.6\n101.000.83 -1.5\n', /Values run/],
    ['undeclared wrapping', '100\n0.81 70.5\n100.5\n-999.25 70.6\n101\n0.83 -1.5\n', /^line 12: The rows are wrapped/],
    [
      'a truncated row',
      '100 0.81 70.5\n100.5 -999.25 70.6\n101 0.83 -1.5\n101.5 0.',
      /^line 15: The last row is truncated/,
    ],
    [
      'a short row',
      '100 0.81 70.5\n100.2 7\n100.5 -999.25 70.6\n101 0.83 -1.5\n',
      /^line 13: A row has 2 values instead of 3/,
    ],
    ['a word', '100 0.81 70.5\n100.5 BAD 70.6\n101 0.83 -1.5\n', /^line 13: WFDE has "BAD"/],
    ['an overflow', '100 0.81 70.5\n100.5 1e999 70.6\n101 0.83 -1.5\n', /^line 13: WFDE has "1e999"/],
    [
      'an undeclared null',
      '100 0.81 70.5\n100.5 -9999.00 70.6\n101 0.83 -1.5\n',
      /^line 13: -9999 is not declared.*WFDE \(1 sample\)/,
    ],
  ])('%s', async (_, data, message) => {
    const { columns, warnings } = await read(las({ data }));
    expect(columns).toEqual(COLUMNS);
    expect(warnings).toContainEqual(expect.stringMatching(message));
  });

  it('keeps an undeclared null on request, but never the declared one', async () => {
    const { columns } = await read(las({ data: '100 -9999 -999.25\n' }), { keepUndeclaredNulls: true });
    expect(columns).toEqual([[100], [-9999], [NaN]]);
  });

  it('leaves out a last number that the end of the file cuts', async () => {
    const rows = Array.from({ length: 12 }, (_, row) => `${row + 10}  1.00 105.600\n`).join('');
    const { columns, warnings } = await read(las({ data: `${rows}22  1.00 10` }));
    expect(columns[2]).toEqual(Array(12).fill(105.6));
    expect(warnings).toEqual([expect.stringMatching(/^line 24: The last row is truncated/)]);
  });

  it('keeps later values in their columns when every row has numbers that run together', async () => {
    const curves = 'DEPT.M :\nA. :\nB. :\nC. :';
    expect((await read(las({ curves, data: '1.00 2.5010113.25 7.00\n' }))).columns).toEqual([
      [1],
      [2.5],
      [10113.25],
      [7],
    ]);
    const { titles, columns, warnings } = await read(las({ curves, data: '1.0 2.5010113.25 7.0\n' }));
    expect([titles, columns]).toEqual([
      ['DEPT|M', 'C|'],
      [[1], [7]],
    ]);
    expect(warnings.join()).toMatch('A, B');
  });

  it('refuses wrapped rows that start in the middle of a line', async () => {
    await expect(read(las({ version: 'WRAP. YES :', data: '100 1 2 101\n2 3 102 3\n4\n' }))).rejects.toThrow(
      'line 11: The wrapped',
    );
  });

  it('trusts the data over STRT, STOP and STEP', async () => {
    const { columns, warnings } = await read(las({ well: 'STRT.M 5:\nSTOP.M 900:\nSTEP.M -0.5:\nNULL. -999.25:' }));
    expect(columns).toEqual(COLUMNS);
    expect(warnings.map((warning) => warning.slice(0, 4))).toEqual(['STRT', 'STOP', 'STEP']);
  });

  it('refuses wrapped rows that fall out of step, rather than shift the values', async () => {
    const data = '100\n0.81 70.5\n100.5\n70.6\n101\n0.83 -1.5\n';
    await expect(read(las({ version: 'VERS. 2.0:\nWRAP. YES:', data }))).rejects.toThrow(/line 14: The wrapped row/);
  });

  it('names repeated and nameless curves apart', async () => {
    const { titles } = await read(las({ curves: 'DEPT.M:\nGR.API:\ngr.API:\nGR_2.API:\n.V:', data: '1 2 3 4 5\n' }));
    expect(titles).toEqual(['DEPT|M', 'GR|API', 'gr_3|API', 'GR_2|API', 'COL5|V']);
  });
});

describe('the header', () => {
  it.each([
    ['curve', 'RT  .ohm.m  07 120 : Deep: induction', ['RT', 'ohm.m', '07 120', 'Deep: induction']],
    ['curve', 'DEPT..1IN : a', ['DEPT', '.1IN', '', 'a']],
    ['curve', 'I. Res..OHM-M : I. Res.', ['I. Res.', 'OHM-M', '', 'I. Res.']],
    ['curve', 'RT.HRLT   .OHMM : b', ['RT.HRLT', 'OHMM', '', 'b']],
    ['curve', 'GR:2.API: c', ['GR:2', 'API', '', 'c']],
    ['curve', 'TEMP.DEG F : d', ['TEMP', 'DEG F', '', 'd']],
    ['curve', 'MD. M : e', ['MD', 'M', '', 'e']],
    ['value-first', 'TIML.hh:mm 23:15 1-JAN: Time: at bottom', ['TIML', 'hh:mm', '23:15 1-JAN', 'Time: at bottom']],
    ['value-first', 'UWI . 0051230 :UWI', ['UWI', '', '0051230', 'UWI']],
    ['value-first', 'LOC . Lat: 5.5 N : Location', ['LOC', '', 'Lat: 5.5 N', 'Location']],
    ['value-first', 'STEP.M  .5 :', ['STEP', 'M', '.5', '']],
    ['value-first', 'HOLE DIA : 8.5 in', ['HOLE DIA', '', '8.5 in', '']],
  ] as const)('%s line %s', (style, line, fields) => {
    expect(Object.values(parseHeaderLine(line, style)!)).toEqual(fields);
  });

  it('finds the values of LAS 1.2 on either side of the colon', async () => {
    for (const well of ['WELL. WELL: 007 A:B', 'WELL. 007 A:B : WELL']) {
      const { log } = await read(las({ version: 'VERS. 1.2:', well }));
      expect(log.header.well[0]!.value).toBe('007 A:B');
    }
  });

  it('decodes legacy code pages', async () => {
    const western = await read(Buffer.from(las({ well: 'WELL. \x8cuf \xe9:' }).replace('DEGC', '\xb0C'), 'latin1'));
    expect([western.log.header.well[0]!.value, western.titles[2]]).toEqual(['Œuf é', 'WTEP|°C']);

    const name = 'Скважина номер один месторождение';
    const cyrillic = name.replace(/[А-я]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x350));
    const bytes = Buffer.from(las({ well: `WELL. ${cyrillic}:` }), 'latin1');
    expect((await read(bytes)).log.header.well[0]!.value).toBe(name);
    expect((await read(bytes, { encoding: 'latin1' })).log.header.well[0]!.value).toBe(cyrillic);
  });
});

describe('times and stations', () => {
  const curves = 'TIME. :\nDEPT.FT :\nWPRE.PSI :';

  it('counts a clock across midnight, and takes the depth from a steady column', async () => {
    const { columns, log } = await read(
      las({ curves, data: '23:59:59.5 1000 1\n00:00:01 1000.1 2\n00:00:02 1000 3\n' }),
    );
    expect(columns[0]).toEqual([0, 1.5, 2.5]);
    expect([log.kind, log.index.stationDepth]).toEqual(['station', 304.8]);
  });

  it('reads a date and a time with a space between them as one value', async () => {
    const { columns } = await read(las({ curves, data: '2020-02-28 12:00:00 5 1\n2020-03-01 12:00:00 5 2\n' }));
    expect(columns[0]).toEqual([0, 2 * 86400]);
  });

  it('takes the depth from the header', async () => {
    const { log } = await read(las({ curves: 'ETIM.S :\nA. :\nB. :', more: '~P\nSDEP.FT 100 :\n' }));
    expect(log.index.stationDepth).toBeCloseTo(30.48, 12);
  });

  it('does not call a moving tool a station, and can index it by depth', async () => {
    const content = las({ curves: 'ETIM.S :\nDEPT.M :', data: '0 30\n1 20\n2 10\n' });
    expect((await read(content)).log.kind).toBe('other');
    const { log, titles } = await read(content, { index: 'dept' });
    expect([log.kind, titles]).toEqual(['up', ['DEPT|M', 'ETIM|S']]);
    await expect(read(content, { index: 'X' })).rejects.toThrow(
      'no column "X" to use as the index. Choose from ETIM, DEPT.',
    );
  });
});

describe('several logs in a file', () => {
  it('gives every log section of LAS 3.0, and lists what it leaves out', async () => {
    const { file, warnings } = await read(
      '~Version\nVERS. 3.0 :\nDLM. COMMA :\n~Well\nNULL. -1 :\n' +
        '~Log_Definition[1]\nDEPT.M : Depth {F}\nROCK. : {S}\nE[1].ms : {AF;0ms}\n~Log_Data[1] | Log_Definition[1]\n1,"a, b",5\n2,c,-1\n' +
        '~Log_Definition[2]\nDEPT.FT :\nGR.API :\n~Log_Data[2] | Log_Definition[2]\n9,7\n8,6\n' +
        '~Tops_Definition\nTOP.M :\n~Tops_Data | Tops_Definition\n5\n',
    );
    expect(file.logs.map(({ name, kind, curves }) => [name, kind, ...curves.map(({ values }) => [...values])])).toEqual(
      [
        ['Log[1]', 'down', [5, NaN]],
        ['Log[2]', 'up', [7, 6]],
      ],
    );
    expect(warnings.join()).toMatch(/~Tops_Data lists intervals.*Text cannot be used as a channel: ROCK/);
  });

  it('reads files joined end to end, each with its own header', async () => {
    const { file } = await read(las() + las({ well: 'NULL. 5 :', curves: 'DEPT.FT :\nGR.API :', data: '2 5\n1 6\n' }));
    expect(file.logs.map(({ index, curves }) => [index.unit, [...curves[0]!.values]])).toEqual([
      ['M', COLUMNS[1]],
      ['FT', [NaN, 6]],
    ]);
  });
});

describe('numbers', () => {
  it('are correctly rounded, whatever their length and exponent', async () => {
    const digits = (most: number) => fc.stringMatching(new RegExp(`^\\d{1,${most}}$`));
    const exponent = fc.oneof(
      fc.constant(''),
      fc.integer({ min: -330, max: 280 }).map((power) => `e${power}`),
      fc.integer({ min: -25, max: 25 }).map((power) => `E${power}`),
    );
    const number = fc.tuple(fc.constantFrom('', '-', '+'), digits(12), digits(20), exponent);
    const texts = fc.sample(number, 30_000).map(([sign, whole, part, power]) => `${sign}${whole}.${part}${power}`);
    const data = texts.map((text, row) => `${row} ${text}\n`).join('');
    const { columns } = await read(las({ well: '', curves: 'DEPT.M:\nX.:', data }), { keepUndeclaredNulls: true });
    expect(columns[1]).toEqual(texts.map(Number));
  });

  it.each(['utf8', 'utf16le'] as const)('and line numbers survive the joins between blocks of %s', async (encoding) => {
    const rows = Array.from({ length: 150_000 }, (_, row) => `${row} ${row / 8} 1\r\n`);
    const { columns, warnings } = await read(Buffer.from(las({ data: `${rows.join('')}150000 é 1\r\n` }), encoding));
    expect(columns[1]!.findIndex((value, row) => value !== row / 8)).toBe(150_000);
    expect(warnings).toEqual([expect.stringMatching(/^line 150012: WFDE has "é"/)]);
  });
});
