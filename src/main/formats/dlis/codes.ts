import { FLOAT16, INT16, INT32, INT8, powerOfTwo, UINT8, type NumberCode } from '../tape/numbers';
import type { Cursor, ObjectName } from './cursor';

export type Value = number | string | ObjectName;

export interface Code {
  readonly kind: 'number' | 'complex' | 'text';
  /** Undefined where it varies. */
  readonly size?: number;
  /** A complex value is read as its real part, and then again as its imaginary part. */
  readonly read: (cursor: Cursor) => Value;
}

const FLOAT32: NumberCode = { size: 4, read: (view, at) => view.getFloat32(at) };
const FLOAT64: NumberCode = { size: 8, read: (view, at) => view.getFloat64(at) };

/** A sign, an excess-64 power of 16 and a 24-bit fraction. */
function readIbm(view: DataView, at: number): number {
  const word = view.getInt32(at);
  const size = (word & 0xffffff) * powerOfTwo(4 * (((word >> 24) & 0x7f) - 64) - 24);
  return word < 0 ? -size : size;
}

/** Two little-endian words: a sign, an excess-128 exponent and a fraction whose first bit is left out. */
function readVax(view: DataView, at: number): number {
  const high = view.getUint16(at, true);
  const exponent = (high >> 7) & 0xff;
  if (exponent === 0) return high & 0x8000 ? NaN : 0;
  const size = (0x800000 | ((high & 0x7f) << 16) | view.getUint16(at + 2, true)) * powerOfTwo(exponent - 128 - 24);
  return high & 0x8000 ? -size : size;
}

function readDate(cursor: Cursor): string {
  const at = cursor.advance(8);
  const [year, month, day, ...time] = cursor.bytes.subarray(at, at + 6);
  const pad = (part: number): string => String(part).padStart(2, '0');
  return `${1900 + year!}-${pad(month! & 0xf)}-${pad(day!)} ${time.map(pad).join(':')}`;
}

/** A validated number is followed by `bounds` more that say how good it is. */
function number({ size, read }: NumberCode, bounds = 0): Code {
  const whole = size * (1 + bounds);
  return { kind: 'number', size: whole, read: (cursor) => read(cursor.view, cursor.advance(whole)) };
}

const complex = (part: NumberCode): Code => ({ ...number(part), kind: 'complex' });
const text = (read: Code['read']): Code => ({ kind: 'text', read });
const COUNT: Code = { kind: 'number', read: (cursor) => cursor.count() };
const IDENTIFIER = text((cursor) => cursor.identifier());
export const IDENTIFIER_CODE = 19;

/** RP66 v1's representation codes. The size of a complex one is that of a part. */
export const CODES: ReadonlyMap<number, Code> = new Map([
  [1, number(FLOAT16)],
  [2, number(FLOAT32)],
  [3, number(FLOAT32, 1)],
  [4, number(FLOAT32, 2)],
  [5, number({ size: 4, read: readIbm })],
  [6, number({ size: 4, read: readVax })],
  [7, number(FLOAT64)],
  [8, number(FLOAT64, 1)],
  [9, number(FLOAT64, 2)],
  [10, complex(FLOAT32)],
  [11, complex(FLOAT64)],
  [12, number(INT8)],
  [13, number(INT16)],
  [14, number(INT32)],
  [15, number(UINT8)],
  [16, number({ size: 2, read: (view, at) => view.getUint16(at) })],
  [17, number({ size: 4, read: (view, at) => view.getUint32(at) })],
  [18, COUNT],
  [IDENTIFIER_CODE, IDENTIFIER],
  [20, text((cursor) => cursor.text(cursor.count()))],
  [21, { ...text(readDate), size: 8 }],
  [22, COUNT],
  [23, text((cursor) => cursor.objectName())],
  [24, text((cursor) => `${cursor.identifier()} ${cursor.objectName().id}`)],
  [25, text((cursor) => `${cursor.identifier()} ${cursor.objectName().id} ${cursor.identifier()}`)],
  [26, number(UINT8)],
  [27, IDENTIFIER],
]);

/** How many reads make up one value. */
export function partsOf(code: Code): number {
  return code.kind === 'complex' ? 2 : 1;
}
