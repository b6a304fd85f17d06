import { readdirSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findCompiler, libraryExtension } from './compilers.cjs';

const SDK = fileURLToPath(new URL('../../resources/sdk', import.meta.url));
const BUILT = fileURLToPath(new URL('../../out/samples', import.meta.url));

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity;

/** Compiles the samples that are out of date into out/samples/TARGET. False if that needs a compiler and there is none. */
export function buildSamples(target) {
  const stale = readdirSync(join(SDK, 'samples'))
    .filter((name) => name.endsWith('.c'))
    .map((name) => ({
      source: join(SDK, 'samples', name),
      output: join(BUILT, target, parse(name).name + libraryExtension(target)),
    }))
    .filter(({ source, output }) => modified(output) < Math.max(modified(source), modified(join(SDK, 'beryl_user.h'))));
  if (stale.length === 0) return true;

  const compile = findCompiler(target);
  if (!compile) return false;
  for (const { source, output } of stale) compile({ sources: [source], includes: [SDK] }, output);
  return true;
}
