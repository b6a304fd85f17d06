import { readFile, stat } from 'node:fs/promises';
import { UserError } from '@core/errors';
import { RECIPE_FORMAT, type Recipe } from '@core/recipes/recipe';
import { parseRecipe, recipeText } from '@core/recipes/text';
import { fileError, writeAtomically } from '../files';
import { decodeText, utf8MarkLength } from '../formats/text/encoding';

/** A recipe holds no samples, so a larger file is something else. */
const LARGEST_BYTES = 8e6;

async function textOf(path: string): Promise<string> {
  try {
    if ((await stat(path)).size > LARGEST_BYTES) return '';
    const bytes = await readFile(path);
    return decodeText(bytes.subarray(utf8MarkLength(bytes)));
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

export async function readRecipe(path: string): Promise<Recipe> {
  return parseRecipe(await textOf(path), path);
}

/** Replaces only another recipe, so that a slip of the name cannot cost a project or a log. */
export async function writeRecipe(path: string, recipe: Recipe): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isFile() && existing.size > 0 && !(await textOf(path)).includes(`"${RECIPE_FORMAT}"`)) {
    throw new UserError(`${path} is not a recipe, so it was not replaced. Choose another name.`);
  }
  await writeAtomically(path, [recipeText(recipe)]);
}
