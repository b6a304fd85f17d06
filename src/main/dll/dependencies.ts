import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Assembly } from './binary/header';
import { holds } from './compiler-runtimes';
import { readLibraryFile, type LibraryFile } from './library-file';

export interface Dependencies {
  /** In the library's folder. */
  readonly beside: readonly LibraryFile[];
  /** Left for the system to find by name. */
  readonly elsewhere: readonly string[];
  /** What the manifests ask for. */
  readonly assemblies: readonly Assembly[];
}

/** What a library imports, and what the libraries beside it import in turn. */
export async function findDependencies(file: LibraryFile): Promise<Dependencies> {
  const folder = dirname(file.path);
  const key = (name: string): string => (file.header.format === 'pe' ? name.toLowerCase() : name);
  const neighbours = new Map((await readdir(folder).catch(() => [])).map((name) => [key(name), name]));
  const seen = new Set([key(file.name)]);
  const libraries = [file];
  const elsewhere: string[] = [];
  for (const library of libraries) {
    for (const name of library.header.imports) {
      if (library.header.assemblies?.some((assembly) => holds(assembly, name))) continue;
      if (seen.has(key(name))) continue;
      seen.add(key(name));
      const neighbour = neighbours.get(key(name));
      const found = neighbour && (await readLibraryFile(join(folder, neighbour)).catch(() => undefined));
      if (found) libraries.push(found);
      else elsewhere.push(name);
    }
  }
  const assemblies = libraries.flatMap(({ header }) => header.assemblies ?? []);
  return { beside: libraries.slice(1), elsewhere, assemblies };
}
