import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lacksSharedData } from '../../support/needs';
import {
  bytes, endsOf, expectMutationsSafe, expectReference, expectTruncationsSafe, hex, read, tapeImage,
} from '../tape/support'; // prettier-ignore
import {
  ABSENT, channels, column, data, dlis, explicit, fileHeader, floats, frame, ident, LABEL, object, obname, setHeader,
  uvari, values, type Channel,
} from './writer'; // prettier-ignore

const TDEP = { id: 'TDEP', unit: '0.1 in' };
const GR = { id: 'GR', unit: 'gAPI' };
const logical = (list: Channel[], ...rows: Buffer[]) => [
  fileHeader(),
  channels(...list),
  frame('MAIN', list),
  ...rows.map((row, i) => data('MAIN', i + 1, row)),
];
const records = logical([TDEP, GR], floats(120, 50), floats(60, 51.5), floats(0, 52));
const plain = dlis(records);
const PLAIN = { TDEP: [120, 60, 0], GR: [50, 51.5, 52] };
const saying = (pattern: RegExp) => expect.stringMatching(pattern);

test('a plain file', async () => {
  const { format, log, table, said } = await read(plain);
  expect({ format, table, said }).toEqual({ format: 'DLIS', table: PLAIN, said: '' });
  expect(log).toMatchObject({
    kind: 'up',
    index: { quantity: 'depth', unit: '0.1 in' },
    curves: [{ quantity: 'gamma-ray' }],
  });
});

const [SINGLE, DOUBLE] = ['4319 0000', '4063 2000 0000 0000'];
test.each([
  [1, '4C88', [153]], [1, 'B388', [-153]], [2, SINGLE, [153]], [2, '7F80 0000', [NaN]], [3, SINGLE + '3F80 0000', [153]],
  [4, SINGLE + '3F80 0000 3F80 0000', [153]], [5, '4299 0000', [153]], [5, 'C276 A000', [-118.625]],
  [6, '1944 0000', [153]], [6, '80C0 0000', [-1]], [6, '8040 0100', [1 + 2 ** -23]], [6, '0000 0000', [0]],
  [7, DOUBLE, [153]], [8, DOUBLE + '0'.repeat(16), [153]], [9, DOUBLE + '0'.repeat(32), [153]],
  [10, SINGLE + 'C319 0000', [153, -153]], [11, DOUBLE + 'C063 2000 0000 0000', [153, -153]], [12, 'A7', [-89]],
  [13, 'FF67', [-153]], [14, 'FFFF FF67', [-153]], [15, 'D9', [217]], [16, '8099', [32921]],
  [17, '8000 0099', [2147483801]], [18, '7F', [127]], [18, '8099', [153]], [18, 'C001 0000', [65536]], [22, '05', [5]],
  [26, '01', [1]],
])('code %i: %s is %j', async (code, digits, expected) => {
  const { table } = await read(dlis(logical([TDEP, { id: 'X', code }, GR], bytes(floats(1), hex(digits), floats(9)))));
  expect(Object.values(table).flat()).toEqual([1, ...expected, 9]);
}); // prettier-ignore

describe('the same log', () => {
  test.each([
    ['in a tape image', tapeImage(plain)],
    [
      'in a tape image whose blocks are filled up',
      tapeImage([LABEL, ...plain.slice(1).map((block) => bytes(block, [7, 7]))]),
    ],
    ['with nulls between records', plain.map((block) => bytes(block, Buffer.alloc(10)))],
    ['after stray bytes', [bytes('junk!'), ...plain]],
    ['with a short label', [LABEL.subarray(0, 60), ...plain.slice(1)]],
    ['in segments that cross visible records', dlis(records, { longest: 5, perVisible: 3 })],
    ['with checksums and trailing lengths', dlis(records, { longest: 20, hasTrailer: true })],
    ['with an end-of-data record', dlis([...records, { type: 127, body: bytes(obname('MAIN'), [0]), attributes: 0 }])],
    ['with an empty frame', dlis([...records, data('MAIN', 0)])],
    [
      'with two frames in a record',
      dlis([...records.slice(0, 4), data('MAIN', 2, floats(60, 51.5), uvari(3), floats(0, 52))]),
    ],
  ])('%s', async (_, content) => expect(await read(content)).toMatchObject({ tables: [PLAIN], said: '' }));

  test('with no label', async () => {
    expect(await read(plain.slice(1))).toMatchObject({ tables: [PLAIN], said: saying(/label is missing/) });
  });

  test('with its attributes from the template, or invariant', async () => {
    const code = bytes([0x55], ident('REPRESENTATION-CODE'), [15, 2]);
    const unit = bytes([0x35], ident('UNITS'), [27], ident('m'));
    const set = explicit(
      3,
      setHeader('CHANNEL'),
      code,
      unit,
      object(obname('TDEP')),
      object(obname('GR'), values(ident('gAPI'))),
    );
    const { table, log } = await read(dlis([records[0]!, set, ...records.slice(2)]));
    expect([table, log.index.unit, log.curves[0]!.unit]).toEqual([PLAIN, 'm', 'gAPI']);
  });
});

