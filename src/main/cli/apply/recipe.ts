import { getById } from '@core/document/queries';
import { UserError } from '@core/errors';
import { formulasInReach } from '@core/formula/in-reach';
import { describeContents, describeFlow, describePlaces, isEmpty } from '@core/recipes/describe';
import { makeRecipe } from '@core/recipes/make/make';
import { isFunctionStep } from '@core/steps/step';
import { openProject } from '../../engine/projects';
import { writeRecipe } from '../../engine/recipes';
import { openContext } from '../context';
import { printJson, report } from '../terminal';
import { chooseSurvey } from './survey';

export interface RecipeFlags {
  out: string;
  survey?: string;
  json?: boolean;
}

export async function saveRecipe(path: string, { out, survey: wanted, json }: RecipeFlags): Promise<void> {
  const { settings, control, warnings } = await openContext({});
  const { doc } = await openProject(path, control);
  const runs = doc.steps.filter(isFunctionStep).flatMap((step) => step.runs);
  const worked = doc.surveys.filter(({ id }) =>
    runs.some((run) => getById(doc.containers, run.containerId).surveyId === id),
  );
  const survey = chooseSurvey(doc.surveys, wanted, worked.length > 0 ? worked : doc.surveys);
  const recipe = makeRecipe(doc, survey.id, formulasInReach(doc, settings));
  const { steps, leftOut } = recipe;
  steps.forEach((step, position) =>
    report(`${position + 1}. ${step.name}: ${describeFlow(step)}, in ${describePlaces(step)}`),
  );
  for (const line of leftOut) report(`Left out: ${line}`);
  if (isEmpty(recipe))
    throw new UserError(`${survey.name} has no step, zone or plot layout for a recipe. Run a function on it first.`);
  await writeRecipe(out, recipe);
  if (json) await printJson({ out, steps: steps.map(({ name }) => name), leftOut, warnings });
  else report(`Wrote ${out}, with ${describeContents(recipe)}`);
}
