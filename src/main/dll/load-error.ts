import { dirname } from 'node:path';
import { UserError } from '@core/errors';
import {
  adviceOnAssemblies,
  adviceOnImports,
  isDebugRuntime,
  isSideBySide,
  isVisualAssembly,
} from './compiler-runtimes';
import type { Dependencies } from './dependencies';
import type { LibraryFile } from './library-file';
import { POLICY_BLOCKS } from './policy';
import type { Reply } from './reply';

type Failure = Extract<Reply, { kind: 'not-loaded' }>;

const NOT_FOUND = 126;
const START_FAILED = 1114;
const BAD_MANIFEST = 14001;

const CRASHED = 'it crashed while it was being loaded';
const NEEDS_MANIFEST =
  'The runtimes of Visual C++ 2005 and 2008 load only through a manifest, and none asks for this one. ' +
  'Embed the manifest that the linker wrote, with mt.exe, or build with /MT.';
const THREW = 'it threw a C++ exception while it was being loaded';

/** Windows catches a fault in DllMain itself, and returns it as an error. */
const WINDOWS_ERRORS = new Map([
  [5, 'Windows denied access to it'],
  [127, 'a library that it imports lacks a function that it needs'],
  [193, 'it, or a library that it imports, is damaged or built for another processor'],
  [225, 'an antivirus program blocked it'],
  [998, `${CRASHED}, with an invalid memory access`],
  [1001, `${CRASHED}, with a stack overflow`],
  [START_FAILED, 'its start-up code failed while it was being loaded'],
  [BAD_MANIFEST, 'its manifest is damaged, or names something that is not installed (Windows error 14001)'],
  [0x20474343, THREW],
  [0xe06d7363, THREW],
]);

function blocked(file: LibraryFile, { code = 0 }: Failure): string | undefined {
  const block = POLICY_BLOCKS.get(code);
  if (!block) return undefined;
  const cause = `${block.blocker} blocked it, or a library that it imports (Windows error ${code})`;
  return `${file.name} could not be loaded: ${cause}. ${block.remedy}`;
}

function misfit(file: LibraryFile, { beside }: Dependencies): string | undefined {
  const { architecture } = file.header;
  const other = beside.find(({ header }) => header.architecture !== architecture);
  if (!other) return undefined;
  return (
    `${file.name} needs ${other.name}, but the one beside it is built for ${other.header.architecture}. ` +
    `Replace it with the ${architecture} build.`
  );
}

function missingAssembly(file: LibraryFile, { assemblies }: Dependencies, failure: Failure): string | undefined {
  // Wine passes over an assembly that it lacks, and then does not find the DLLs in it.
  const isUnexplained = failure.code === NOT_FOUND && failure.missing.length === 0;
  const visual = assemblies.filter(isVisualAssembly);
  const suspects = visual.length > 0 || isUnexplained ? visual : assemblies;
  if (suspects.length === 0 || (failure.code !== BAD_MANIFEST && !isUnexplained)) return undefined;
  const names = [...new Set(suspects.map(({ name, version }) => `${name} ${version}`.trim()))].join(' and ');
  return (
    `${file.name} needs ${names} through a manifest, which Windows could not satisfy (error ${failure.code}). ` +
    adviceOnAssemblies(suspects, file.header.architecture)
  );
}

function missingImports(file: LibraryFile, { missing, code }: Failure): string | undefined {
  if (missing.length === 0 || code === BAD_MANIFEST) return undefined;
  const needs = `${file.name} needs ${missing.join(', ')}, which could not be found.`;
  // A copy beside the DLL would not help: these runtimes refuse to start without a manifest.
  if (missing.some(isSideBySide) && !missing.some(isDebugRuntime)) {
    return `${needs} ${NEEDS_MANIFEST}`;
  }
  const each = missing.length > 1 ? 'each' : 'it';
  const remedy = `Put the ${file.header.architecture} build of ${each} in ${dirname(file.path)}.`;
  return `${needs} ${remedy} ${adviceOnImports(missing)}`.trim();
}

function copiedRuntime(file: LibraryFile, { beside }: Dependencies, { code }: Failure): string | undefined {
  const copy = code === START_FAILED ? beside.find(({ name }) => isSideBySide(name)) : undefined;
  return copy && `${file.name} could not be loaded with the copy of ${copy.name} beside it. ${NEEDS_MANIFEST}`;
}

/** Words why a library did not load, and what to do. */
export function loadError(file: LibraryFile, dependencies: Dependencies, failure: Failure): UserError {
  const reason = WINDOWS_ERRORS.get(failure.code ?? 0) ?? failure.message;
  return new UserError(
    blocked(file, failure) ??
      misfit(file, dependencies) ??
      missingAssembly(file, dependencies, failure) ??
      missingImports(file, failure) ??
      copiedRuntime(file, dependencies, failure) ??
      `${file.name} could not be loaded: ${reason}. Check it and the libraries that it links to.`,
  );
}
