import type { AnyDocument } from '../../document/model';
import { findById, getById, isPass } from '../../document/queries';
import { UserError } from '../../errors';
import type { FormulaDefinition } from '../../formula/definition';
import { formulaFunction } from '../../formula/formula';
import { formulaIdOf } from '../../functions/source';
import { namesakeKey, type MnemonicDefinition } from '../../mnemonics';
import { groupBy } from '../../plot/tracks';
import { refit } from '../../steps/binding';
import { isFunctionStep, isObject, type FunctionStep } from '../../steps/step';
import { passesWithChannels, passName, wellNameOf } from '../places';
import { inputsOfStep, RECIPE_FORMAT, RECIPE_VERSION, type Recipe, type RecipeStep } from '../recipe';
import { callsOf, inRunningOrder, type Call } from './calls';
import { describeLeftOut, isInReach, portableSettings, reasonToLeaveOut } from './left-out';
import { plotsOf } from './plots';
import { shapeKey, shapeOf, type Makers } from './shape';
import { recipeStep, type ShapedCall } from './step';

/** The calls of a step that go in the recipe, and a line for each part of it that does not. */
function sortOut(doc: AnyDocument, surveyId: string, step: FunctionStep): { kept: Call[]; leftOut: string[] } {
  const own = callsOf(step).filter(({ runs }) => isInReach(doc, surveyId, runs[0].containerId));
  const reasonOf = (call: Call): string => reasonToLeaveOut(doc, surveyId, call) ?? '';
  const kept = own.filter((call) => reasonOf(call) === '');
  const leftOut = groupBy(own.filter(reasonOf), reasonOf).map((calls) => {
    const results = calls.flatMap(({ runs }) => runs.map(({ resultId }) => getById(doc.channels, resultId)));
    return `${describeLeftOut(doc, surveyId, step, results)}, since ${reasonOf(calls[0]!)}`;
  });
  if (step.surveyId === surveyId && own.length === 0) leftOut.push(`${step.name}, since it has not been generated`);
  const sizeOf = (settings: object | undefined): number => Object.keys(settings ?? {}).length;
  if (kept.length > 0 && sizeOf(portableSettings(doc, step.settings)) < sizeOf(step.settings)) {
    leftOut.push(`${step.name}: what was chosen for single passes or zones`);
  }
  return { kept, leftOut };
}

function stepsOf(doc: AnyDocument, surveyId: string, calls: readonly Call[]): RecipeStep[] {
  const passes = passesWithChannels(doc, surveyId);
  const makers: Makers = new Map();
  const shown = new Set<string>();
  const steps: RecipeStep[] = [];
  const isOutside = ({ runs }: Call): boolean => !isPass(getById(doc.containers, runs[0].containerId));
  for (const batch of inRunningOrder(doc, calls)) {
    const shaped = batch.map((call): ShapedCall => ({ ...call, shape: shapeOf(doc, makers, call) }));
    for (const alike of groupBy(shaped, ({ shape }) => shapeKey(shape))) {
      const further = alike.filter(isOutside).slice(1);
      for (const group of [alike.filter((call) => !further.includes(call)), ...further.map((call) => [call])]) {
        const { step } = group[0]!;
        steps.push(recipeStep(doc, group, passes, isObject(step) && !shown.has(step.id)));
        shown.add(step.id);
        for (const { resultId, outputIndex } of step.overwrites ? [] : group.flatMap(({ runs }) => runs)) {
          makers.set(resultId!, { step: steps.length, result: outputIndex ? outputIndex + 1 : undefined });
        }
      }
    }
  }
  return steps;
}

function mnemonicsOf(doc: AnyDocument, steps: readonly RecipeStep[]): MnemonicDefinition[] {
  const names = steps.flatMap((step) => [...inputsOfStep(step), ...(step.output ? [step.output] : [])]);
  const used = new Set(names.map(({ mnemonic }) => namesakeKey(mnemonic)));
  return doc.mnemonics.filter(({ mnemonic }) => used.has(namesakeKey(mnemonic)));
}

/** A survey's steps, with those of the general well data. `inReach` holds the formulas that they may use. */
export function makeRecipe(stored: AnyDocument, surveyId: string, inReach: readonly FormulaDefinition[]): Recipe {
  const formulaOf = ({ source }: FunctionStep): FormulaDefinition | undefined => findById(inReach, formulaIdOf(source));
  const upToDate = (step: FunctionStep): FunctionStep => {
    const formula = formulaOf(step);
    if (formula || formulaIdOf(step.source) === undefined)
      return formula ? refit(step, formulaFunction(formula)) : step;
    throw new UserError(`The formula of ${step.name} is missing. Delete the step, or restore the formula.`);
  };
  const doc = { ...stored, steps: stored.steps.map((step) => (isFunctionStep(step) ? upToDate(step) : step)) };
  const parts = doc.steps.map((step) =>
    isFunctionStep(step)
      ? sortOut(doc, surveyId, step)
      : { kept: [], leftOut: [describeLeftOut(doc, surveyId, step) ?? []].flat() },
  );
  const calls = parts.flatMap(({ kept }) => kept);
  const steps = stepsOf(doc, surveyId, calls);
  return {
    format: RECIPE_FORMAT,
    version: RECIPE_VERSION,
    madeFrom: {
      well: wellNameOf(doc).slice(0, 256),
      survey: getById(doc.surveys, surveyId).name,
      passes: passesWithChannels(doc, surveyId).map(passName),
    },
    steps,
    zones: doc.zones.map(({ name, type, top, base }) => ({ name, type, top, base })),
    formulas: [...new Set(calls.flatMap(({ step }) => formulaOf(step) ?? []))],
    mnemonics: mnemonicsOf(doc, steps),
    plots: plotsOf(doc, surveyId),
    leftOut: [...new Set(parts.flatMap(({ leftOut }) => leftOut))],
  };
}
