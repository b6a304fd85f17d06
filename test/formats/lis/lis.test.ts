import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isLis } from '@main/formats/lis/detect';
import { lacksSharedData } from '../../support/needs';
import {
  bytes, endsOf, expectMutationsSafe, expectReference, expectTruncationsSafe, hex, int16, int32, read, tapeImage,
} from '../tape/support'; // prettier-ignore
import { component, data, entry, fileHeader, floats, format, formatBody, record, spec } from './writer';

const _ = NaN;
const DEPT = spec('DEPT', 'M');
const GR = spec('GR', 'GAPI');
const file = (...records: Buffer[][]) => [...fileHeader(), ...records.flat()];
const plain = file(format([DEPT, GR]), data(floats(10, 50, 11, -999.25)), data(floats(12, -7.5)));
const PLAIN = { DEPT: [10, 11, 12], GR: [50, _, -7.5] };

test('a plain file', async () => {
  const { format, log, table, said } = await read(plain);
  expect({ format, table, said }).toEqual({ format: 'LIS', table: PLAIN, said: '' });
  expect(log).toMatchObject({
    kind: 'down',
    index: { quantity: 'depth', unit: 'M' },
    curves: [{ quantity: 'gamma-ray' }],
  });
});

test.each([
  [49, '4C88', 153], [49, 'B388', -153], [49, '4000', 0.5], [50, '0008 4C80', 153], [50, '0008 B380', -153],
  [50, 'FFFF 4000', 0.25], [56, '59', 89], [56, 'A7', -89], [66, 'D9', 217], [68, '444C 8000', 153],
  [68, 'BBB3 8000', -153], [68, '3FC0 0000', 0.25], [68, '0000 0000', 0], [70, '0099 4000', 153.25],
  [70, 'FF66 C000', -153.25], [73, '0000 0099', 153], [73, 'FFFF FF67', -153], [79, '0099', 153], [79, 'FF67', -153],
])('code %i: %s is %d', async (code, digits, value) => {
  const channels = [DEPT, spec('X', '', { code, size: hex(digits).length })];
  expect((await read(file(format(channels), data(floats(1), hex(digits))))).table.X).toEqual([value]);
}); // prettier-ignore

describe('the same log', () => {
  const split = (options: Parameters<typeof record>[2]) =>
    file(record(64, formatBody([DEPT, GR]), options), record(0, floats(10, 50, 11, -999.25, 12, -7.5), options));
  test.each([
    ['in a tape image', tapeImage(plain)],
    ['in a big-endian tape image', tapeImage(plain, true)],
    ['in a tape image whose blocks are filled up', tapeImage(plain.map((block) => bytes(block, [0xde, 0xad])))],
    ['in a tape image followed by nulls', bytes(tapeImage(plain), Buffer.alloc(100))],
    ['with nulls between records', plain.map((block) => bytes(block, Buffer.alloc(6)))],
    ['with spaces between records', plain.map((block) => bytes(block, '      '))],
    ['with more padding than a chunk', plain.map((block) => bytes(block, Buffer.alloc(300_002, ' ')))],
    ['cut into physical records', split({ longest: 7 })],
    ['with trailers', split({ longest: 10, trailer: 0x1600 })],
    ['with no file header', plain.slice(1)],
    ['with its format written twice', file(format([DEPT, GR]), plain.slice(1))],
    ['among tape labels', [...record(132, Buffer.alloc(126, ' ')), ...plain, ...record(133, Buffer.alloc(126, ' '))]],
  ])('%s', async (__, content) => {
    expect(await read(content)).toMatchObject({ tables: [PLAIN], said: '' });
  });
});

describe('depth once a record', () => {
  const [UP, DOWN] = [entry.byte(4, 1), entry.byte(4, 255)];
  const sixInches = [entry.float(8, 6), entry.text(9, 'INCH')];
  const logged = (entries: Buffer[], second: number) =>
    read(
      file(
        format([GR], [entry.byte(13, 1), entry.text(14, '.1IN'), entry.byte(15, 73), ...entries]),
        data(int32(1200), floats(1, 2)),
        data(int32(second), floats(3, 4)),
      ),
    );

  test('steps by the spacing, in tenths of an inch', async () => {
    const { table, log, said } = await logged([UP, ...sixInches], 1080);
    expect(table).toEqual({ DEPT: [1200, 1140, 1080, 1020], GR: [1, 2, 3, 4] });
    expect([log.kind, log.index.unit, log.index.quantity, said]).toEqual(['up', '.1IN', 'depth', '']);
  });

  test.each([
    ['a wrong direction', [UP, ...sixInches], 1320, [1200, 1260, 1320, 1380], /direction is at odds/],
    ['no spacing', [DOWN], 1300, [1200, 1250, 1300, 1350], /not given/],
    ['a spacing that the records belie', [DOWN, ...sixInches], 1800, [1200, 1260, 1800, 1860], /spacing is at odds/],
  ])('reports %s', async (__, entries, second, depths, message) => {
    expect(await logged(entries, second)).toMatchObject({
      table: { DEPT: depths },
      said: expect.stringMatching(message),
    });
  });
});

