import { storedUnit, type Meaning } from '../curve';
import { madeFrame } from '../depth/made-frames';
import { frameFor, placementOf } from '../document/frames';
import { mergeHistories, revisionOf, stamp, type RunEntry } from '../document/history';
import type { AnyDocument, Frame, Version, WellDocument } from '../document/model';
import { findById, getById, locationOf } from '../document/queries';
import type { ChannelView } from '../document/views';
import { UserError } from '../errors';
import type { RunCounts } from '../functions/counts';
import { conversionBetween, crossingLike, crossingOf } from '../functions/crossing';
import type { ParameterSpec, RunControl, UserFunction } from '../functions/function';
import { formatValue, parameterUnit, withUnit } from '../functions/parameters';
import { parametersOf, runOutputs, type RunRequest, type RunResult, type Output } from '../functions/run';
import { outputOf, overwriteProblem } from '../functions/setup';
import { inputAt, misfit } from '../functions/slots';
import { namesakeKey, type MnemonicDefinition } from '../mnemonics';
import { isUnconverted, quantityNoun } from '../quantities';
import { internalUnit } from '../units/units';
import { basisOf, recordOf } from './basis';
import { cautionsOf } from './cautions';
import { inputsOf } from './graph';
import { callOf, forOutput, requireOutputExists } from './outputs';
import type { FunctionStep, Run } from './step';

export interface ComputeOptions {
  readonly userMnemonics: readonly MnemonicDefinition[];
  /** For each input, the channel whose unit it takes, where the step's first pass is in another document. */
  readonly unitModels?: readonly Meaning[];
}

/** The outcome of one run, which is not in the document yet. */
export interface Computed {
  readonly stepId: string;
  readonly runId: string;
  readonly inputs: readonly ChannelView[];
  readonly output: Output;
  readonly version: Version;
  readonly frame: Frame;
  readonly counts: RunCounts;
  readonly cautions: readonly string[];
}

/** The same input in the step's first pass that can run. Every pass reaches the function in the unit of that one. */
export function unitModelOf(doc: AnyDocument, step: FunctionStep, slot: number, input: Meaning): Meaning {
  const kept = step.unitModels?.find(({ mnemonic }) => namesakeKey(mnemonic) === namesakeKey(input.mnemonic));
  if (kept && conversionBetween(input, kept)) return kept;
  for (const run of step.runs) {
    const model = inputsOf(doc, step, run)[slot];
    const isUsable = model && storedUnit(model) && !misfit(inputAt(step.signature, slot)!, model);
    if (isUsable && namesakeKey(model.mnemonic) === namesakeKey(input.mnemonic)) return model;
  }
  return input;
}

function requireInputs(doc: WellDocument, step: FunctionStep, run: Run): ChannelView[] {
  return inputsOf(doc, step, run).map((input, slot) => {
    if (input) return input;
    const { name } = inputAt(step.signature, slot) ?? {};
    const which = `Input ${slot + 1} of ${step.name}${name === undefined ? '' : `, ${name},`}`;
    const cause = findById(doc.channels, run.slots[slot]) ? "is the step's own result" : 'is empty';
    throw new UserError(`${which} ${cause}. Choose a channel for it.`);
  });
}

function requireOutput(step: FunctionStep, run: Run, first: ChannelView, options: ComputeOptions): Output {
  const { signature } = step;
  if (step.overwrites) {
    const problem = overwriteProblem(signature, first, options.userMnemonics);
    if (problem) throw new UserError(`${problem} Add the result as a new channel.`);
    if ((run.resultId ?? first.id) === first.id) return { mnemonic: first.mnemonic, quantity: first.quantity };
    throw new UserError(
      `The first input of ${step.name} is no longer the channel that it overwrites. Put it first again.`,
    );
  }
  const output = outputOf(step.output, signature, first, options.userMnemonics);
  if (output) return output;
  throw new UserError(
    `${signature.name} forces the mnemonic ${signature.outputMnemonic}, which is not defined. Say what it measures.`,
  );
}

/** An edit's parameters are in the terms of its input: a window of 2 m must not become 2 hours at a station. */
function requireSameTerms({ parameters }: FunctionStep, specs: readonly ParameterSpec[]): void {
  const other = specs.find(({ quantity, fixedUnit }, i) => {
    const typed = parameters[i];
    const isOtherLabel = isUnconverted(quantity) && (typed?.unit ?? fixedUnit?.symbol) !== fixedUnit?.symbol;
    return quantity !== typed?.quantity || isOtherLabel;
  });
  if (other || specs.length !== parameters.length) {
    const name = other?.name ?? 'A parameter';
    throw new UserError(`${name} would be in another kind of unit here. Run it on this channel by itself.`);
  }
}

