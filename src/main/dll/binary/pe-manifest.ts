import { records, requireRange, type Assembly } from './header';

const RT_MANIFEST = 24;
/** The manifest that the loader applies to a DLL's own imports. */
const ISOLATION_AWARE_ID = 2;
const ENTRY_SIZE = 8;
const OFFSET_BITS = 0x7fffffff;
const LONGEST_MANIFEST = 1 << 16;

/** Resources are a tree of three levels: the type, the id and the language. */
function manifestText(bytes: Buffer, root: number, locate: (address: number) => number): string {
  let node = root;
  for (const id of [RT_MANIFEST, ISOLATION_AWARE_ID, undefined]) {
    const count = bytes.readUInt16LE(node + 12) + bytes.readUInt16LE(node + 14);
    const entry = records(bytes, node + 16, count, ENTRY_SIZE).find(
      (at) => id === undefined || bytes.readUInt32LE(at) === id,
    );
    if (entry === undefined) return '';
    node = root + (bytes.readUInt32LE(entry + 4) & OFFSET_BITS);
  }
  const [start, size] = [locate(bytes.readUInt32LE(node)), Math.min(bytes.readUInt32LE(node + 4), LONGEST_MANIFEST)];
  requireRange(bytes, start, size);
  // The names are ASCII, so dropping the zeros reads UTF-16 too.
  return bytes.toString('latin1', start, start + size).replaceAll('\0', '');
}

/** The assemblies that a DLL's manifest depends on. `resources` is the address of its resources, or 0. */
export function readAssemblies(bytes: Buffer, resources: number, locate: (address: number) => number): Assembly[] {
  let text: string;
  try {
    text = resources === 0 ? '' : manifestText(bytes, locate(resources), locate);
  } catch (error) {
    // A packer may scramble the resources of a DLL that loads well.
    if (error instanceof RangeError) return [];
    throw error;
  }
  return [...text.matchAll(/<dependentAssembly[^<>]*>\s*<assemblyIdentity([^<>]*)>/g)].map(([, attributes]) => {
    const valueOf = (key: string): string => new RegExp(`\\s${key}\\s*=\\s*["']([^"']*)`).exec(attributes!)?.[1] ?? '';
    return { name: valueOf('name'), version: valueOf('version') };
  });
}
