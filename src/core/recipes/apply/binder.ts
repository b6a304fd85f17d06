import { summarise } from '../../curve';
import type { WellDocument } from '../../document/model';
import { containerName } from '../../document/queries';
import { findInput } from '../../document/views';
import type { ParameterSpec, UserFunction } from '../../functions/function';
import { summariseInput } from '../../functions/run';
import type { Setup } from '../../functions/setup';
import { isIndexQuantity } from '../../quantities';
import { reasonToSkip } from '../../steps/draft';
import type { FunctionStep } from '../../steps/step';
import type { Call } from '../make/calls';
import { passesWithChannels } from '../places';
import type { RecipeStep } from '../recipe';
import { EarlierRuns } from './earlier';
import { FunctionMatch } from './functions';
import { givenFor, parametersFor } from './parameters';
import { EVERYWHERE, Progress } from './progress';
import { Questions } from './questions';
import type { RecipeRequest, Site, Toolbox } from './site';
import { runsFor, type BoundRun, type Failure } from './targets';
import { unitModelsFor } from './units';
import { ZoneMatch } from './zones';

export interface ReadyRun extends BoundRun {
  readonly setup: Setup;
  /** The survey's own call that has done this already. */
  readonly earlier: Call | undefined;
}

/** A recipe's step in the terms of a survey. */
export interface BoundStep {
  readonly fn?: UserFunction;
  readonly runs: readonly ReadyRun[];
  readonly failures: readonly Failure[];
  readonly unitModels?: FunctionStep['unitModels'];
}

/** While a recipe is only planned, a result is not in the document, and is taken to be as the recipe has it. */
function specsFor(
  doc: WellDocument,
  fn: UserFunction,
  { slots, inputs, container }: BoundRun,
): readonly ParameterSpec[] {
  if (fn.kind === 'row') return fn.signature.parameters;
  const first = findInput(doc, slots[0]);
  const index = { isTime: container.kind === 'station', min: 0, max: 1, rows: 2 };
  return fn.parametersFor(first ? summariseInput(first, summarise(first.index.values)) : { ...inputs[0]!, index });
}

/** A window of 2 m has no meaning at a station, where the same parameter is a time. */
function isOfOtherIndex({ parameters }: RecipeStep, specs: readonly ParameterSpec[]): boolean {
  return specs.some(({ name, quantity }) => {
    const given = parameters.find((one) => one.name === name)?.quantity ?? quantity;
    return given !== quantity && [given, quantity].every((one) => one !== 'any' && isIndexQuantity(one));
  });
}

/** Binds a recipe's steps to a survey, one after another. Planning and applying share it, so they cannot disagree. */
export class Binder {
  readonly site: Site;
  readonly progress = new Progress();
  readonly zones: ZoneMatch;
  readonly functions: FunctionMatch;
  private readonly earlier: EarlierRuns;

  constructor(start: WellDocument, { recipe, surveyId, passIds, answers }: RecipeRequest, toolbox: Toolbox) {
    const passes = passesWithChannels(start, surveyId).filter(({ id }) => passIds?.includes(id) ?? true);
    this.site = { recipe, start, surveyId, passes, questions: new Questions(answers) };
    this.zones = new ZoneMatch(this.site);
    this.functions = new FunctionMatch(this.site, toolbox);
    this.earlier = new EarlierRuns(this.site);
  }

  /** `number` is counted from 1, and `doc` holds the results of the steps before. */
  bind(doc: WellDocument, step: RecipeStep, number: number): BoundStep {
    const whole: Failure[] = [];
    const attempt = <Result>(work: () => Result): Result | undefined => {
      try {
        return work();
      } catch (error) {
        return void whole.push(reasonToSkip(error));
      }
    };
    const fn = attempt(() => this.functions.functionFor(step.function));
    const limit = attempt(() => this.zones.limitOf(step));
    const found = attempt(() => runsFor(this.site, this.progress, step, fn?.signature));
    if (fn) attempt(() => this.zones.requireTypes(fn.signature));
    const bound =
      fn && found && whole.length === 0 ? attempt(() => this.fillIn(doc, step, fn, found.runs, limit)) : undefined;
    const failures = bound ? found!.failures : whole.slice(0, 1);
    for (const { containerId = EVERYWHERE } of failures) this.progress.addFailure(number, step, containerId);
    return { runs: [], ...bound, failures };
  }

  /** What reads the step's result cannot run. A channel that it would have overwritten is read as it is. */
  omit(step: RecipeStep, number: number): void {
    this.progress.addFailure(number, { ...step, overwrites: false }, EVERYWHERE);
  }

  private fillIn(
    doc: WellDocument,
    step: RecipeStep,
    fn: UserFunction,
    all: readonly BoundRun[],
    limit: Setup['limit'],
  ): Omit<BoundStep, 'failures'> {
    const suited = all.filter((run) => !isOfOtherIndex(step, specsFor(doc, fn, run)));
    const unsuited = all.flatMap((run) => (suited.includes(run) ? [] : containerName(run.container))).join(', ');
    if (unsuited)
      this.site.questions.notes.add(
        `${step.name} does not run in ${unsuited}, since a length cannot stand for a time.`,
      );
    if (!suited[0]) return { fn, runs: [] };
    const specs = specsFor(doc, fn, suited[0]);
    const values = parametersFor(this.site, this.zones, step, specs);
    const positions = givenFor(step, specs).map((given) => step.parameters.indexOf(given!));
    const { output = null, passAbsent = false, settings } = step;
    const setups = suited.map(({ slots, followed }): Setup => {
      const channelIds = positions.map((position) => followed[position]);
      const parameters = values.map((value, i) => (channelIds[i] ? { ...value, channelId: channelIds[i] } : value));
      return { slots, parameters, output, passAbsent, settings, limit };
    });
    const unitModels = unitModelsFor(doc, step, fn, suited);
    const runs = suited.map((run, i) => ({
      ...run,
      setup: setups[i]!,
      earlier: this.earlier.claim(step, fn, run.container, setups[i]!),
    }));
    return { fn, runs, unitModels };
  }
}