test('each frame of each logical file is a pass', async () => {
  const time = { id: 'TIME', unit: 's' };
  const second = [
    ...[fileHeader('REPEAT'), channels(TDEP, time, GR), frame('A', [TDEP, GR]), frame('B', [time], 'TIME')],
    ...[data('A', 1, floats(1, 2)), data('B', 1, floats(7)), data('A', 2, floats(3, 4))],
  ];
  const { tables, logs } = await read([...plain, ...dlis(second)]);
  expect(tables).toEqual([PLAIN, { TDEP: [1, 3], GR: [2, 4] }, { TIME: [7] }]);
  expect(logs.map(({ name }) => name)).toEqual(['SYNTHETIC MAIN', 'REPEAT A', 'REPEAT B']);
});

test('channels of one name are told apart by copy number', async () => {
  const copy = { id: 'GR', copy: 1, code: 15 };
  const { table } = await read(dlis(logical([TDEP, copy, GR], bytes(floats(1), [7], floats(2)))));
  expect(table).toEqual({ TDEP: [1], GR: [7], GR_2: [2] });
});

test('a channel listed twice is read as often as it is stored', async () => {
  expect((await read(dlis(logical([TDEP, GR, GR], floats(1, 2, 3))))).table).toEqual({ TDEP: [1], GR: [2], GR_2: [3] });
  expect(await read(dlis(logical([TDEP, TDEP, GR], floats(1, 2))))).toMatchObject({
    tables: [{ TDEP: [1], GR: [2] }],
    said: saying(/twice/),
  });
});

test('a frame with no index is numbered', async () => {
  const { table, said } = await read(
    dlis([fileHeader(), channels(GR), frame('F', [GR], null), data('F', 4, floats(9))]),
  );
  expect(table).toEqual({ FRAMENO: [4], GR: [9] });
  expect(said).toMatch(/not known to be a depth/);
});

test('-999.25 is absent by custom', async () => {
  expect((await read(dlis(logical([TDEP, GR], floats(1, -999.25))))).table.GR).toEqual([NaN]);
});

describe('steps over, with a warning,', () => {
  test.each([
    ['an array', { dimension: [2, 3] }, floats(1, 2, 3, 4, 5, 6), /are arrays: ODD/],
    ['an array of text', { code: 19, dimension: [2] }, bytes(ident('a'), ident('bcd')), /are arrays: ODD/],
    ['text', { code: 20 }, ident('text'), /text or dates: ODD/],
    ['a date', { code: 21 }, Buffer.alloc(8, 1), /text or dates: ODD/],
    ['an unknown code', { code: 99 }, Buffer.alloc(5, 1), /unknown representation code: ODD/],
  ])('%s', async (_, odd, stored, message) => {
    const { table, said } = await read(
      dlis(logical([TDEP, { id: 'ODD', ...odd }, GR], bytes(floats(1), stored, floats(9)))),
    );
    expect(table).toEqual({ TDEP: [1], GR: [9] });
    expect(said).toMatch(message);
  });

  test('a channel that cannot be located between two that are not defined', async () => {
    const listed = [TDEP, { id: 'A' }, { id: 'LOST' }, { id: 'B' }, GR];
    const content = [
      fileHeader(),
      channels(TDEP, { id: 'LOST' }, GR),
      frame('F', listed),
      data('F', 1, floats(1, 2, 3, 4, 5)),
    ];
    expect(await read(dlis(content))).toMatchObject({
      tables: [{ TDEP: [1], GR: [5] }],
      said: saying(/define: A, B[^]*: LOST/),
    });
  });

  test.each([
    [
      'an encrypted record',
      { type: 3, body: Buffer.alloc(16, 0xee), attributes: 0x90 },
      /^record 5: A record is encrypted/,
    ],
    ['a frame that is too short', data('MAIN', 9, floats(1)), /too short/],
    ['one that is too long', data('MAIN', 9, floats(1, 2, 3)), /longer than its channels/],
    ['one that is not defined', data('OTHER', 1, floats(1)), /frame OTHER/],
    [
      'a set with an unknown code',
      explicit(5, setHeader('PARAMETER'), column('V', 77), object(obname('P'), values(ABSENT))),
      /code 77/,
    ],
  ])('%s', async (_, odd, message) => {
    const content = dlis([...records.slice(0, 4), odd, ...records.slice(4)]);
    expect(await read(content)).toMatchObject({ tables: [PLAIN], said: saying(message) });
  });
});

