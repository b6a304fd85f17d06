import { createHash, randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findCompiler, libraryExtension, NATIVE_TARGET } from '../../scripts/lib/compilers.cjs';
import { lacks, ROOT } from './needs';

const SOURCES = join(ROOT, 'test/dll/fixtures');
const SDK = join(ROOT, 'resources/sdk');
export const FIXTURE_INCLUDES = [SDK, SOURCES];
const VARIANT_MARK = '<variant>';

const ALIASES: Record<string, string> = { crash: 'fault-segfault-function', hang: 'fault-hang-function' };

interface Build {
  source: string;
  defines?: string[];
  def?: string;
  links?: string;
  isLinkedTo?: boolean;
}

/** Libraries that are more than one source file of the same name. */
const BUILDS: Record<string, Build> = {
  fault: { source: 'fault.cpp' },
  legacy: { source: 'legacy.cpp' },
  legacy_def: { source: 'legacy.cpp', defines: ['WITH_DEF'], def: 'legacy.def' },
  legacy_mangled: { source: 'legacy.cpp', defines: ['MANGLED'] },
  legacy_stdcall: { source: 'legacy.cpp', defines: ['STDCALL_FUNCTION'] },
  curves_cdecl: { source: 'curves.c', defines: ['CDECL_CURVES'] },
  names: { source: 'curves.c', defines: ['NAMES_ONLY'] },
  unversioned: { source: 'curves.c', defines: ['NO_VERSION'] },
  dependent: { source: 'dependent.c', links: 'neighbour' },
  neighbour: { source: 'neighbour.c', isLinkedTo: true },
  no_function: { source: 'partial.c', defines: ['NO_FUNCTION'] },
};

function cacheFolder(target: string): string {
  const hash = createHash('sha256').update(JSON.stringify(BUILDS));
  const files = [...readdirSync(SOURCES).map((name) => join(SOURCES, name)), join(SDK, 'beryl_user.h')];
  for (const file of files) hash.update(readFileSync(file));
  return join(ROOT, '.cache/libraries', hash.digest('hex').slice(0, 12), target);
}

function compile(name: string, target: string, output: string): void {
  const { source, def, links, ...options } = BUILDS[name] ?? { source: `${name}.c` };
  const build = findCompiler(target, source.endsWith('.c') ? 'c' : 'c++');
  if (!build) throw new Error(`No compiler builds for ${target}.`);
  const sources = [source, ...(def ? [def] : [])].map((file) => join(SOURCES, file));
  const linked = links ? [fixtureLibrary(links, target)] : [];
  // A runtime inside the DLL would keep what a fixture prints in a buffer that a crash loses.
  build({ ...options, sources, includes: FIXTURE_INCLUDES, links: linked, usesSystemRuntime: true }, output);
}

function writeVariant(original: string, name: string, output: string): void {
  const bytes = readFileSync(original);
  bytes.write(`${name}-\0`, bytes.indexOf(VARIANT_MARK));
  const temporary = `${output}.${randomBytes(4).toString('hex')}`;
  writeFileSync(temporary, bytes, { mode: 0o755 });
  renameSync(temporary, output);
}

/**
 * The path of a test library, compiled on first use from test/dll/fixtures. Copy it before changing it.
 * A name is a source and then the words of a variant: 'echo', 'printing-flood', 'fault-abort-load'.
 * 'crash' and 'hang' take any one channel, and fail in Function from their parameter "Depth" down.
 */
export function fixtureLibrary(name: string, target: string = NATIVE_TARGET): string {
  const folder = cacheFolder(target);
  const path = join(folder, name + libraryExtension(target));
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  const full = ALIASES[name] ?? name;
  const base = full.split('-')[0]!;
  if (base === full) compile(name, target, path);
  else writeVariant(fixtureLibrary(base, target), full, path);
  return path;
}

/** A sample of the SDK, as `npm run build` compiled it for this machine. */
export function sampleLibrary(
  name: 'deviation_correction' | 'pressure_at_datum' | 'water_holdup' | 'window_statistics',
): string {
  return join(ROOT, 'out/samples', NATIVE_TARGET, name + libraryExtension(NATIVE_TARGET));
}

const PACKAGES: Record<string, string> = {
  'win32-x64': 'g++-mingw-w64-x86-64-win32',
  'win32-x86': 'g++-mingw-w64-i686-win32',
};

export function lacksCompiler(target: string = NATIVE_TARGET): boolean {
  const remedy = `Install a C++ compiler for ${target} (on Debian, ${PACKAGES[target] ?? 'g++'}).`;
  return lacks(findCompiler(target, 'c++'), remedy);
}
