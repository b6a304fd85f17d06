import { describe, expect, it } from 'vitest';
import { COLUMNS, las, read } from './fixtures';

const TITLES = ['DEPT|M', 'WFDE|G/CC', 'WTEP|DEGC'];
const RANGE = 'STRT.M 100 :\nSTOP.M 101 :\nSTEP.M 0.5 :\nNULL. -999.25 :';
const [DEPT, WFDE, WTEP] = ['DEPT.M : Depth', 'WFDE.G/CC : Density', 'WTEP.DEGC : Temperature'];

/** The usual columns in another order. */
const rowsIn = (...order: number[]) =>
  [0, 1, 2].map((row) => `${order.map((column) => COLUMNS[column]![row] || -999.25).join(' ')}\n`).join('');
const lineOf = (content: string, text: string) => content.split('\n').findIndex((line) => line.includes(text)) + 1;

async function expectClean(content: string, warning?: RegExp) {
  const { titles, columns, warnings, file } = await read(content);
  expect([file.logs.length, titles, columns]).toEqual([1, TITLES, COLUMNS]);
  expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
}

describe('titles over the columns overrule the curve section', () => {
  it.each([
    '~A Depth WTEP WFDE',
    '~A MD wtep wfde',
    '~ASCII DEPT[M] WTEP(DEGC) WFDE.G/CC',
    '~A DEPT (m) WTEP (degC) WFDE (g/cc)',
    '~A Depth, Temperature, Density',
    '~A DEPT WTE WFD',
    '~A Depth Temp Dens',
    '~A DEPT m WTEP degC WFDE g/cc',
    '~A DEPT WTEP Rho',
    '~A\nDEPT WTEP WFDE',
    '#  Depth  WTEP  WFDE\n~A',
    '~A Log data section\n# DEPT WTEP WFDE\n# ---- ---- ----',
  ])('%j', (title) => expectClean(las({ data: rowsIn(0, 2, 1) }).replace('~A', title), /^line 1\d: .* overrule/));

  it('with the depth last', () =>
    expectClean(las({ data: rowsIn(1, 2, 0) }).replace('~A', '~A WFDE WTEP Depth'), /overrule/));

  it.each(['~A Log depth data', '~A Depth Rho T'])('but not %j', (title) => expectClean(las().replace('~A', title)));

  it('but not when they leave out the index', () =>
    expectClean(las().replace('~A', '~A WFDE WTEP raw'), /curve section is followed/));

  it('but not when they name other curves too', async () => {
    const content = las({ curves: 'DEPT.M :\nA. :\nB. :\nC. :\nD. :', data: '1 2 3 4 5\n' });
    const { columns, warnings } = await read(content.replace('~A', '~A DEPT X A B Y'));
    expect(columns.flat()).toEqual([1, 2, 3, 4, 5]);
    expect(warnings).toEqual([expect.stringMatching(/^line 13: .* The curve section is followed/)]);
  });
});

describe('the index', () => {
  const last = [WFDE, WTEP, DEPT].join('\n');
  it.each([
    ['listed last', las({ well: RANGE, curves: last }), /first column runs from STRT to STOP/],
    ['listed second', las({ well: RANGE, curves: [WFDE, DEPT, WTEP].join('\n') }), /first column runs from/],
    ['listed last, with no range', las({ curves: last }), /first column runs one way/],
    ['listed and written last', las({ well: RANGE, curves: last, data: rowsIn(1, 2, 0) }), /in its own column/],
    ['written last', las({ well: RANGE, data: rowsIn(1, 2, 0) }), /column 3 runs from STRT to STOP/],
  ])('%s', (_, content, message) =>
    expectClean(content, new RegExp(`^line ${lineOf(content, '~A')}: .*${message.source}`)),
  );

  it('after a row number that is no curve', async () => {
    const { titles, columns } = await read(las({ well: RANGE, data: rowsIn(0, 1, 2).replace(/^(?=.)/gm, '7 ') }));
    expect([titles, columns]).toEqual([
      TITLES.slice(0, 1).concat('COL2|', TITLES.slice(1)),
      [COLUMNS[0], [7, 7, 7], ...COLUMNS.slice(1)],
    ]);
  });

  it('is in doubt, and says so, where nothing tells', async () => {
    const { warnings } = await read(las({ curves: last, data: '1 5 7\n2 6 8\n' }));
    expect(warnings).toContainEqual(expect.stringMatching(/^line 11: DEPT is curve 3.*Nothing tells/));
  });

  it('is in doubt where a vertical depth would exceed the measured one', async () => {
    const { warnings } = await read(las({ well: RANGE, curves: `TVD.M :\n${DEPT}`, data: '100 90\n101 91\n' }));
    expect(warnings).toContainEqual(expect.stringMatching(/^line 12: .* may be DEPT and not TVD/));
  });

  it('stays a time when STRT and STOP describe the depth beside it', async () => {
    const { titles, columns } = await read(las({ well: RANGE, curves: `ETIM.S :\n${DEPT}`, data: '0 100\n9 101\n' }));
    expect([titles[0], columns[0]]).toEqual(['ETIM|S', [0, 9]]);
  });
});