test('fast channels get a log of their own, and lead up to the depth of their frame', async () => {
  const channels = [DEPT, spec('CCL', '', { size: 8, samples: 2 }), GR];
  const { tables, logs } = await read(file(format(channels), data(floats(100, 1, 2, 50, 99, 3, 4, 60, 97, 5, 6, 70))));
  expect(tables).toEqual([
    { DEPT: [100, 99, 97], GR: [50, 60, 70] },
    { DEPT: [100.5, 100, 99.5, 99, 98, 97], CCL: [1, 2, 3, 4, 5, 6] },
  ]);
  expect(logs.map(({ name }) => name)).toEqual(['SYNTH.001', 'SYNTH.001 x2']);
});

test('each logical file and each format is a pass, interleaved ones too', async () => {
  const alternate = format([spec('TIME', 'S'), GR], [entry.byte(1, 1)]);
  const second = [
    fileHeader('SYNTH .002'),
    format([DEPT, GR]),
    alternate,
    data(floats(5, 1)),
    record(1, floats(0, 9)),
    data(floats(4, 2)),
  ];
  const { tables, logs } = await read([...plain, ...second.flat()]);
  expect(tables).toEqual([PLAIN, { DEPT: [5, 4], GR: [1, 2] }, { TIME: [0], GR: [9] }]);
  expect(logs.map(({ kind }) => kind).slice(0, 2)).toEqual(['down', 'up']);
});

describe('absent values', () => {
  test('are those that the format declares', async () => {
    const content = file(format([DEPT, GR], [entry.float(12, -1)]), data(floats(1, -1, 2, 5)));
    expect(await read(content)).toMatchObject({ table: { GR: [_, 5] }, said: '' });
  });

  test('are recognised where an integer rounds them, unless the channel goes lower', async () => {
    const channels = [DEPT, spec('A', '', { code: 79, size: 2 }), spec('B', '', { code: 79, size: 2 })];
    const content = file(
      format(channels),
      data(floats(1), int16(-999), int16(-999), floats(2), int16(3), int16(-1200)),
    );
    expect(await read(content)).toMatchObject({
      table: { A: [_, 3], B: [-999, -1200] },
      said: expect.stringMatching(/rounded in A\./),
    });
    expect((await read(content, { keepUndeclaredNulls: true })).table.A).toEqual([-999, 3]);
  });
});

describe('steps over, with a warning,', () => {
  test.each([
    ['an array', { size: 8 }, /are arrays: ODD/],
    ['text', { code: 65, size: 8 }, /text or bit masks: ODD/],
    ['an unknown code', { code: 130, size: 8 }, /code 130: ODD/],
    ['a suppressed channel', { size: -8 }, /suppresses.*: ODD/],
  ])('%s', async (__, odd, message) => {
    const { table, said } = await read(file(format([DEPT, spec('ODD', '', odd), GR]), data(floats(1, 8, 8, 50))));
    expect(table).toEqual({ DEPT: [1], GR: [50] });
    expect(said).toMatch(message);
  });

  test.each([
    ['an encrypted table', record(42, floats(1)), /^record 4: A table is encrypted. The record is skipped.$/],
    ['an unknown record', record(200, floats(1)), /unknown type 200/],
    ['a record of broken frames', data(floats(1, 2, 3)), /whole number of frames/],
  ])('%s', async (__, odd, message) => {
    expect(await read([...plain.slice(0, 3), ...odd, plain[3]!])).toMatchObject({
      table: PLAIN,
      said: expect.stringMatching(message),
    });
  });

  test('data whose format is damaged, and never reads it by an earlier one', async () => {
    const { tables, said } = await read([...plain, ...record(64, bytes([4, 200])), ...data(floats(7, 7))]);
    expect(tables).toEqual([PLAIN]);
    expect(said).toMatch(/no usable format/);
  });
});

