import { resolve } from 'node:path';
import { libraryStem } from '@core/recipes/apply/functions';
import type { Recipe } from '@core/recipes/recipe';
import { reasonToSkip } from '@core/steps/draft';
import { openLibrary, type Library } from '../../dll/library';
import type { Context } from '../context';

/** Opens the libraries named by --trust, and those added in the window that the recipe asks for. No other is touched. */
export async function trustedLibraries(
  { steps }: Recipe,
  trust: readonly string[],
  { settings, control, warn }: Context,
): Promise<Library[]> {
  const named = [...new Set(trust.map((path) => resolve(path)))];
  const libraries: Library[] = [];
  for (const path of named) libraries.push(await openLibrary(path, control));

  // One that the user names for this run is the one that is meant, whatever the window has.
  const wanted = steps.flatMap(({ function: fn }) =>
    fn.kind === 'library' &&
    !libraries.some((one) => one.signature.name === fn.name && libraryStem(one.source.path) === libraryStem(fn.file))
      ? libraryStem(fn.file)
      : [],
  );
  for (const path of settings.libraries.filter((one) => wanted.includes(libraryStem(one)) && !named.includes(one))) {
    await openLibrary(path, control).then(
      (library) => libraries.push(library),
      (error: unknown) => warn(reasonToSkip(error).reason),
    );
  }
  for (const { warnings } of libraries) warnings.forEach(warn);
  return libraries;
}
