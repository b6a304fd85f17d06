import { describe, expect, it } from 'vitest';
import { las, read } from './fixtures';

const saying = (pattern: RegExp): unknown => expect.stringMatching(pattern);

describe('the columns of a LAS file', () => {
  const titled = (curves: string, titles: string) =>
    read(las({ curves: `DEPT.M :\n${curves}`, data: '100 1 2\n101 1 2\n' }).replace('~A', `~A ${titles}`));
  const firstRow = (columns: number[][]) => columns.map(([first]) => first);

  it.each([
    ['QP.PSI : Quartz\nPRESS.PSI : Strain', 'DEPT PRES SGP'],
    ['P1.PSI : Pressure\nP2.PSI : Strain pressure', 'Depth Quartz Pressure'],
    ['CFB.RPS : Spinner\nILS.RPS : Inline', 'DEPT Fullbore Spinner'],
  ])('are not swapped by one loose title: %j', async (curves, titles) => {
    const { columns, warnings } = await titled(curves, titles);
    expect([firstRow(columns), warnings]).toEqual([[100, 1, 2], [saying(/^line 11: .*curve section is followed/)]]);
  });

  it('are swapped by one exact title', async () => {
    expect(firstRow((await titled('QP.PSI :\nSP.PSI :', 'DEPT SP Quartz')).columns)).toEqual([100, 2, 1]);
  });

  it.each([
    ['Depth(m) P(psi) T(degC)', [saying(/^line 11: The units over/)]],
    ['\n# M PSI DEGC', [saying(/^line 12: The units over/)]],
    ['Depth(m) T(degF) P(bar)', []],
  ])('are checked against the units over them: %j', async (titles, expected) => {
    expect((await titled('WTEP.DEGC :\nWPRE.PSI :', titles)).warnings).toEqual(expected);
  });

  it('are in doubt where another depth runs from STRT to STOP', async () => {
    const content = las({ well: 'STRT.M 100 :\nSTOP.M 101 :', curves: 'DEPT.M :\nTVD.M :', data: '90 100\n91 101\n' });
    expect((await read(content)).warnings).toContainEqual(saying(/^line 10: .*column 2 runs from STRT/));
  });
});

describe('a clock', () => {
  it.each([
    'Date,Time,AM/PM,P\n03/25/21,11:59:50,AM,7\n03/25/21,01:00:00,PM,8\n',
    las({ curves: 'DATE. :\nTIME. :\nP. :', data: '03/25/21 11:59:50 AM 7\n03/25/21 01:00:00 PM 8\n' }),
  ])('takes the AM or PM beside it: %j', async (content) => {
    expect((await read(content)).columns.flat()).toEqual([0, 3610, 7, 8]);
  });

  it('is joined to the date, rather than an elapsed time', async () => {
    const { columns } = await read('Date,Elapsed,Clock\n2021-03-25,00:00:00,23:59:50\n2021-03-26,00:00:10,00:00:00\n');
    expect(columns.flat()).toEqual([0, 10, 0, 10]);
  });

  it.each(['21/03/25,23:59:50,7\n21/03/26,00:00:00,8', '21.03.05,23:59:50,7\n21.03.06,00:00:00,8'])(
    'shows at midnight that the year is first: %j',
    async (rows) => {
      const { columns, warnings } = await read(`Date,Time,P\n${rows}\n`);
      expect([columns[0], warnings]).toEqual([[0, 10], [saying(/^line 3: .*year comes first/)]]);
    },
  );

  it('leaves yearly readings a year apart', async () => {
    const { columns, warnings } = await read('Date,Time,P\n21/03/18,10:00:00,7\n21/03/19,10:00:00,8\n');
    expect([columns[0], warnings]).toEqual([[0, 365 * 86_400], []]);
  });

  it.each([
    ['Date (DD/MM/YY),Time,P\n03/05/21,23:59:50,7\n03/06/21,00:00:00,8\n', /^line 3: .*leaps/],
    ['Date,Time,P\n2021-03-25,23:59:50,7\n2021-03-25,00:00:00,8\n', /^line 3: .*falls back/],
    ['Date,Time,P\n2021-03-25,12:59:50,7\n2021-03-25,01:00:00,8\n', /^line 3: .*falls back/],
  ])('that disagrees with its date is pointed out: %j', async (content, message) => {
    expect((await read(content)).warnings).toEqual([saying(message)]);
  });

  it.each([
    [
      [95950, 100000, 100015],
      [0, 10, 25],
    ],
    [
      [10000, 10100, 10300],
      [10000, 10100, 10300],
    ],
    [
      [36050, 36061, 36070],
      [36050, 36061, 36070],
    ],
  ])('of uneven numbers %j gives %j', async (times, expected) => {
    expect((await read(`Time (hh:mm:ss),P\n${times.map((time) => `${time},7\n`).join('')}`)).columns[0]).toEqual(
      expected,
    );
  });
});

describe('a table', () => {
  it.each(['Depth (TVD),Depth (MD)', 'Depth (m TVD),Depth (m MD)'])('is indexed along the hole: %s', async (names) => {
    expect((await read(`${names},Inc (deg)\n0,0,0\n99,100,5\n195,200,9\n`)).columns[0]).toEqual([0, 100, 200]);
  });

  it.each(['DEPTH_D1 (m),SPIN_D1,DEPTH_U1 (m),SPIN_U1', 'Depth 30fpm (m),SPIN,Depth 60fpm (m),SPIN'])(
    'gives each pass its own depth: %s',
    async (names) => {
      const { file } = await read(`${names}\n100,1,201,5\n101,2,200,6\n`);
      expect(file.logs.flatMap(({ index }) => [...index.values])).toEqual([100, 101, 201, 200]);
    },
  );

  it('says that rows under a remark may be another table', async () => {
    const { warnings } = await read(
      'MD (ft),Inc (deg),Azi (deg)\n0,0,0\n100,5,20\n200,9,20\nCasing\n150,9.625,12.25\n',
    );
    expect(warnings).toContainEqual(saying(/^line 5: .*turn back/));
  });
});

describe('a LAS curve line', () => {
  const withCurves = (curves: string, data: string) => read(las({ curves, data }));

  it('keeps an API code out of its unit', async () => {
    const { titles } = await withCurves('DEPT.M 1 :\nL.FT 3 :\nG.M 2 :\nRHO.G/CM 3 :', '1 2 3 4\n2 2 3 4\n');
    expect(titles).toEqual(['DEPT|M', 'L|FT', 'G|M', 'RHO|G/CM 3']);
  });

  it.each([
    ['TIME. : Elapsed time since start (hhmmss in header)', /^line \d+: .*Read as HHMMSS/],
    ['TIME.S : Time HHMMSS', /^line \d+: TIME is in S, but is described as a clock/],
  ])('is warned of where its description may not be its format: %s', async (time, expected) => {
    expect((await withCurves(`${time}\nP.PSI :`, '0 1\n50 2\n100 3\n')).warnings).toEqual([saying(expected)]);
  });
});