test('a channel listed twice is kept twice', async () => {
  expect((await read(file(format([DEPT, GR, GR]), data(floats(1, 2, 3))))).table).toEqual({
    DEPT: [1],
    GR: [2],
    GR_2: [3],
  });
});

test('a read error on the tape is passed on', async () => {
  expect((await read([...plain, ...record(0, floats(13, 1), { flags: 0x40 })])).said).toMatch(/reported an error/);
});

const constants = record(34, bytes(
  component(73, 'TYPE', 'CONS'), component(0, 'MNEM', 'WN'), component(69, 'STAT', 'ALLO'), component(69, 'VALU', 'Synthetic 1'),
  component(0, 'MNEM', 'BS'), component(69, 'VALU', 8.5, 'IN'),
)); // prettier-ignore

test('well-site data becomes the header', async () => {
  const listed = record(32, component(0, 'CN', 'Synthetic'));
  const { header } = (await read([...plain, ...constants, ...listed, ...record(232, bytes('A remark'))])).log;
  expect(header).toMatchObject({
    well: [{ mnemonic: 'COMP', value: 'Synthetic' }, { mnemonic: 'WELL', value: 'Synthetic 1' }],
    parameters: [{ mnemonic: 'BS', unit: 'IN', value: '8.5' }],
    other: 'A remark',
  }); // prettier-ignore
});

test('too many channels are refused', async () => {
  const channels = Array.from({ length: 10_001 }, () => GR);
  await expect(read(file(format(channels), data(Buffer.alloc(40_004))))).rejects.toThrow(/10,000 channels/);
});

test('a file with nothing before its damage is refused with the cause', async () => {
  await expect(read(Buffer.concat(plain).subarray(0, 100))).rejects.toThrow(/record 2: .*cut short/);
});

test('text is never taken for LIS', () => {
  const text = fc.stringMatching(/^[ -~\t\r\n]{0,2}[ "'@][ -~]{0,9}$/);
  const encodings = (utf16: Buffer) => [utf16, Buffer.from(utf16).swap16(), Buffer.from(utf16.toString('utf16le'))];
  fc.assert(
    fc.property(text, (start) => !encodings(Buffer.from(start, 'utf16le')).some(isLis)),
    { numRuns: 1000 },
  );
});

test('any frames, cut into any records, read back', () => {
  const value = fc.integer({ min: -8000, max: 8000 }).map((eighths) => eighths / 16);
  const rows = fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 50 });
  return fc.assert(
    fc.asyncProperty(rows, fc.integer({ min: 2, max: 90 }), fc.boolean(), async (frames, longest, isImage) => {
      const records = file(format([DEPT, GR]), record(0, floats(...frames.flat()), { longest }));
      const { table } = await read(isImage ? tapeImage(records) : records);
      expect(table).toEqual({ DEPT: frames.map(([depth]) => depth), GR: frames.map(([, gr]) => gr) });
    }),
  );
});

describe('damage', () => {
  const entries = [entry.byte(13, 1), entry.text(14, 'M'), entry.byte(15, 68), entry.float(8, 1), entry.text(9, 'M')];
  const frames = [20, 18, 16].map((depth) => data(floats(depth, 1, 2, 3, 4, 5, 6)));
  const records = file(constants, format([GR, spec('CCL', '', { size: 8, samples: 2 })], entries), ...frames);

  test('by truncation', () => expectTruncationsSafe(Buffer.concat(records), endsOf(records)));
  test('by mutation', () => expectMutationsSafe(Buffer.concat(records)));
  test('by mutation of a tape image', () => expectMutationsSafe(tapeImage(records)));
});

describe.skipIf(lacksSharedData())('public files agree with the reference', () => {
  test('mud-log.lis', async () => {
    // The reference keeps the dots that this file has in place of an empty unit.
    const file = await expectReference('mud-log.lis', (logs) =>
      logs.flat().forEach((c) => (c.unit = c.unit.replace('....', ''))),
    );
    expect(file.logs[0]!.header.well).toContainEqual(expect.objectContaining({ mnemonic: 'WELL', value: '15/9-F-15' }));
  });

  test('dillson-013.lis', async () => {
    // The first two fast samples come before the first frame, at 295080. The reference puts them at depth 0,
    // where Beryl continues their spacing of 20.
    const file = await expectReference('dillson-013.lis', (logs) => (logs[1]![0]!.sum += 295120 + 295100));
    expect(file.logs.map(({ kind }) => kind)).toEqual(['up', 'up']);
  });
});
