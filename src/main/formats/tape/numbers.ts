import { decodeText } from '../text/encoding';

/** A way of storing a number in a fixed count of bytes. */
export interface NumberCode {
  readonly size: number;
  readonly read: (view: DataView, offset: number) => number;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

const LOWEST_POWER = -300;
const POWERS = Float64Array.from({ length: 600 }, (_, i) => 2 ** (i + LOWEST_POWER));

/** From a table where it can be, since `2 ** n` would take most of the time of reading a file. */
export function powerOfTwo(exponent: number): number {
  return POWERS[exponent - LOWEST_POWER] ?? 2 ** exponent;
}

// The codes that LIS and DLIS have in common. All are big-endian.
export const INT8: NumberCode = { size: 1, read: (view, at) => view.getInt8(at) };
export const UINT8: NumberCode = { size: 1, read: (view, at) => view.getUint8(at) };
export const INT16: NumberCode = { size: 2, read: (view, at) => view.getInt16(at) };
export const INT32: NumberCode = { size: 4, read: (view, at) => view.getInt32(at) };
/** A 12-bit two's complement fraction, then a 4-bit exponent. */
export const FLOAT16: NumberCode = {
  size: 2,
  read: (view, at) => (view.getInt16(at) >> 4) * powerOfTwo((view.getUint8(at + 1) & 0xf) - 11),
};

/** Both formats pad text with spaces, and some writers with nulls. */
export function textOf(bytes: Buffer): string {
  const plain = bytes.toString('latin1');
  return (/[\x80-\xff]/.test(plain) ? decodeText(bytes) : plain).replaceAll('\0', ' ').trim();
}
