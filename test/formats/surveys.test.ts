import { describe, expect, it } from 'vitest';
import { read, xlsx } from './fixtures';

const SURVEY = 'MD (ft),Inc (deg),Azi (deg)\n0,0,10\n100,1,20\n200,2,30\n';
const COLUMNS = [[0, 100, 200], [0, 1, 2], [10, 20, 30]]; // prettier-ignore
const asSheet = (text: string) =>
  xlsx({
    S: text
      .split('\n')
      .map((line) =>
        line.split(',').map((cell) => (cell === '' ? null : /^-?[\d.]+$/.test(cell) ? Number(cell) : cell)),
      ),
  });
const aligned = (text: string) =>
  text.replace(/([^,\n]*)(,|\n)/g, (_, cell, end) => cell.padEnd(16) + end.replace(',', ''));
const FORMS: [string, (text: string) => string | Uint8Array][] = [
  ['CSV', (text) => text],
  ['a sheet', asSheet],
  ['aligned text', aligned],
];

describe.each(FORMS)('in %s', (_, form) => {
  it.each([
    ['Vertical,,Measured\nDepth,Inc,Depth\n(usft),(deg),(usft)'],
    ['Vertical,Inc,Measured\nDepth,,Depth\n(usft),(deg),(usft)'],
    ['Survey report\nVertical,,Measured\nDepth (usft),Inc (deg),Depth (usft)'],
  ])('titles on two lines are joined: %j', async (head) => {
    const { titles, columns } = await read(form(`${head}\n0,0,0\n99,5,100\n`));
    expect([titles, columns[0]]).toEqual([
      ['Measured Depth|usft', 'Vertical Depth|usft', 'Inc|deg'],
      [0, 100],
    ]);
  });

  it.each([
    'Casing (in),MD (ft),TVD (ft)\n9.625,150,149\n7,190,188\n',
    'Programme:\nFrom (ft),To (ft),Tool\n0,100,Gyro\n100,200,MWD\n',
    'Casing,Size,Weight\n150,9.625,47\n',
    'Programme\n0,100,Gyro\n',
    'MD (ft),Comment\n150,Kick\n',
    `Top (ft),Base (ft),Zone,Porosity (%)\n${'10,20,A,12\n'.repeat(9)}`,
  ])('a footer is left out: %j', async (footer) => {
    const { columns, warnings } = await read(form(`${SURVEY}\n${footer}`));
    expect(columns).toEqual(COLUMNS);
    expect(warnings).toContainEqual(expect.stringMatching(/(line|row) [67]: Another table starts here/));
  });

  it('a remark among the rows ends nothing', async () => {
    expect((await read(form(SURVEY.replace('200,', 'Reset\n200,')))).columns).toEqual(COLUMNS);
  });

  it.each([
    ['Depth (m),S (rps),Depth (m),S (rps)\n1,5,3,-5\n2,6,2,-6\n,,1,-7\n'],
    ['Depth_dn (m),S_dn (rps),Depth_up (m),S_up (rps)\n1,5,3,-5\n2,6,2,-6\n,,1,-7\n'],
    ['Down MD (m),S (rps),Up Depth (m),S (rps)\n1,5,3,-5\n2,6,2,-6\n,,1,-7\n'],
    ['S (rps),MD (m),S (rps),MD (m)\n5,1,-5,3\n6,2,-6,2\n,,-7,1\n'],
  ])('passes side by side keep their own depths: %j', async (content) => {
    const { logs } = (await read(form(content))).file;
    expect(logs.map(({ kind, index, curves }) => [kind, [...index.values], [...curves[0]!.values]])).toEqual([
      ['down', [1, 2], [5, 6]],
      ['up', [3, 2, 1], [-5, -6, -7]],
    ]);
  });

  it('units in cells, brackets and last minus signs are read', async () => {
    const { titles, columns, warnings } = await read(form('Depth,Rate,Inc\n1200m,(1.5),5°\n1201m,2.5-,6°\n'));
    expect([titles, warnings]).toEqual([['Depth|m', 'Rate|', 'Inc|°'], []]);
    expect(columns).toEqual([[1200, 1201], [-1.5, -2.5], [5, 6]]); // prettier-ignore
  });
});

