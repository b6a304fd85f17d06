import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { describeDiagnostic } from '@core/log';
import { writeLogFile, type WriteRequest } from '@main/formats/write';
import { scratchFolder } from '../support/scratch';
import { las, read } from './fixtures';

const scratch = scratchFolder();

async function convert(content: string, name = 'a.las', more: Partial<WriteRequest> = {}) {
  const { log } = await read(content);
  const curves = log.curves.map((curve) => ({ ...curve, index: log.index }));
  const said = await writeLogFile(scratch.path(name), { curves, header: log.header, notes: [], ...more });
  const text = readFileSync(scratch.path(name), 'utf8');
  return { ...(await read(text)), given: log, text, said: said.map(describeDiagnostic) };
}

const indexed = (curve: string, depths: (string | number)[], well = '') =>
  las({ well, curves: `${curve} :\nA.V :`, data: depths.map((depth) => `${depth} 1\n`).join('') });

it.each(['a.las', 'a.json'])('%s keeps remarks and the items of ~Version, time after time', async (name) => {
  const version = 'VERS. 2.0 :\nWRAP. NO :\nDLM. SPACE :\nSOURCE. Run 2 Up[1] : Pass';
  const well = '#MNEM.UNIT DATA\n#-------\n# Choke 32/64\nWELL. 007 : Well';
  const content = `# Shifted 1 m\n${las({ version, well, more: '# DEPT WFDE WTEP\n' })}# Tool stuck\n`;
  const { log } = await convert((await convert(content, name)).text, name);
  expect(log.header.remarks).toEqual(['Shifted 1 m', 'Choke 32/64', 'Tool stuck']);
  expect(log.header.version).toEqual([{ mnemonic: 'SOURCE', unit: '', value: 'Run 2 Up[1]', description: 'Pass' }]);
});

it.each(['a.las', 'a.csv', 'a.json'])('%s has its units in ASCII, with the same meaning', async (name) => {
  const units = { 'T.°F': 'degF', 'U.°С': 'degC', 'I.°': 'deg', 'D.г/см³': 'g/cc', 'G.мкР/ч': 'uR/h', 'R.Ω·m': 'ohm.m', 'S.µs/ft': 'us/ft', 'W.шт': 'sht', 'TEMP.Ф': 'F?' }; // prettier-ignore
  const curves = ['DEPT.м', ...Object.keys(units)].map((curve) => `${curve} :`).join('\n');
  const { log, given, text } = await convert(las({ curves, more: '~P\nBHT.°C 5 :\n', data: '1 '.repeat(10) }), name);
  expect(text).toMatch(/^[ -~\r\n]+$/);
  expect(log.curves.map(({ unit }) => unit)).toEqual(Object.values(units));
  expect(log.curves.map(({ quantity }) => quantity)).toEqual(given.curves.map(({ quantity }) => quantity));
});

describe('STEP', () => {
  const every = (step: number, rows: number) => Array.from({ length: rows }, (_, row) => 3000 + row * step);
  const rounded = (depths: number[], decimals: number) => depths.map((depth) => depth.toFixed(decimals));
  it.each([
    ['declared, with depths rounded', rounded(every(0.1524, 4), 3), 'STEP.M 0.1524 :', '0.1524'],
    ['declared, with depths rounded hard', rounded(every(0.125, 40), 1), 'STEP.M 0.125 :', '0.125'],
    ['not declared', rounded(every(-0.1524, 500), 2), '', '-0.1524'],
    ['of 32-bit depths', every(0.1, 500).map(Math.fround), '', '0.1'],
    ['of 32-bit depths, printed', rounded(every(0.1, 500).map(Math.fround), 4), 'STEP.M 0.1 :', '0.1'],
    ['with a row missing', rounded(every(0.1524, 40), 2).filter((_, row) => row !== 9), 'STEP.M 0.1524 :', '0'],
    ['with one depth off', every(0.5, 40).map((depth, row) => (row === 9 ? 3004.6 : depth)), 'STEP.M 0.5 :', '0'],
    ['of a few stations', [0, 30, 61], '', '0'],
  ])('%s', async (_, depths, well, step) => {
    const { log, columns } = await convert(indexed('DEPT.M', depths, well));
    expect([log.header.well[2]!.value, columns[0]]).toEqual([step, depths.map(Number)]);
  });

  it('is converted with the depths', async () => {
    const content = indexed('DEPT.M', rounded(every(0.1524, 40), 2), 'STEP.M 0.1524 :');
    expect((await convert(content, 'a.las', { system: 'oilfield' })).text).toMatch(/STEP\.ft +0\.5 /);
  });
});

describe('strict LAS', () => {
  const strict = (content: string) => convert(content, 'a.las', { isStrictLas: true });
  it.each([
    ['TDEP.0.1 in', [120_000, 120_060], 'DEPT|FT', [1000, 1000.5], '0.5'],
    ['MD.cm', [100_000, 100_010], 'DEPT|M', [1000, 1000.1], '0.1'],
    ['Depth.feet', [2, 1], 'DEPTH|FT', [2, 1], '-1'],
    ['ETIM.s', [0, 5], 'TIME|s', [0, 5], '5'],
    ['N.', [1, 2], 'INDEX|', [1, 2], '1'],
  ])('writes the index %s as the standard allows', async (curve, given, title, values, step) => {
    const { titles, columns, log } = await strict(indexed(curve, given));
    expect([titles[0], columns[0], log.header.well[2]!.value]).toEqual([title, values, step]);
  });

  it('holds only ASCII, and no blank line', async () => {
    const { text, titles } = await strict(
      las({ well: '# Тест\nWELL. Sør :', curves: 'MD.m :\nТМ.°C : é\nDEPT.m :', more: '~O\na\n\nб\n' }),
    );
    expect(text).toMatch(/^([ -~]+\r\n)+$/);
    expect(titles).toEqual(['DEPT|M', 'TM|degC', 'DEPT_2|m']);
  });

  it('says what it cannot mend', async () => {
    expect((await strict(indexed('DEPT.M', [0.3, 0.8]))).said).toEqual([
      expect.stringMatching('whole number of steps'),
    ]);
    await expect(strict(indexed('DEPT.', [1, 2]))).rejects.toThrow('DEPT is a depth but has no unit');
  });
});

it('writes the JSON Well Log Format', async () => {
  const well = 'WELL. "A" \\ 1 : Well\nDATE. 1 May : Date\nNULL. -999.25 :';
  const { text, log } = await convert(las({ well }), 'a.json', { notes: ['Made here'] });
  const curve = (name: string, unit: string, description: string) => ({
    name,
    unit,
    description,
    valueType: 'float',
    dimensions: 1,
  });
  expect(JSON.parse(text)).toEqual([
    {
      header: {
        well: '"A" \\ 1',
        'Well information': {
          attributes: ['value', 'unit', 'description'],
          objects: { DATE: ['1 May', null, 'Date'] },
        },
        Notes: ['Made here'],
        ...{ startIndex: 100, endIndex: 101, step: 0.5 },
      },
      curves: [curve('DEPT', 'M', 'Depth'), curve('WFDE', 'G/CC', 'Density'), curve('WTEP', 'DEGC', 'Temperature')],
      data: [[100, 0.81, 70.5], [100.5, null, 70.6], [101, 0.83, -1.5]], // prettier-ignore
    },
  ]);
  expect([log.header.well.map(({ mnemonic }) => mnemonic), log.header.other]).toEqual([['WELL', 'DATE'], 'Made here']);
  expect(JSON.parse((await convert(las({ data: '' }), 'a.json')).text)[0].data).toEqual([]);
});
