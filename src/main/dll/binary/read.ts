import { isElf, readElf } from './elf';
import type { Header } from './header';
import { isMachO, readMachO } from './mach-o';
import { peOffset, readPe } from './pe';

export const HOST_ARCHITECTURE: string = process.arch === 'ia32' ? 'x86' : process.arch;

/** Whether a file's first bytes are those of native code. */
export function isNativeBinary(start: Buffer): boolean {
  return peOffset(start) !== undefined || isElf(start) || isMachO(start);
}

export function readHeader(bytes: Buffer): Header | 'unknown' | 'damaged' {
  try {
    const pe = peOffset(bytes);
    if (pe !== undefined) return readPe(bytes, pe);
    if (isElf(bytes)) return readElf(bytes);
    return isMachO(bytes) ? readMachO(bytes, HOST_ARCHITECTURE) : 'unknown';
  } catch (error) {
    if (error instanceof RangeError) return 'damaged';
    throw error;
  }
}
