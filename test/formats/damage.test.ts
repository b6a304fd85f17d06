import { truncateSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '@core/errors';
import { LIMITS } from '@main/formats/limits';
import { readLogFile } from '@main/formats/read';
import { scratchFolder } from '../support/scratch';
import { COLUMNS, las, read, styled, workbookParts, xls, zip } from './fixtures';

const scratch = scratchFolder();
const PARTS = workbookParts({
  S: [
    ['MD (m)', 'When'],
    [1, styled('date', 45000)],
    [2, styled('date', 45001)],
  ],
});
const FIXTURES = {
  las: las(),
  'wrapped las': las({ version: 'WRAP. YES :', data: '100\n0.81 70.5\n100.5\n1 70.6\n' }),
  'las 3':
    '~V\nVERS. 3.0 :\nDLM. COMMA :\n~Log_Definition\nT. :\nR. : {S}\nG.API :\n~Log_Data | Log_Definition\n10:00,"a",1\n10:01,b,2\n',
  'utf-16': Buffer.from(`\ufeff${las()}`, 'utf16le'),
  csv: 'Well: A\nDate;"Depth\n(m)";P\n;;psi\n13/01/2024 10:00;1,5;1.234,5\n14/01/2024 10:00;2,5;\n',
  'fixed width': 'Depth (m)  A   B\n      1.0  2   3\n      2.0      4\n',
  xlsx: zip(PARTS),
  xls: xls([
    ['MD (m)', 'P'],
    [1, 2],
    [2, 3],
  ]),
  'side by side': 'Down,,Up,\nMD (m),Date,MD (m),P\n1 m,45000,2,(1.5)\n2 m,45001,1,3-\n\nTop (m),Tool\n0,a\n',
  json: JSON.stringify([
    {
      header: { well: 'A', Notes: ['n'], P: { attributes: ['value', 'unit'], objects: { BS: [8.5, 'in'] } } },
      curves: [
        { name: 'MD', unit: 'm' },
        { name: 'T', valueType: 'datetime' },
        { name: 'F', dimensions: 2 },
      ],
      data: [
        [1, '2021-03-05T10:00:00Z', [1, 2]],
        [2.5, null, [3, 4]],
      ],
    },
    {
      curves: [
        { name: 'TIME', unit: 's' },
        { name: 'P', unit: 'bar' },
      ],
      data: [
        [0, 1e3],
        [1, -999.25],
      ],
    },
  ]),
};

const edits = fc.array(
  fc.record({
    at: fc.nat(),
    removed: fc.nat(6),
    added: fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc.constantFrom(...'\n~.:,;"\t -#<>[]{}', 'null', '99999999', '1e9', '~A\n').map((text) => Buffer.from(text)),
    ),
  }),
  { minLength: 1, maxLength: 5 },
);

function mutate(content: string | Uint8Array, changes: { at: number; removed: number; added: Uint8Array }[]) {
  return changes.reduce((bytes, { at, removed, added }) => {
    const start = at % bytes.length;
    return Buffer.concat([bytes.subarray(0, start), added, bytes.subarray(start + removed)]);
  }, Buffer.from(content));
}

/** Damage must end in a refusal or in well-formed logs no larger than the file. */
async function survives(bytes: Uint8Array) {
  const result = await read(bytes).catch((error) => error);
  if (result instanceof Error) return void expect(result, result.stack).toBeInstanceOf(UserError);
  for (const { index, curves } of result.file.logs) {
    expect(index.values.buffer.byteLength).toBeLessThanOrEqual(8 * bytes.length);
    for (const { values } of curves) expect(values.length).toBe(index.values.length);
  }
}

describe.each(Object.entries(FIXTURES))('%s', (_, content) => {
  it('survives mutation', () =>
    fc.assert(
      fc.asyncProperty(edits, (changes) => survives(mutate(content, changes))),
      { numRuns: 300 },
    ));

  it('survives truncation at every byte', async () => {
    const bytes = Buffer.from(content);
    for (let length = 0; length < bytes.length; length++) await survives(bytes.subarray(0, length));
  });
});

it('survives mutation of the parts within a workbook', () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(PARTS)), edits, (path, changes) =>
      survives(zip({ ...PARTS, [path]: mutate(PARTS[path]!, changes) })),
    ),
    { numRuns: 300 },
  ));

