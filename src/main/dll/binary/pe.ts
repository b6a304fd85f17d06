import { architectureName, nameAt, records, requireRange, type Header } from './header';
import { readAssemblies } from './pe-manifest';

const MACHINES = { 0x14c: 'x86', 0x8664: 'x64', 0xaa64: 'arm64', 0x1c0: 'arm', 0x1c4: 'arm', 0x200: 'Itanium' };
const IMAGE_FILE_DLL = 0x2000;
const PE32_PLUS = 0x20b;
const SECTION_SIZE = 40;
const IMPORT_SIZE = 20;

/** Where the "PE" signature is, in a Windows binary. The letters MZ alone could begin a text file. */
export function peOffset(bytes: Buffer): number | undefined {
  if (bytes.length < 64 || bytes.toString('latin1', 0, 2) !== 'MZ') return undefined;
  const offset = bytes.readUInt32LE(0x3c);
  return bytes.toString('latin1', offset, offset + 4) === 'PE\0\0' ? offset : undefined;
}

export function readPe(bytes: Buffer, signature: number): Header {
  const u16 = (offset: number): number => bytes.readUInt16LE(offset);
  const u32 = (offset: number): number => bytes.readUInt32LE(offset);
  const coff = signature + 4;
  const optional = coff + 20;

  const sections = records(bytes, optional + u16(coff + 16), u16(coff + 2), SECTION_SIZE)
    .map((at) => ({ address: u32(at + 12), size: u32(at + 16), offset: u32(at + 20) }))
    .filter(({ offset }) => offset > 0);
  // Some linkers leave out the padding of the last section.
  const padding = u32(optional + 36);
  for (const { offset, size } of sections) requireRange(bytes, offset, Math.max(0, size - padding + 1));

  const locate = (address: number): number => {
    const section = sections.find((s) => address >= s.address && address < s.address + s.size);
    if (!section) throw new RangeError('An address in no section');
    return section.offset + address - section.address;
  };
  const directories = optional + (u16(optional) === PE32_PLUS ? 112 : 96);
  const directory = (index: number): number => (index < u32(directories - 4) ? u32(directories + 8 * index) : 0);

  const readExports = (table: number): string[] => {
    const count = u32(table + 24);
    if (count === 0) return [];
    return records(bytes, locate(u32(table + 32)), count, 4).map((at) => nameAt(bytes, locate(u32(at))));
  };
  const readImports = (table: number): string[] => {
    const names: string[] = [];
    for (let at = table; u32(at + 12) !== 0; at += IMPORT_SIZE) names.push(nameAt(bytes, locate(u32(at + 12))));
    return names;
  };

  return {
    format: 'pe',
    architecture: architectureName(MACHINES, u16(coff)),
    isLibrary: (u16(coff + 18) & IMAGE_FILE_DLL) !== 0,
    exports: directory(0) === 0 ? [] : readExports(locate(directory(0))),
    imports: directory(1) === 0 ? [] : readImports(locate(directory(1))),
    assemblies: readAssemblies(bytes, directory(2), locate),
  };
}
