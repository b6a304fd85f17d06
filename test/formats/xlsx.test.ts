import { expect, it } from 'vitest';
import { COLUMNS, read, styled, workbookParts, xls, xlsx, zip } from './fixtures';

const TABLE = [
  ['Depth (m)', 'WFDE', 'T & co'],
  [null, 'g/cc', '°C'],
  [100, 0.81, 70.5],
  [styled('metres', 100.5), null, '70.6'],
  [],
  [
    101,
    { attributes: '', content: '<f>A1</f><v>0.83</v>' },
    { attributes: 't="inlineStr"', content: '<is><r><t>-1</t></r><r><t>.5</t></r></is>' },
  ],
];

it('reads titles, units, gaps, formulas and numbers stored as text', async () => {
  const { columns, titles, warnings } = await read(
    xlsx({ Log: [['Run 2'], [], ...TABLE].map((row) => [null, ...row]) }),
  );
  expect(columns).toEqual(COLUMNS);
  expect(titles).toEqual(['Depth|m', 'WFDE|g/cc', 'T & co|°C']);
  expect(warnings).toEqual([]);
});

it('gives a log a sheet, says which it leaves out, and reads one on request', async () => {
  const book = xlsx({
    Notes: [['Nothing here']],
    Down: TABLE,
    Up: TABLE,
    '.Old': TABLE,
    Sums: [
      ['A', 'B'],
      [1, 2],
    ],
  });
  const { file, warnings } = await read(book);
  expect(file.logs.map(({ name }) => name)).toEqual(['Down', 'Up']);
  expect(warnings.join()).toMatch(/".Old" is hidden.*"Notes" has no table.*"Sums" has no depth or time/);
  expect((await read(book, { sheet: 'sums' })).columns).toEqual([[1], [2]]);
  await expect(read(book, { sheet: 'X' })).rejects.toThrow('no sheet "X". Choose from Notes, Down, Up, .Old, Sums.');
});

it('reads dates and times of day as elapsed seconds', async () => {
  const dated = await read(
    xlsx({
      S: [
        ['When', 'P'],
        [styled('date', 45292.5), 1],
        [styled('date', 45293.5 + 1 / 86400), 2],
      ],
    }),
  );
  expect([dated.columns[0], dated.log.index.description]).toEqual([[0, 86401], 'Seconds since 2024-01-01 12:00:00']);
  const timed = await read(
    xlsx({
      S: [
        ['When', 'P'],
        [styled('clock', 0.75), 1],
        [styled('clock', 0.125), 2],
      ],
    }),
  );
  expect(timed.columns[0]).toEqual([0, 9 * 3600]);
});

it('reads a cell that shows 7% as 7 under a title in percent, and as 0.07 under any other', async () => {
  const { columns } = await read(
    xlsx({
      S: [
        ['MD (m)', 'YW (%)', 'YO'],
        [1, styled('percent', 0.07), styled('percent', 0.07)],
      ],
    }),
  );
  expect(columns).toEqual([[1], [7], [0.07]]);
});

it('names the sheet and row of an error or of a formula with no result', async () => {
  const [error, formula] = [
    { attributes: 't="e"', content: '<v>#DIV/0!</v>' },
    { attributes: '', content: '<f>1+1</f>' },
  ];
  const { warnings } = await read(
    xlsx({
      S: [
        ['MD (m)', 'A', 'B'],
        [1, 2, 3],
        [2, error, formula],
      ],
    }),
  );
  expect(warnings.join()).toMatch(/sheet "S", row 3: A has "#DIV\/0!".*row 3: B has "#UNCALCULATED"/);
});

it('refuses what is damaged, or no workbook', async () => {
  const parts = workbookParts({ S: TABLE });
  await expect(read(zip(parts).slice(0, 300))).rejects.toThrow('damaged or incomplete');
  await expect(read(zip({ ...parts, 'xl/s0.xml': parts['xl/s0.xml']!.slice(0, -60) }))).rejects.toThrow('damaged');
  await expect(read(zip({ 'a.las': '~V' }))).rejects.toThrow('zip archive, but no .xlsx workbook');
});

it.each<[string, (xml: string) => string]>([
  ['a row in a comment', (xml) => xml.replace('<row r="3">', '<!-- <row><c><v>9</v></c></row> --><row r="3">')],
  ['CDATA', (xml) => xml.replace('<v>0.81</v>', '<v><![CDATA[0.81]]></v>')],
  ['a character reference', (xml) => xml.replace('<v>0.81</v>', '<v>0&#46;81</v >')],
  ['spaces in a tag', (xml) => xml.replaceAll(' t="s"', "\n t = 's'").replace('<c r="B3"', '<c x="a>b" r="B3"')],
  ['a prefix', (xml) => xml.replace(/<(\/?)(?=\w)/g, '<$1x:')],
])('reads XML with %s', async (_, change) => {
  const parts = workbookParts({ S: TABLE });
  expect((await read(zip({ ...parts, 'xl/s0.xml': change(parts['xl/s0.xml']!) }))).columns).toEqual(COLUMNS);
});

it('reads .xls, with its dates, percentages and errors', async () => {
  const [when, share] = [(v: number) => ({ t: 'n', v, z: 'yyyy-mm-dd hh:mm' }), { t: 'n', v: 0.07, z: '0%' }];
  const { log, titles, columns, warnings } = await read(
    xls([
      ['When', 'YW (%)', 'Т (°C)'],
      [when(45292.5), share, 70.5],
      [when(45292.75), 8, { t: 'e', v: 7 }],
    ]),
  );
  expect([titles, log.index.origin]).toEqual([['When|s', 'YW|%', 'Т|°C'], Date.UTC(2024, 0, 1, 12)]);
  expect(columns).toEqual([
    [0, 21600],
    [7, 8],
    [70.5, NaN],
  ]);
  expect(warnings).toEqual([expect.stringMatching(/^sheet "Log", row 3: Т has "#DIV\/0!"/)]);
});
