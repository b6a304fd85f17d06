import { z } from 'zod';
import type { RecipePlan } from '../recipes/apply/plan';
import { recipeSchema, type Recipe } from '../recipes/recipe';
import type { Skipped } from '../steps/draft';
import { returning } from './call';

export interface RecipeReport {
  /** How many steps gave a result, and how many channels they made or overwrote. */
  readonly steps: number;
  readonly channels: number;
  readonly skipped: readonly Skipped[];
  readonly notes: readonly string[];
}

const path = z.string().min(1);
const surveyId = z.string();
/** The window sends the recipe that it has shown, so what runs is what the user saw, even if the file has changed. */
const request = z.object({
  recipe: recipeSchema,
  surveyId,
  passIds: z.array(z.string()).optional(),
  answers: z.record(z.string(), z.string()),
  omitted: z.array(z.number()).optional(),
  omitsPlots: z.boolean().optional(),
});

export const recipeCalls = {
  makeRecipe: returning<Recipe>()(z.object({ surveyId })),
  saveRecipe: returning()(z.object({ recipe: recipeSchema, path })),
  readRecipe: returning<Recipe>()(z.object({ path })),
  /** Runs nothing. */
  planRecipe: returning<RecipePlan>()(request),
  applyRecipe: returning<RecipeReport>()(request.extend({ name: z.string() })),
};
