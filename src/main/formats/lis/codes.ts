import { FLOAT16, INT16, INT32, INT8, powerOfTwo, textOf, UINT8, viewOf, type NumberCode } from '../tape/numbers';

export const TEXT_CODE = 65;
export const MASK_CODE = 77;

/** A sign, an excess-128 exponent that is inverted in negative numbers, and a two's complement fraction. */
function readFloat32(view: DataView, at: number): number {
  const word = view.getInt32(at);
  const exponent = (word >> 23) & 0xff;
  const fraction = word & 0x7fffff;
  return word < 0
    ? (fraction - 0x800000) * powerOfTwo(127 - exponent - 23)
    : fraction * powerOfTwo(exponent - 128 - 23);
}

/** LIS79's numeric representation codes. */
export const NUMBER_CODES: ReadonlyMap<number, NumberCode> = new Map([
  [49, FLOAT16],
  [50, { size: 4, read: (view, at) => view.getInt16(at + 2) * powerOfTwo(view.getInt16(at) - 15) }],
  [56, INT8],
  [66, UINT8],
  [68, { size: 4, read: readFloat32 }],
  [70, { size: 4, read: (view, at) => view.getInt32(at) / 0x10000 }],
  [73, INT32],
  [79, INT16],
]);

/** One value of a header or a format specification, where it is text or a single number. */
export function readValue(code: number, bytes: Buffer): string | number | undefined {
  if (code === TEXT_CODE) return textOf(bytes);
  const number = NUMBER_CODES.get(code);
  return number?.size === bytes.length ? number.read(viewOf(bytes), 0) : undefined;
}