/** By the options of a job, so that a function with several results is called once for them all. */
const callsOfJobs = new WeakMap<ComputeOptions, Map<string, Promise<RunResult[]>>>();

function calledOnce(options: ComputeOptions, key: unknown, call: () => Promise<RunResult[]>): Promise<RunResult[]> {
  const calls = callsOfJobs.get(options) ?? new Map<string, Promise<RunResult[]>>();
  const text = JSON.stringify(key);
  callsOfJobs.set(options, calls.set(text, calls.get(text) ?? call()));
  return calls.get(text)!;
}

/** Computes one run of a step that has been refitted to `fn`, and records how. */
export async function computeRun(
  doc: WellDocument,
  step: FunctionStep,
  run: Run,
  fn: UserFunction,
  options: ComputeOptions,
  control: RunControl,
): Promise<Computed> {
  const { signature, source } = fn;
  const inputs = requireInputs(doc, step, run);
  const first = inputs[0]!;
  requireOutputExists(step, run);
  const output = requireOutput(forOutput(step, run), run, first, options);
  const specs = parametersOf(fn, first);
  if (fn.kind === 'channel') requireSameTerms(step, specs);
  const given = inputs.map((input, slot) => {
    const spec = inputAt(signature, slot);
    if (fn.kind !== 'row' || !spec || misfit(spec, input)) return input;
    return crossingLike(options.unitModels?.[slot] ?? unitModelOf(doc, step, slot, input), spec.quantity, input);
  });

  const { passAbsent } = step;
  const parameters = step.parameters.map(({ value }) => value);
  const basis = basisOf(doc, step, run);
  const record = recordOf(step, basis);
  const request: RunRequest = {
    inputs: given,
    parameters,
    output: requireOutput(step, run, first, options),
    passAbsent,
    ...basis,
  };
  const call = (): Promise<RunResult[]> => runOutputs(fn, request, { unitSystem: doc.unitSystem, ...control });
  const read = inputs.map((input) => [revisionOf(input), placementOf(getById(doc.frames, input.frameId))]);
  const hasSeveral = (signature.outputs?.length ?? 1) > 1;
  const results = await (hasSeveral ? calledOnce(options, [callOf(run), read, step.parameters, record], call) : call());
  const { curve, counts, notes } = results[run.outputIndex ?? 0]!;
  if (step.overwrites && curve.quantity !== first.quantity) {
    throw new UserError(
      `The result is ${quantityNoun(curve.quantity)} and ${first.mnemonic} is ${quantityNoun(first.quantity)}. ` +
        'Add the result as a new channel.',
    );
  }

  const entry: RunEntry = {
    ...stamp(output.mnemonic),
    kind: 'function',
    name: signature.name,
    source,
    inputs: inputs.map((input, slot) => ({
      slot: inputAt(signature, slot)!,
      mnemonic: input.mnemonic,
      location: locationOf(doc, input.containerId),
      stepId: revisionOf(input),
      placement: placementOf(getById(doc.frames, input.frameId)),
      unit: fn.kind === 'row' ? crossingOf(inputAt(signature, slot)!.quantity, given[slot]!).to.symbol : undefined,
    })),
    parameters: specs.map((spec, i) => {
      const { value, unit: chosen } = step.parameters[i]!;
      const unit = parameterUnit(spec, chosen, doc.unitSystem);
      const shown = withUnit(formatValue(value, unit), unit);
      return { name: spec.name, value, unit: internalUnit(spec.quantity).symbol, shown };
    }),
    output: fn.kind === 'row' ? output : { ...output, quantity: curve.quantity },
    passAbsent,
    counts,
    ...(Object.values(record).some(Boolean) && { basis: record }),
    ...(fn.kind === 'channel' &&
      fn.describeSettings && { details: fn.describeSettings(basis.settings, doc.unitSystem) }),
    ...(notes.length > 0 && { notes: [...notes] }),
  };
  const { quantity, unit, values, index } = curve;
  const frame =
    madeFrame(doc, first.index, index, run) ??
    frameFor(doc, getById(doc.frames, first.frameId), index, values === first.values);
  const version: Version = {
    stepId: step.id,
    frameId: frame.id,
    description: step.overwrites ? first.description : curve.description,
    quantity,
    unit,
    values,
    builtOn: step.overwrites ? revisionOf(first) : undefined,
    isInternal: fn.kind === 'row' || quantity !== first.quantity || first.isInternal,
    history: [...mergeHistories(inputs), entry],
  };
  const shown = inputs.map((input, slot) => ({ ...input, quantity: given[slot]!.quantity, unit: given[slot]!.unit }));
  const cautions = [...cautionsOf(doc, fn, shown, output), ...notes];
  return { stepId: step.id, runId: run.id, inputs, output, version, frame, counts, cautions };
}
