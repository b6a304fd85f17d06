// Writes synthetic LIS79, a physical record to a buffer.
import { bytes, int16, int32 } from '../tape/support';

export function record(type: number, body: Buffer, { longest = 60_000, trailer = 0, flags = 0 } = {}): Buffer[] {
  const logical = bytes([type, 0], body);
  const trailerBytes = Buffer.alloc(2 * [0x200, 0x400, 0x1000].filter((bit) => trailer & bit).length, 0xab);
  const count = Math.ceil(logical.length / longest);
  return Array.from({ length: count }, (_, i) => {
    const part = logical.subarray(i * longest, (i + 1) * longest);
    const attributes = trailer | flags | (i > 0 ? 2 : 0) | (i < count - 1 ? 1 : 0);
    return bytes(int16(4 + part.length + trailerBytes.length), int16(attributes), part, trailerBytes);
  });
}

export const fileHeader = (name = 'SYNTH .001') => record(128, bytes(name.padEnd(56)));

/** Representation code 68. A negative number is the two's complement of the positive one, less the exponent's carry. */
export function float68(value: number): Buffer {
  if (value === 0) return int32(0x40000000);
  const exponent = Math.floor(Math.log2(Math.abs(value))) + 1;
  const word = (exponent + 128) * 2 ** 23 + Math.round(Math.abs(value) * 2 ** (23 - exponent));
  return int32(value < 0 ? -word : word);
}
export const floats = (...values: number[]) => bytes(...values.map(float68));

export const entry = {
  byte: (type: number, value: number) => bytes([type, 1, 66, value]),
  float: (type: number, value: number) => bytes([type, 4, 68], float68(value)),
  text: (type: number, value: string) => bytes([type, 4, 65], value.padEnd(4)),
};

export function spec(mnemonic: string, unit = '', { code = 68, size = 4, samples = 1 } = {}) {
  const identity = bytes(mnemonic.padEnd(18), unit.padEnd(4), int32(0), int16(1));
  return bytes(identity, int16(size), [0, 0, 0, samples, code, 0, 0, 0, 0, 0]);
}

export const formatBody = (specs: Buffer[], entries: Buffer[] = []) => bytes(...entries, [0, 1, 66, 0], ...specs);
export const format = (specs: Buffer[], entries: Buffer[] = []) => record(64, formatBody(specs, entries));
export const data = (...parts: Buffer[]) => record(0, bytes(...parts));

export function component(type: number, mnemonic: string, value: string | number, unit = '') {
  const [code, content] = typeof value === 'string' ? [65, bytes(value)] : [68, float68(value)];
  return bytes([type, code, content.length, 0], mnemonic.padEnd(4), unit.padEnd(4), content);
}
