import { addSurvey } from '@core/document/add-log';
import { emptyDocument } from '@core/document/model';
import { containerName, getById, passesOf } from '@core/document/queries';
import { findInput } from '@core/document/views';
import { EDITS } from '@core/edits';
import { formulaFunction } from '@core/formula/formula';
import { parametersOf } from '@core/functions/run';
import { fitParameters } from '@core/functions/setup';
import { applyRecipe } from '@core/recipes/apply/apply';
import { planRecipe } from '@core/recipes/apply/plan';
import { makeRecipe } from '@core/recipes/make/make';
import { parseRecipe, recipeText } from '@core/recipes/text';
import { besideFirst, inPass } from '@core/steps/binding';
import { runStep } from '@core/steps/run-step';
import { DIFFERENCE, ENGINE, SCALE, viewsOf, withLog } from '../support/documents';

export const FORMULAS = [SCALE, DIFFERENCE];

/** A synthetic survey of one well. Each pass has its own numbers, and `seed` gives another survey others. */
export function survey(
  kinds: string[],
  { seed = 0, well = 'A-1', columns = (() => ({})) as (pass: number) => object } = {},
) {
  let doc = addSurvey(emptyDocument('metric')).doc;
  kinds.forEach((kind, pass) => {
    const wave = (base: number) => [0, 1, 2, 3, 4, 5].map((row) => base + ((seed + 3 * pass + row * row) % 7) / 10);
    const index = kind === 'station' ? 'TIME.s' : 'DEPT.m';
    const all = {
      [index]: [100, 101, 102, 103, 104, 105],
      'WFDE.g/cc': wave(0.5),
      'WPRE.bar': wave(200),
      'YW.': wave(0.1),
      ...columns(pass),
    };
    doc = withLog(doc, Object.fromEntries(Object.entries(all).filter(([, values]) => values)), kind);
  });
  return { ...doc, well: { ...doc.well, name: well } };
}

export const passesIn = (doc) => passesOf(doc, doc.surveys.at(-1).id);
export const passIds = (doc, kind?: string) =>
  passesIn(doc).flatMap((pass) => (pass.kind === (kind ?? pass.kind) ? pass.id : []));

/** "Up 2 / WFDE" */
export const pathOf = (doc, { containerId, mnemonic }) =>
  `${containerName(getById(doc.containers, containerId))} / ${mnemonic}`;
export const idOf = (doc, path: string) => viewsOf(doc).find((view) => pathOf(doc, view) === path).id;

/** Every channel's meaning and samples, by its path. */
export const contentsOf = (doc) =>
  Object.fromEntries(viewsOf(doc).map((view) => [pathOf(doc, view), [view.quantity, view.unit, ...view.values]]));

/** Runs a function as the form does. `given` holds changes to its parameters, by name. */
export async function byHand(
  doc,
  fn,
  paths: string[],
  { given = {}, passes = undefined, setup = {}, ...request } = {},
) {
  const slots = paths.map((path) => idOf(doc, path));
  const parameters = fitParameters([], parametersOf(fn, findInput(doc, slots[0]))).map((one) => ({
    ...one,
    ...given[one.name],
  }));
  const targets = passes?.map((id) => inPass(doc, slots, id)) ?? [besideFirst(doc, slots)];
  const whole = { slots, parameters, output: null, passAbsent: false, ...setup };
  const { skipped, store } = await runStep(
    doc,
    fn,
    { overwrite: false, targets, ...request, setup: whole },
    ENGINE,
    {},
  );
  if (skipped[0]) throw new Error(skipped[0].reason);
  return store(doc);
}

/** As it comes back from its file. */
export const recipeOf = (doc, formulas = FORMULAS) =>
  parseRecipe(recipeText(makeRecipe(doc, doc.surveys[0].id, formulas)), 'test');

/** Plans and applies, with the failures of all steps in one list. */
export async function applied(recipe, doc, request = {}, { formulas = [], libraries = [] } = {}) {
  const toolbox = {
    functions: [...libraries, ...formulas.map(formulaFunction), ...EDITS],
    formulas,
    userMnemonics: doc.mnemonics,
  };
  const whole = { recipe, surveyId: doc.surveys.at(-1).id, answers: {}, ...request };
  const plan = planRecipe(doc, whole, toolbox);
  const { store, steps, notes } = await applyRecipe(doc, whole, toolbox, {});
  const open = plan.questions.filter(({ chosen }) => chosen === undefined);
  return {
    doc: store(doc),
    plan,
    open,
    notes,
    reasons: steps.flatMap(({ failures }) => failures.map(({ reason }) => reason)),
  };
}
