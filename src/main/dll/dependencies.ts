import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { UserError } from '@core/errors';
import { readLibraryFile, type LibraryFile } from './library-file';

export interface Dependencies {
  /** In the library's folder. */
  readonly beside: readonly LibraryFile[];
  /** Left for the system to find. */
  readonly elsewhere: readonly string[];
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
      if (seen.has(key(name))) continue;
      seen.add(key(name));
      const neighbour = neighbours.get(key(name));
      const found = neighbour && (await readLibraryFile(join(folder, neighbour)).catch(() => undefined));
      if (found) libraries.push(found);
      else elsewhere.push(name);
    }
  }
  return { beside: libraries.slice(1), elsewhere };
}

const ADVICE: [RegExp, string][] = [
  [/^(msvc[rp]\d*|mfco?\d+u?|vcruntime\d+(_1)?|ucrtbase)d\.dll$/i, 'It is a debug runtime: build in Release mode.'],
  [/^(msvc[rp]\d|mfc\d|vcruntime|vcomp)/i, 'It comes with the Visual C++ Redistributable of that version and width.'],
  [/^lib(gcc_s|stdc\+\+|winpthread).*\.dll$/i, 'It comes with MinGW: link with -static to do without it.'],
];

/** Words a failure to load. `message` is the loader's own, and `missing` is what the helper could not find. */
export function loadError(
  file: LibraryFile,
  beside: Dependencies['beside'],
  message: string,
  missing: string[],
): Error {
  const { architecture } = file.header;
  const misfit = beside.find(({ header }) => header.architecture !== architecture);
  if (misfit) {
    return new UserError(
      `${file.name} needs ${misfit.name}, but the one beside it is built for ${misfit.header.architecture}. ` +
        `Replace it with the ${architecture} build.`,
    );
  }
  const reason = message.replace(/^Failed to load shared library: /, '').replace(/[.\s]+$/, '');
  const named = /^(.+): cannot open shared object file/.exec(reason) ?? /Library not loaded: (.+)/.exec(reason);
  const names = named ? [named[1]!] : missing;
  if (names.length === 0) {
    return new UserError(
      `${file.name} could not be loaded: ${reason}. Check its start-up code, and the libraries that it links to.`,
    );
  }
  const advice = ADVICE.find(([pattern]) => names.some((name) => pattern.test(name)))?.[1] ?? '';
  return new UserError(
    `${file.name} needs ${names.join(', ')}, which could not be found. ` +
      `Put the ${architecture} build of ${names.length > 1 ? 'each' : 'it'} in ${dirname(file.path)}. ${advice}`.trim(),
  );
}
