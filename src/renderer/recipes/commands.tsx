import { RECIPE_EXTENSION } from '@core/recipes/recipe';
import '../calculations/editors';
import type { AppCommand, CommandContext } from '../commands/command';
import { call } from '../platform/calls';
import { fileName, pickPaths } from '../platform/paths';
import { surveyAt } from '../state/nodes';
import { openDialog } from '../ui/dialogs';
import { ApplyDialog } from './ApplyDialog';
import { RECIPE_FILTER } from './files';
import { SaveDialog } from './SaveDialog';

async function pickAndApply(surveyId: string): Promise<void> {
  const filters = [RECIPE_FILTER, { name: 'All files', extensions: ['*'] }];
  const [path] = await pickPaths({ mode: 'file', title: 'Apply a recipe', filters });
  if (path === undefined) return;
  const recipe = await call('readRecipe', { path });
  const name = fileName(path).replace(`.${RECIPE_EXTENSION}`, '');
  await openDialog((close) => <ApplyDialog name={name} recipe={recipe} surveyId={surveyId} close={close} />);
}

export function recipeCommands({ doc, selection }: CommandContext): AppCommand[] {
  const survey = surveyAt(doc, selection[0]?.id) ?? doc.surveys.at(-1);
  const shared = { group: 'recipes', enabled: survey !== undefined } as const;
  return [
    {
      ...shared,
      id: 'recipe.save',
      label: 'Save recipe…',
      run: () => openDialog((close) => <SaveDialog surveyId={survey!.id} close={close} />),
    },
    { ...shared, id: 'recipe.apply', label: 'Apply recipe…', run: () => pickAndApply(survey!.id) },
  ];
}
