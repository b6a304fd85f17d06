import { RECIPE_EXTENSION } from '@core/recipes/recipe';
import { pickPaths } from '../platform/paths';

export const RECIPE_FILTER = { name: 'Beryl recipes', extensions: [RECIPE_EXTENSION] };

export async function pickRecipePath(surveyName: string): Promise<string | undefined> {
  const defaultPath = `${surveyName.replace(/[^\p{L}\p{N}]+/gu, ' ').trim() || 'Survey'}.${RECIPE_EXTENSION}`;
  return (await pickPaths({ mode: 'save', title: 'Save the recipe', filters: [RECIPE_FILTER], defaultPath }))[0];
}
