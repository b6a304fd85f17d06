import { architectureName, nameAt, records, type Header } from './header';

const MACHINES = { 3: 'x86', 62: 'x64', 183: 'arm64', 40: 'arm', 21: 'ppc64', 22: 's390x', 243: 'riscv64' };
const ET_DYN = 3;
const SHT_DYNAMIC = 6;
const SHT_DYNSYM = 11;
const DT_NEEDED = 1;

/** Field offsets and record sizes, by the file's class. */
const LAYOUTS = {
  32: { word: 4, table: 32, count: 48, section: 40, offset: 16, link: 24, symbol: 16, symbolSection: 14 },
  64: { word: 8, table: 40, count: 60, section: 64, offset: 24, link: 40, symbol: 24, symbolSection: 6 },
};

export function isElf(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === '\x7fELF';
}

export function readElf(bytes: Buffer): Header {
  const layout = LAYOUTS[bytes.readUInt8(4) === 1 ? 32 : 64];
  const isLittle = bytes.readUInt8(5) === 1;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, isLittle);
  const u32 = (at: number): number => view.getUint32(at, isLittle);
  const word = (at: number): number => (layout.word === 4 ? u32(at) : Number(view.getBigUint64(at, isLittle)));

  const sections = records(bytes, word(layout.table), u16(layout.count), layout.section).map((at) => ({
    type: u32(at + 4),
    offset: word(at + layout.offset),
    size: word(at + layout.offset + layout.word),
    link: u32(at + layout.link),
  }));

  /** The names of a section's records. `nameOf` gives a place in its string table, or undefined to skip one. */
  const names = (type: number, size: number, nameOf: (record: number) => number | undefined): string[] => {
    const section = sections.find((candidate) => candidate.type === type);
    if (!section) return [];
    const strings = sections[section.link]?.offset ?? Infinity;
    return records(bytes, section.offset, Math.floor(section.size / size), size).flatMap((record) => {
      const name = nameOf(record);
      return name === undefined ? [] : [nameAt(bytes, strings + name)];
    });
  };

  return {
    format: 'elf',
    architecture: architectureName(MACHINES, u16(18)),
    isLibrary: u16(16) === ET_DYN,
    exports: names(SHT_DYNSYM, layout.symbol, (at) => (u16(at + layout.symbolSection) === 0 ? undefined : u32(at))),
    imports: names(SHT_DYNAMIC, 2 * layout.word, (at) => (word(at) === DT_NEEDED ? word(at + layout.word) : undefined)),
  };
}