describe('a line in the curve section that is no curve', () => {
  const strays = [
    'Logged by J. Smith',
    'Note: density is from the gradio',
    'NOTE: see below',
    'WFDE: from the gradio',
    'Remarks:',
    'NOTE. Gradio failed : see remarks',
    '1. First note: none',
    '     corrected for friction',
    '     corrected for temp. and pressure',
    '     sensor.',
    '     sensor',
    '     SENSOR',
    '     approx. 3 m below: the head',
    'e.g. the gradio',
    '"This tool failed, see run 2."',
    "'spare channel: n.a.'",
    '// spare',
    '-----------',
  ];
  it.each(strays)('%j', (stray) =>
    expectClean(las({ curves: [DEPT, stray, WFDE, WTEP].join('\n') }), /^line 9: .* is no curve/),
  );

  it.each(strays)('%j, over wrapped rows', (stray) => {
    const data = rowsIn(0, 1, 2).replace(/^(\S+) /gm, '$1\n');
    return expectClean(
      las({ version: 'VERS. 2.0 :\nWRAP. YES :', curves: [DEPT, stray, WFDE, WTEP].join('\n'), data }),
      /^line 9/,
    );
  });

  it('is a comment, or a curve, within the quotes of a spreadsheet', () =>
    expectClean(las({ curves: [DEPT, '"#MNEM.UNIT : a, b"', '"WFDE.G/CC : Density, raw"', WTEP].join('\n') })));

  it.each([
    ['Flag', 'Flag'],
    ['Bit size', 'Bit size'],
    ['GR : Gamma', 'GR'],
    ['Gamma Ray.API : Gamma', 'Gamma Ray'],
    ['.GR.API : Again', 'GR'],
    ['.OHM.M : Nameless', 'COL2'],
  ])('unlike %j, which has a column', async (line, mnemonic) => {
    const { log } = await read(las({ curves: [DEPT, line, 'Logged by A. Person', WTEP].join('\n') }));
    expect(log.curves.map((curve) => curve.mnemonic)).toEqual([mnemonic, 'WTEP']);
  });
});

it.each([
  ['R[2].IN :', ['R[1]', 'R[2]']],
  ['R[2].IN :\nS[7].IN :', ['R[2]', 'S[7]']],
])('the count of columns tells whether %j is an array', async (lines, names) => {
  const { log, warnings } = await read(las({ curves: `${DEPT}\n${lines}` }));
  expect([log.curves.map(({ mnemonic }) => mnemonic), warnings]).toEqual([names, []]);
});

describe('a tilde', () => {
  const remarks = ['~approx 300 m', '~300 m', '~Cable stuck', '~CABLE STUCK AT 900 M', '~Well shut in', '~A few stops', '~Pressure gauge failed', '~Data is noisy', '~Curve looks odd', '~']; // prettier-ignore
  it.each(remarks)('starts a remark in ~Other: %j', async (remark) => {
    const content = las({ more: `~Other\nFirst\n${remark}\nLast\n` });
    await expectClean(content);
    expect((await read(content)).log.header.other).toBe(`First\n${remark}\nLast`);
  });

  it.each(remarks.filter((remark) => remark !== '~A few stops'))(
    'starts a remark among the curves or rows: %j',
    async (remark) => {
      await expectClean(las({ curves: [DEPT, remark, WFDE, WTEP].join('\n') }));
      await expectClean(las().replace('101.0', `${remark}\n101.0`), /^line 14: .* is no section/);
    },
  );

  it('starts a remark that numbers follow', () => expectClean(las({ more: '~Other\n~approx stops\n300 400 500\n' })));

  it('starts a section in another language, or with words of its own', async () => {
    await expectClean(
      las({ more: '~Other\nNote\n' }).replace('~Curve', '~Canales del registro').replace('~A', '~A uno dos tres'),
    );
  });
});

it.each([
  ['Run_Definition_A', 'Run_Data_B | Run_Definition_A'],
  ['Run_Definition_A', 'Run_Data_A'],
  ['Channels', 'Samples | Channels'],
  ['Log_Definition[2]', 'Log_Data[1] | log_definition[2]'],
])('LAS 3.0 data finds ~%s from ~%s', async (definition, data) => {
  const decoy = '~Log_Definition[1]\nX.FT :\nY. :\nZ. :\n';
  const content = las({ version: 'VERS. 3.0 :', more: decoy })
    .replace('~Curve', `~${definition}`)
    .replace('~A', `~${data}`);
  await expectClean(content);
});
