import type { HandlersOf } from '@core/contract/call';
import type { recipeCalls } from '@core/contract/recipes';
import { applyRecipe } from '@core/recipes/apply/apply';
import { byReason, planRecipe } from '@core/recipes/apply/plan';
import type { Toolbox } from '@core/recipes/apply/site';
import { makeRecipe } from '@core/recipes/make/make';
import { readRecipe, writeRecipe } from '../../engine/recipes';
import type { Workspace } from '../workspace';

export function recipeHandlers(workspace: Workspace): HandlersOf<typeof recipeCalls> {
  const { documents, libraries } = workspace;

  async function toolbox(): Promise<Toolbox> {
    await libraries.whenAllLoaded();
    return {
      functions: workspace.catalog().all,
      formulas: workspace.formulas(),
      userMnemonics: workspace.userMnemonics(),
    };
  }

  return {
    makeRecipe: ({ surveyId }) => makeRecipe(documents.doc, surveyId, workspace.formulas()),
    saveRecipe: ({ recipe, path }) => writeRecipe(path, recipe),
    readRecipe: ({ path }) => readRecipe(path),
    async planRecipe(request) {
      const atHand = await toolbox();
      return planRecipe(documents.doc, request, atHand);
    },
    applyRecipe: ({ name, ...request }) =>
      workspace.changeJob(`Applying ${name}`, name, async (control) => {
        const atHand = await toolbox();
        const { doc } = documents;
        const { steps, notes, store } = await applyRecipe(doc, request, atHand, control);
        const skipped = steps.flatMap(({ failures }, position) =>
          byReason(doc, failures).map(({ name: places, reason }) => ({
            name: `${position + 1}. ${request.recipe.steps[position]!.name}`,
            reason: places === '' ? reason : `${places}: ${reason}`,
          })),
        );
        const ran = steps.filter(({ madeIds }) => madeIds.length > 0);
        const channels = new Set(ran.flatMap(({ madeIds }) => madeIds)).size;
        return { undoLabel: `Apply ${name}`, store, result: { steps: ran.length, channels, skipped, notes } };
      }),
  };
}