it('never gives a wrong number in silence from a truncated LAS file', async () => {
  for (let length = las().indexOf('100.5'); length < las().length; length++) {
    const { columns, warnings } = await read(las().slice(0, length));
    if (warnings.length === 0) expect(columns).toEqual(COLUMNS.map((values) => values.slice(0, columns[0]!.length)));
  }
});

it('refuses JSON that is cut anywhere', async () => {
  for (let length = 1; length < FIXTURES.json.length; length++) {
    await expect(read(FIXTURES.json.slice(0, length))).rejects.toThrow(UserError);
  }
});

describe('limits', () => {
  it('refuses too large a file unread', async () => {
    const path = scratch.write('large.las', las());
    truncateSync(path, LIMITS.fileBytes + 1);
    await expect(readLogFile(path)).rejects.toThrow('more than 2,000,000,000 bytes');
  });

  it('refuses too many rows', async () => {
    const content = las({ curves: 'DEPT.M :', data: '1\n'.repeat(LIMITS.rows + 1) });
    await expect(read(content)).rejects.toThrow('more than 20,000,000 rows');
  });

  it('reads as many channels as it allows, and refuses one more', async () => {
    const wide = (count: number) => {
      const names = Array.from({ length: count }, (_, column) => `C${column}`);
      const rows = `${names.map((_, column) => column).join(',')}\n`.repeat(2);
      return [las({ curves: names.map((name) => `${name}.M :`).join('\n'), data: rows }), `${names.join()}\n${rows}`];
    };
    for (const content of wide(LIMITS.channels)) expect((await read(content)).columns[9999]).toEqual([9999, 9999]);
    for (const content of wide(LIMITS.channels + 1)) await expect(read(content)).rejects.toThrow('10,000 channels');
  });

  it('refuses too much JSON unread', async () => {
    const path = scratch.write('large.json', '[{"curves": [');
    truncateSync(path, LIMITS.jsonBytes + 1);
    await expect(readLogFile(path)).rejects.toThrow('more than 200,000,000 bytes of JSON');
  });

  // The first four stop short, so only a refusal before the parser gives these messages.
  it.each([
    ['10,000,000 rows of JSON', () => `[{"curves":[{}],"data":[${'[1],'.repeat(12_000_000)}`],
    ['10,000,000 rows of JSON', () => `[{"curves":[{}],"data":[${'1,'.repeat(LIMITS.jsonRows)}`],
    ['1,000,000 JSON objects', () => `[{"curves":[${'{},'.repeat(1_000_000)}`],
    ['64 levels of nesting', () => `[{"header":{"a":${'['.repeat(100)}`],
    ['10,000 channels', () => JSON.stringify([{ curves: Array(LIMITS.channels + 1).fill({}) }])],
    ['10,000 logs', () => JSON.stringify(Array(LIMITS.logs + 1).fill({ curves: [] }))],
  ])('refuses more than %s', (limit, content) => expect(read(content())).rejects.toThrow(`more than ${limit}`));

  it('refuses an endless line', async () => {
    await expect(read(las({ data: '1'.repeat(3_000_000) }))).rejects.toThrow('bytes on one line');
  });

  it('keeps a fault on every line to one message', async () => {
    const { warnings } = await read(las({ data: '1 2 3\n'.repeat(200) + '1 2-3\n'.repeat(5000) }));
    expect(warnings).toEqual([expect.stringMatching(/^line 212 and 4,999 more: Values run together/)]);
  });
});

it.each([
  ['', 'it is empty'],
  ['Dear all,\nsee you soon.\n', 'no rows of numbers'],
  ['\xd0\xcf\x11\xe0\xa1\xb1', 'damaged or incomplete workbook'],
  ['// a log\n[{"curves": [], "data": [\n[1,2],\n[2,3]]}]', 'JSON with other text before it'],
  ['LASF\0\0', 'LiDAR'],
  ['<html><td>1,2</td>', 'XML or HTML'],
  ['\x01\x02\x03\x04\x05\x06 1 2', 'not a format that Beryl reads'],
])('tells what %j is', async (content, message) => {
  await expect(read(Buffer.from(content, 'latin1'))).rejects.toThrow(message);
});

it('names a path that is missing or a folder', async () => {
  await expect(readLogFile(scratch.path('none.las'))).rejects.toThrow(
    /none\.las: the file or its folder does not exist/,
  );
  await expect(readLogFile(scratch.folder)).rejects.toThrow('it is a folder');
});
