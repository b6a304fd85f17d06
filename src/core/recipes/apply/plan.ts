import type { WellDocument } from '../../document/model';
import { containerName, getById } from '../../document/queries';
import { findMnemonic } from '../../mnemonics';
import { groupBy } from '../../plot/tracks';
import { quantityNoun } from '../../quantities';
import type { Skipped } from '../../steps/draft';
import { Binder, type BoundStep } from './binder';
import type { Question } from './questions';
import type { RecipeRequest, Toolbox } from './site';
import type { Failure } from './targets';

export interface PlannedStep {
  /** The names of the places where it will run, and of those that have its result already. */
  readonly places: readonly string[];
  readonly doneIn: readonly string[];
  readonly problems: readonly string[];
}

/** What applying a recipe would do. */
export interface RecipePlan {
  readonly steps: readonly PlannedStep[];
  readonly questions: readonly Question[];
  readonly addedZones: readonly string[];
  readonly notes: readonly string[];
}

/** One line for each reason, with the places that it holds for. */
export function byReason(doc: WellDocument, failures: readonly Failure[]): Skipped[] {
  return groupBy(failures, ({ reason }) => reason).map((alike) => {
    const places = alike.flatMap(({ containerId }) =>
      containerId ? containerName(getById(doc.containers, containerId)) : [],
    );
    return { name: places.join(', '), reason: alike[0]!.reason, code: alike[0]!.code };
  });
}

export function noteMnemonics({ site: { recipe, questions } }: Binder, { userMnemonics }: Toolbox): void {
  for (const { mnemonic, quantity } of recipe.mnemonics) {
    const own = findMnemonic(mnemonic, userMnemonics)?.quantity ?? quantity;
    if (own === quantity) continue;
    questions.notes.add(
      `${mnemonic} is ${quantityNoun(quantity)} in the recipe, and ${quantityNoun(own)} here. Your definition is kept, and the recipe's results follow the recipe's.`,
    );
  }
}

/** Takes the results that the survey has already as this step's. */
export function adoptEarlier({ progress }: Binder, number: number, { runs }: BoundStep): string[] {
  return runs.flatMap(({ container, earlier }) =>
    (earlier?.runs ?? []).map(({ outputIndex = 0, resultId }) => {
      progress.addResult(number, outputIndex, container.id, resultId!);
      return resultId!;
    }),
  );
}

export function planRecipe(doc: WellDocument, request: RecipeRequest, toolbox: Toolbox): RecipePlan {
  const binder = new Binder(doc, request, toolbox);
  noteMnemonics(binder, toolbox);
  const steps = request.recipe.steps.map((step, position): PlannedStep => {
    const number = position + 1;
    if (request.omitted?.includes(number)) {
      binder.omit(step, number);
      return { places: [], doneIn: [], problems: [] };
    }
    const bound = binder.bind(doc, step, number);
    const due = bound.runs.filter(({ earlier }) => !earlier);
    adoptEarlier(binder, number, bound);
    for (const { container } of due) {
      for (const output of (bound.fn!.signature.outputs ?? [null]).keys())
        binder.progress.addResult(number, output, container.id, 'planned');
    }
    return {
      places: due.map(({ container }) => containerName(container)),
      doneIn: bound.runs.flatMap(({ container, earlier }) => (earlier ? containerName(container) : [])),
      problems: byReason(doc, bound.failures).map(({ name, reason }) => (name ? `${name}: ${reason}` : reason)),
    };
  });
  const { questions } = binder.site;
  return {
    steps,
    questions: questions.list,
    addedZones: binder.zones.added.map(({ name }) => name),
    notes: [...questions.notes],
  };
}
