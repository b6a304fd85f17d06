import { resolve } from 'node:path';
import { UserError } from '@core/errors';
import { namesakeKey } from '@core/mnemonics';
import { questionKey, type Answers, type Question, type QuestionKind } from '@core/recipes/apply/questions';
import { namedPassesIn } from '@core/recipes/apply/passes';
import { RECIPE_DEPTHS } from '@core/recipes/apply/zones';
import { inputsOfStep, zonesOfStep, type Recipe } from '@core/recipes/recipe';
import type { ApplyFlags } from './flags';

const MOST_OFFERED = 8;

/** All that `--map` can name. */
function subjectsOf(recipe: Recipe): (readonly [QuestionKind, string])[] {
  const { steps } = recipe;
  const inputs = steps.flatMap(inputsOfStep).filter(({ step, isIndex }) => step === undefined && !isIndex);
  return [
    ...inputs.map(({ mnemonic }) => ['input', namesakeKey(mnemonic)] as const),
    ...steps.flatMap(zonesOfStep).map((name) => ['zone', name] as const),
    ...namedPassesIn(recipe).map((names) => ['passes', names] as const),
    ...steps.flatMap(({ function: fn }) => (fn.kind === 'library' ? [['library', fn.file] as const] : [])),
  ];
}

export function answersFrom(recipe: Recipe, { map = [], recipeDepths }: ApplyFlags): Answers {
  const subjects = subjectsOf(recipe);
  const answers: Record<string, string> = recipeDepths ? { [questionKey('depths', '')]: RECIPE_DEPTHS } : {};
  for (const [name, other] of map) {
    const named = subjects.filter(([, subject]) => namesakeKey(subject) === namesakeKey(name));
    if (named.length === 0) {
      const known = [...new Set(subjects.map(([, subject]) => `"${subject}"`))].join(', ');
      throw new UserError(`--map names "${name}", which the recipe does not use. It uses ${known || 'nothing'}.`);
    }
    for (const [kind, subject] of named)
      answers[questionKey(kind, subject)] = kind === 'library' ? resolve(other) : other;
  }
  return answers;
}

/** How to answer a question on the command line. */
export function adviceFor({ kind, subject, text, choices }: Question): string {
  if (kind === 'depths') return `${text}, are not used. Give this well's zones with --zones, or add --recipe-depths.`;
  if (kind === 'library') {
    const standIn = choices.length > 0 ? ` To run another in its place, add --map "${subject}=PATH".` : '';
    return `${text} was not opened. If you trust it, name it with --trust.${standIn}`;
  }
  const values = choices.map(({ value }) => `"${value}"`);
  const offered = values.slice(0, MOST_OFFERED).join(', ') + (values.length > MOST_OFFERED ? ', …' : '');
  const remedy =
    values.length > 0
      ? `Add --map "${subject}=OTHER", with one of ${offered}.`
      : 'Add its file with --well-data, or correct a unit with --unit.';
  return `${text} has no match. ${remedy}`;
}
