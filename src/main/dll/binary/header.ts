/** A set of DLLs that Windows finds by a manifest, such as Microsoft.VC90.CRT. */
export interface Assembly {
  readonly name: string;
  readonly version: string;
}

/** What a binary file says about itself, read without running it. */
export interface Header {
  readonly format: 'pe' | 'elf' | 'mach-o';
  /** 'x86', 'x64', 'arm64', or a name for another processor. */
  readonly architecture: string;
  /** False for a program or an object file. */
  readonly isLibrary: boolean;
  readonly exports: readonly string[];
  /** The libraries that must load with it. */
  readonly imports: readonly string[];
  /** What a DLL's manifest asks for. */
  readonly assemblies?: readonly Assembly[];
}

const LONGEST_NAME = 4096;

/** Readers throw a RangeError for anything outside the file, as Buffer's own methods do. */
export function requireRange(bytes: Buffer, offset: number, length: number): void {
  if (offset < 0 || offset + length > bytes.length) throw new RangeError('Past the end of the file');
}

export function nameAt(bytes: Buffer, offset: number): string {
  requireRange(bytes, offset, 1);
  const field = bytes.subarray(offset, offset + LONGEST_NAME);
  const end = field.indexOf(0);
  return field.toString('utf8', 0, end < 0 ? field.length : end);
}

/** The offset of each record of a table. */
export function records(bytes: Buffer, start: number, count: number, size: number): number[] {
  requireRange(bytes, start, count * size);
  return Array.from({ length: count }, (_, i) => start + i * size);
}

export function architectureName(names: Record<number, string>, code: number): string {
  return names[code] ?? `processor type 0x${code.toString(16)}`;
}