it('gauges side by side keep their own clocks, and their labels', async () => {
  const { logs } = (await read('Upper,,,Lower,\nTime,P,,Time,P\n10:00:00,1,,11:00:00,3\n10:00:05,2,,11:00:09,4\n'))
    .file;
  expect(logs.map(({ name, index }) => [name, ...index.values])).toEqual([['Upper', 0, 5], ['Lower', 0, 9]]); // prettier-ignore
});

it.each(['Depth (m),GR,Depth (ft),P\n1,5,3.28,7\n2,6,6.56,8\n', 'MD (m),GR,TVD (m),P\n1,5,1,7\n2,6,1.9,8\n'])(
  '%j is one log',
  async (content) => expect((await read(content)).file.logs).toHaveLength(1),
);

it.each([
  ['X,Y,TVDRKB,MD_RKB', 'MD_RKB'],
  ['X (m),Y (m),Subsea depth (m),Meas. Depth (m)', 'Meas. Depth'],
  ['X (m),Y (m),Z (m),Vertical depth (m)', 'Vertical depth'],
])('%s is indexed by %s', async (names, index) => {
  expect((await read(`${names}\n1,2,3,4\n11,12,13,14\n`)).log.index).toMatchObject({
    mnemonic: index,
    quantity: 'depth',
  });
});

it('leaves out the second well of a path file, and says so', async () => {
  const { columns, warnings } = await read('WELLNAME A\n# X MD\n5 1\n6 2\n-999\nWELLNAME B\n# X MD\n7 3\n8 4\n-999\n');
  expect(columns[0]).toEqual([1, 2]);
  expect(warnings).toContainEqual(expect.stringMatching(/^line 6: Another table/));
});

it.each([
  ['MD,P\n"1,200.5 m",2 psi\n', ['MD|m', 'P|psi'], [[1200.5], [2]], []],
  ['MD;P\n1 200,5 m;(2,5) bar\n', ['MD|m', 'P|bar'], [[1200.5], [-2.5]], []],
  ['MD P\n1200.5 m 2.5 psi\n1201.5 m 3.5 psi\n', ['MD|m', 'P|psi'], [[1200.5, 1201.5], [2.5, 3.5]], []],
  ['MD,P\n0.1 in,1000 psi\n5,2\n', ['MD|0.1 in', 'P|1000 psi'], [[5], [2]], []],
  ['MD (m),P (psi)\n(1),(2)\n5,2\n', ['MD|m', 'P|psi'], [[5], [2]], []],
  ['MD (m),P (psi)\n1,2\n2,3 bar\n', ['MD|m', 'P|psi'], [[1, 2], [2, NaN]], [/^line 3: .* has cells in bar/]],
  ['MD (m),P\n1,2 psi\n2,3 psi\n3,4 bar\n', ['MD|m', 'P|psi'], [[1, 2, 3], [2, 3, NaN]], [/^line 4: .* cells in bar/]],
  ['MD (m),P (psi)\n1,2 bar\n', ['MD|m', 'P|bar'], [[1], [2]], [/^line 2: .* both psi and bar/]],
  ['MD (m),A,B\nabout 1,2,3\n4,5,6\n', ['MD|m', 'A|', 'B|'], [[4], [5], [6]], [/^line 2: Rows of numbers/]],
  ['Глубина, м;P, атм\n1;2\n', ['Глубина|м', 'P|атм'], [[1], [2]], []],
  ['Z (m),P\n-998,1\n-999,\n', ['Z|m', 'P|'], [[-998, -999], [1, NaN]], []],
  ['MD (m),NS\n1,2.5 S\n', ['MD|m'], [[1]], [/^Text cannot be used/]],
])('reads %j', async (content, titles, columns, messages) => {
  expect(await read(content)).toMatchObject({ titles, columns, warnings: messages.map((each) => expect.stringMatching(each)) });
}); // prettier-ignore
