// Writes synthetic DLIS: sets and frames as logical records, and those as segments in visible records.
import { bytes, int16, int32 } from '../tape/support';

export const uvari = (value: number) =>
  value < 128 ? bytes([value]) : value < 16384 ? int16(0x8000 | value) : int32(0xc0000000 | value);
export const ident = (text: string) => bytes([text.length], text);
export const obname = (id: string, copy = 0, origin = 1) => bytes(uvari(origin), [copy], ident(id));
export const floats = (...values: number[]) => Buffer.from(Float32Array.from(values).buffer).swap32();

export interface LogicalRecord {
  type: number;
  body: Buffer;
  attributes: number;
}

export const explicit = (type: number, ...parts: Buffer[]): LogicalRecord => ({
  type,
  body: bytes(...parts),
  attributes: 0x80,
});
export const setHeader = (type: string) => bytes([0xf0], ident(type));
export const column = (label: string, code: number) => bytes([0x34], ident(label), [code]);
export const object = (name: Buffer, ...attributes: Buffer[]) => bytes([0x70], name, ...attributes);
export const values = (...items: Buffer[]) => bytes([0x29], uvari(items.length), ...items);
export const ABSENT = bytes([0]);

export const fileHeader = (id = 'SYNTHETIC') =>
  explicit(0, setHeader('FILE-HEADER'), column('ID', 20), object(obname('0'), values(ident(id))));

export interface Channel {
  id: string;
  unit?: string;
  code?: number;
  dimension?: number[];
  copy?: number;
}

export function channels(...list: Channel[]) {
  const template = [column('REPRESENTATION-CODE', 15), column('UNITS', 27), column('DIMENSION', 18)];
  const objects = list.map(({ id, unit = '', code = 2, dimension = [1], copy }) =>
    object(obname(id, copy), values(bytes([code])), values(ident(unit)), values(...dimension.map(uvari))),
  );
  return explicit(3, setHeader('CHANNEL'), ...template, bytes(...objects));
}

export function frame(id: string, list: Channel[], indexType: string | null = 'BOREHOLE-DEPTH') {
  const listed = values(...list.map((channel) => obname(channel.id, channel.copy)));
  const index = indexType === null ? ABSENT : values(ident(indexType));
  return explicit(
    4,
    setHeader('FRAME'),
    column('CHANNELS', 23),
    column('INDEX-TYPE', 19),
    object(obname(id), listed, index),
  );
}

export function data(id: string, number: number, ...parts: Buffer[]): LogicalRecord {
  return { type: 0, body: bytes(obname(id), uvari(number), ...parts), attributes: 0 };
}

function segments({ type, body, attributes }: LogicalRecord, longest: number, hasTrailer: boolean) {
  const count = Math.ceil(body.length / longest);
  return Array.from({ length: count }, (_, i) => {
    const part = body.subarray(i * longest, (i + 1) * longest);
    const padding = Math.max(12 - part.length, part.length % 2);
    const length = 4 + part.length + padding + (hasTrailer ? 4 : 0);
    const flags =
      attributes | (i > 0 ? 0x40 : 0) | (i < count - 1 ? 0x20 : 0) | (hasTrailer ? 6 : 0) | (padding ? 1 : 0);
    const trailer = hasTrailer ? bytes([0xab, 0xcd], int16(length)) : '';
    return bytes(int16(length), [flags, type], part, Buffer.alloc(padding, padding), trailer);
  });
}

export const LABEL = bytes('   1V1.00RECORD 8192Synthetic'.padEnd(80));

/** The label and the visible records, a buffer each. */
export function dlis(records: LogicalRecord[], { longest = 8000, perVisible = 1, hasTrailer = false } = {}): Buffer[] {
  const all = records.flatMap((record) => segments(record, longest, hasTrailer));
  const visible = Array.from({ length: Math.ceil(all.length / perVisible) }, (_, i) => {
    const body = bytes(...all.slice(i * perVisible, (i + 1) * perVisible));
    return bytes(int16(4 + body.length), [0xff, 1], body);
  });
  return [LABEL, ...visible];
}
