import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { UserError } from '@core/errors';
import { readLibraryFile, type LibraryFile } from './library-file';
import type { Reply } from './reply';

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

const CRASHED = 'it crashed while it was being loaded';
const THREW = 'it threw a C++ exception while it was being loaded';

/** Windows catches a fault in DllMain itself, and returns it as an error. */
const WINDOWS_ERRORS = new Map([
  [5, 'Windows denied access to it'],
  [127, 'a library that it imports lacks a function that it needs'],
  [193, 'it, or a library that it imports, is damaged or built for another processor'],
  [225, 'an antivirus program blocked it'],
  [998, `${CRASHED}, with an invalid memory access`],
  [1001, `${CRASHED}, with a stack overflow`],
  [1114, 'its start-up code failed while it was being loaded'],
  [14001, 'its manifest asks for a Visual C++ Redistributable that is not installed'],
  [0x20474343, THREW],
  [0xe06d7363, THREW],
]);

export function loadError(
  file: LibraryFile,
  { beside }: Dependencies,
  failure: Extract<Reply, { kind: 'not-loaded' }>,
): UserError {
  const { architecture } = file.header;
  const misfit = beside.find(({ header }) => header.architecture !== architecture);
  if (misfit) {
    return new UserError(
      `${file.name} needs ${misfit.name}, but the one beside it is built for ${misfit.header.architecture}. ` +
        `Replace it with the ${architecture} build.`,
    );
  }
  const { missing, message, code } = failure;
  if (missing.length === 0) {
    const reason = WINDOWS_ERRORS.get(code ?? 0) ?? message;
    return new UserError(`${file.name} could not be loaded: ${reason}. Check it and the libraries that it links to.`);
  }
  const advice = ADVICE.find(([pattern]) => missing.some((name) => pattern.test(name)))?.[1] ?? '';
  const remedy = `Put the ${architecture} build of ${missing.length > 1 ? 'each' : 'it'} in ${dirname(file.path)}.`;
  return new UserError(
    `${file.name} needs ${missing.join(', ')}, which could not be found. ${remedy} ${advice}`.trim(),
  );
}
