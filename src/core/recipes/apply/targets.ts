import type { Container } from '../../document/model';
import { containerName, getById, isPass } from '../../document/queries';
import { UserError } from '../../errors';
import type { FunctionSettings, Signature } from '../../functions/function';
import { inputAt } from '../../functions/slots';
import { sameMnemonic } from '../../mnemonics';
import { countOf } from '../../numbers';
import { reasonToSkip, type Skipped } from '../../steps/draft';
import type { RecipeInput, RecipeStep } from '../recipe';
import { containerOf, NotMadeHere, slotsFor } from './inputs';
import { passesFor, passFor } from './passes';
import type { Progress } from './progress';
import type { Site } from './site';

/** One run of a recipe's step, with a channel for each input. */
export interface BoundRun {
  readonly container: Container;
  readonly slots: string[];
  /** What the recipe has for each slot. */
  readonly inputs: readonly RecipeInput[];
  /** The channel that a parameter follows, in the order of the recipe's parameters. */
  readonly followed: readonly (string | undefined)[];
  readonly results?: readonly string[];
  readonly settings?: FunctionSettings;
}

export interface Failure extends Pick<Skipped, 'reason' | 'code'> {
  /** Undefined where the whole step fails. */
  readonly containerId?: string;
}

/** A rebuilt library may have its inputs in another order, which their names tell. */
function inOrder({ inputs, across }: RecipeStep, signature: Signature | undefined): readonly RecipeInput[] {
  if (!signature || across) return inputs;
  if (inputs.length < signature.inputs.length || !inputAt(signature, inputs.length - 1)) {
    throw new UserError(
      `The function takes ${countOf(signature.inputs.length, 'input')}, but the recipe has ${inputs.length}.`,
    );
  }
  return inputs.map((input, slot) => {
    const name = signature.inputs[slot]?.name;
    if (name === undefined || input.as === undefined) return input;
    const named = inputs.find((one) => sameMnemonic(one.as ?? '', name));
    if (!named) throw new UserError(`The function has an input ${name}, which the recipe does not give.`);
    return named;
  });
}

/** The slots that each pass gives a step that reads several. One that cannot give them is left out, and said to be. */
function slotsAcross(site: Site, progress: Progress, step: RecipeStep): Map<string, string[]> {
  const { passes = [], inputs = [] } = step.across ?? {};
  const slots = new Map<string, string[]>();
  const lacks: [Container, string][] = [];
  for (const pass of passesFor(site, passes, true)) {
    try {
      slots.set(pass.id, slotsFor(site, progress, inputs, pass.id));
    } catch (error) {
      lacks.push([pass, reasonToSkip(error).reason]);
    }
  }
  if (step.across && slots.size === 0)
    throw new UserError(lacks[0]?.[1] ?? 'This survey has none of the passes that it reads.');
  for (const [pass, reason] of lacks)
    site.questions.notes.add(`${step.name} goes without ${containerName(pass)}. ${reason}`);
  return slots;
}

/** Where a step runs, and where it should but cannot. Without a signature it still asks its questions. */
export function runsFor(
  site: Site,
  progress: Progress,
  step: RecipeStep,
  signature: Signature | undefined,
): { runs: BoundRun[]; failures: Failure[] } {
  const { once, inPasses, across, parameters } = step;
  const inputs = inOrder(step, signature);
  const byPass = slotsAcross(site, progress, step);
  const runs: BoundRun[] = [];
  const failures: Failure[] = [];
  const add = (container: Container, home: () => string, own: Pick<BoundRun, 'results' | 'settings'>): void => {
    try {
      const homeId = home();
      // The run's own pass comes first, and gives the result its depths.
      const groups = [...byPass].sort(([a], [b]) => Number(b === homeId) - Number(a === homeId));
      if (across && inputs.length === 0 && isPass(container) && !byPass.has(homeId)) {
        throw new UserError('It is not among the passes that the step can read.');
      }
      runs.push({
        container,
        slots: [...slotsFor(site, progress, inputs, homeId), ...groups.flatMap(([, slots]) => slots)],
        inputs: [...inputs, ...groups.flatMap(() => across!.inputs)],
        followed: parameters.map(({ channel }) => channel && slotsFor(site, progress, [channel], homeId, false)[0]),
        results: own.results,
        settings: own.settings,
      });
    } catch (error) {
      if (!(error instanceof NotMadeHere)) failures.push({ containerId: container.id, ...reasonToSkip(error) });
    }
  };
  if (once) {
    const container = getById(site.start.containers, containerOf(site, once.in, ''));
    add(container, () => (once.pass === undefined ? container.id : passFor(site, once.pass).id), once);
  }
  if (inPasses)
    for (const pass of passesFor(site, inPasses.passes, across !== undefined)) add(pass, () => pass.id, inPasses);
  return { runs, failures };
}
