import { findById } from '../document/queries';
import { messageOf, UserError } from '../errors';
import { zonesProblem } from '../well/zones';
import {
  inputsOfStep,
  RECIPE_FORMAT,
  RECIPE_VERSION,
  recipeSchema,
  zonesOfStep,
  type Recipe,
  type RecipeStep,
} from './recipe';

const LINE_WIDTH = 120;

/** JSON in which whatever fits on a line stays on one. */
function laidOut(value: unknown, indent: string, taken: number): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const items = Object.entries(value).flatMap(([key, item]) => {
    const label = isList ? '' : `${JSON.stringify(key)}: `;
    return item === undefined ? [] : label + laidOut(item, inner, inner.length + label.length);
  });
  const line = isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
  if (taken + line.length < LINE_WIDTH && !line.includes('\n')) return line;
  return `${isList ? '[' : '{'}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${isList ? ']' : '}'}`;
}

export function recipeText(recipe: Recipe): string {
  return `${laidOut(recipe, '', 0)}\n`;
}

function stepProblem({ formulas, zones }: Recipe, step: RecipeStep, number: number): string | undefined {
  const inputs = inputsOfStep(step);
  const later = inputs.find((input) => (input.step ?? 0) >= number);
  const zone = zonesOfStep(step).find((name) => !zones.some((one) => one.name === name));
  if (step.function.kind === 'formula' && !findById(formulas, step.function.id)) return 'has no formula';
  if (!step.inPasses && !step.once) return 'runs nowhere';
  if (step.inputs.length === 0 && !step.across) return 'has no input';
  if (later) return `reads step ${later.step}, which does not come before it`;
  if (step.once && !step.once.pass && step.inputs.some(({ from }) => from === 'pass')) return 'names no pass to read';
  return zone === undefined ? undefined : `names the zone ${zone}, which is not among the zones`;
}

function recipeProblem(recipe: Recipe): string | undefined {
  for (const [position, step] of recipe.steps.entries()) {
    const problem = stepProblem(recipe, step, position + 1);
    if (problem) return `Step ${position + 1}, ${step.name}, ${problem}.`;
  }
  return zonesProblem(
    recipe.zones.map((zone) => ({ ...zone, id: zone.name })),
    'metric',
  );
}

/** `name` is the file's, for messages. */
export function parseRecipe(text: string, name: string): Recipe {
  const damaged = (cause: string): UserError =>
    new UserError(`${name} is damaged. ${cause} Correct it, or save the recipe again from its project.`);
  const foreign = new UserError(`${name} is not a recipe. Make one with Functions > Save recipe, or "beryl recipe".`);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw text.includes(RECIPE_FORMAT) ? damaged(`It is not valid JSON: ${messageOf(error)}.`) : foreign;
  }
  const { format, version } = (json ?? {}) as { format?: unknown; version?: unknown };
  if (format !== RECIPE_FORMAT) throw foreign;
  if (typeof version === 'number' && version > RECIPE_VERSION) {
    throw new UserError(
      `${name} is a recipe of version ${version}, and this Beryl reads version ${RECIPE_VERSION}. Update Beryl.`,
    );
  }
  const { data, error } = recipeSchema.safeParse(json);
  if (!data) {
    const { path, message } = error.issues[0]!;
    const place = path.map((part) => (typeof part === 'number' ? part + 1 : String(part))).join(' > ');
    throw damaged(`${place && `At ${place}: `}${message}.`);
  }
  const problem = recipeProblem(data);
  if (problem) throw damaged(problem);
  return data;
}
