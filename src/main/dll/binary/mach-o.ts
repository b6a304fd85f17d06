import { architectureName, nameAt, records, type Header } from './header';

const CPUS = { 7: 'x86', 0x01000007: 'x64', 12: 'arm', 0x0100000c: 'arm64', 18: 'ppc' };
const THIN_32 = 0xfeedface;
const THIN_64 = 0xfeedfacf;
const UNIVERSAL = 0xcafebabe;
/** A Java class has the same magic number as a universal binary, but a larger number after it. */
const MOST_SLICES = 20;
const MH_DYLIB = 6;
const MH_BUNDLE = 8;
const LC_SYMTAB = 2;
const LC_LOAD_DYLIB = 12;
const EXTERNAL_IN_SECTION = 0x0f;

function isUniversal(bytes: Buffer): boolean {
  return bytes.readUInt32BE(0) === UNIVERSAL && bytes.readUInt32BE(4) <= MOST_SLICES;
}

export function isMachO(bytes: Buffer): boolean {
  return bytes.length >= 8 && (isUniversal(bytes) || [THIN_32, THIN_64].includes(bytes.readUInt32LE(0)));
}

function sliceFor(bytes: Buffer, architecture: string): Buffer {
  const slices = records(bytes, 8, bytes.readUInt32BE(4), 20);
  const slice = slices.find((at) => architectureName(CPUS, bytes.readUInt32BE(at)) === architecture) ?? 8;
  return bytes.subarray(bytes.readUInt32BE(slice + 8));
}

/** Of a universal binary, reads the part for the `preferred` architecture where it has one. */
export function readMachO(file: Buffer, preferred: string): Header {
  const bytes = isUniversal(file) ? sliceFor(file, preferred) : file;
  const u32 = (offset: number): number => bytes.readUInt32LE(offset);
  const is64 = u32(0) === THIN_64;
  let exports: string[] = [];
  const imports: string[] = [];

  for (let left = u32(16), at = is64 ? 32 : 28; left > 0; left--, at += Math.max(8, u32(at + 4))) {
    if (u32(at) === LC_LOAD_DYLIB) imports.push(nameAt(bytes, at + u32(at + 8)));
    if (u32(at) !== LC_SYMTAB) continue;
    // The linker puts an underscore before every name, and dlsym takes names without it.
    exports = records(bytes, u32(at + 8), u32(at + 12), is64 ? 16 : 12)
      .filter((symbol) => bytes[symbol + 4] === EXTERNAL_IN_SECTION)
      .map((symbol) => nameAt(bytes, u32(at + 16) + u32(symbol)).replace(/^_/, ''));
  }
  const isLibrary = [MH_DYLIB, MH_BUNDLE].includes(u32(12));
  return { format: 'mach-o', architecture: architectureName(CPUS, u32(4)), isLibrary, exports, imports };
}