const origin = explicit(1, setHeader('ORIGIN'), column('WELL-NAME', 20), column('CREATION-TIME', 21),
  object(obname('O'), values(ident('Synthetic 1')), values(hex('57 14 13 15 14 0F 026C')))); // prettier-ignore
const parameters = explicit(5, setHeader('PARAMETER'), column('LONG-NAME', 20), column('VALUES', 2),
  object(obname('BS'), values(ident('Bit size')), bytes([0x23], ident('in'), floats(8.3)))); // prettier-ignore

test('the origin and the parameters become the header', async () => {
  expect((await read(dlis([...records, origin, parameters]))).log.header).toMatchObject({
    well: [{ mnemonic: 'WELL', value: 'Synthetic 1' }, { mnemonic: 'DATE', value: '1987-04-19 21:20:15' }],
    parameters: [{ mnemonic: 'BS', unit: 'in', value: '8.3', description: 'Bit size' }],
  }); // prettier-ignore
});

describe('refuses', () => {
  const many = Array.from({ length: 10_001 }, (_, i) => ({ id: `C${i}` }));
  test.each([
    ['version 2', [bytes('   1V2.00RECORD'.padEnd(200))], /version 2/],
    ['a label alone', [LABEL], /no log data/],
    ['too many channels', dlis(logical(many, floats(1))), /10,000 channels/],
    [
      'an array larger than any file',
      dlis(logical([TDEP, { id: 'A', dimension: [1e9, 1e9] }], floats(1, 2))),
      /arrays/,
    ],
  ])('%s', (_, content, message) => expect(read(content)).rejects.toThrow(message));
});

test('any frames, cut into any segments, read back', () => {
  const value = fc.float({ min: -900, max: 900, noNaN: true });
  const rows = fc.array(fc.tuple(value, value), { minLength: 1, maxLength: 200, size: 'max' });
  const cutting = fc.record({
    longest: fc.integer({ min: 1, max: 60 }),
    perVisible: fc.integer({ min: 1, max: 9 }),
    hasTrailer: fc.boolean(),
  });
  return fc.assert(
    fc.asyncProperty(rows, cutting, async (frames, options) => {
      const { table } = await read(dlis(logical([TDEP, GR], ...frames.map((row) => floats(...row))), options));
      expect(table).toEqual({ TDEP: frames.map(([depth]) => depth), GR: frames.map(([, gr]) => gr) });
    }),
    { numRuns: 40 },
  );
});

test('a file of several chunks', async () => {
  const depths = Array.from({ length: 30_000 }, (_, row) => row);
  const content = dlis([...records.slice(0, 3), ...depths.map((depth) => data('MAIN', depth + 1, floats(depth, 1)))], {
    perVisible: 99,
  });
  expect((await read(tapeImage(content))).table.TDEP).toEqual(depths);
});

describe('damage', () => {
  const list = [TDEP, { id: 'A', dimension: [2] }, { id: 'N', code: 18 }, GR];
  const rows = [1, 2, 3, 4].map((depth) => bytes(floats(depth, 0, 0), uvari(depth * 50), floats(9)));
  const [header, ...rest] = logical(list, ...rows);
  const blocks = dlis([header!, origin, parameters, ...rest], { perVisible: 2 });

  test('by truncation', () => expectTruncationsSafe(Buffer.concat(blocks), endsOf(blocks)));
  test('by mutation', () => expectMutationsSafe(Buffer.concat(blocks)));
  test('by mutation of a tape image', () => expectMutationsSafe(tapeImage(blocks)));
});

test.skipIf(lacksSharedData())('206_05a-3.dlis agrees with the reference', async () => {
  const { logs } = await expectReference('206_05a-3.dlis');
  expect(logs[0]!.header.well).toContainEqual(expect.objectContaining({ mnemonic: 'WELL', value: '206/05a-3' }));
});
