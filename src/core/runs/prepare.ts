import { storedUnit, type Meaning } from '../curve';
import type { AnyDocument, WellDocument } from '../document/model';
import { findById } from '../document/queries';
import type { ChannelView } from '../document/views';
import { UserError } from '../errors';
import { conversionBetween, crossingLike } from '../functions/crossing';
import type { ParameterSpec, UserFunction } from '../functions/function';
import { reachOf } from '../functions/limit';
import { parametersOf, type Output, type RunRequest } from '../functions/run';
import { outputOf, overwriteProblem } from '../functions/setup';
import { inputAt, misfit } from '../functions/slots';
import { namesakeKey, type MnemonicDefinition } from '../mnemonics';
import { isUnconverted } from '../quantities';
import { basisOf, type Basis } from '../steps/basis';
import { inputsOf } from '../steps/graph';
import { forOutput, requireOutputExists } from '../steps/outputs';
import type { FunctionStep, Run } from '../steps/step';
import { requireFollowed, variationsOf } from './variations';

export interface ComputeOptions {
  readonly userMnemonics: readonly MnemonicDefinition[];
  /** Where the step's first pass is in another document: its inputs, and then the channels that it followed. */
  readonly unitModels?: readonly Meaning[];
}

/** All that one run reads, ready for the function. */
export interface Prepared {
  readonly inputs: readonly ChannelView[];
  /** For each parameter. */
  readonly followed: readonly (ChannelView | undefined)[];
  readonly specs: readonly ParameterSpec[];
  /** This run's result, where the request has the function's first. */
  readonly output: Output;
  readonly request: RunRequest & Basis;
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

/** Gathers one run of a step that has been refitted to `fn`. */
export function prepareRun(
  doc: WellDocument,
  step: FunctionStep,
  run: Run,
  fn: UserFunction,
  options: ComputeOptions,
): Prepared {
  const inputs = requireInputs(doc, step, run);
  const first = inputs[0]!;
  requireOutputExists(step, run);
  const output = requireOutput(forOutput(step, run), run, first, options);
  const specs = parametersOf(fn, first);
  if (fn.kind === 'channel') requireSameTerms(step, specs);
  const given = inputs.map((input, slot) => {
    const spec = inputAt(fn.signature, slot);
    if (fn.kind !== 'row' || !spec || misfit(spec, input)) return input;
    return crossingLike(options.unitModels?.[slot] ?? unitModelOf(doc, step, slot, input), spec.quantity, input);
  });
  const followed = requireFollowed(doc, step, run);
  const request = {
    inputs: given,
    parameters: step.parameters.map(({ value }) => value),
    variations: variationsOf(doc, step, specs, followed, options.unitModels),
    reach: reachOf(step.limit, doc.zones),
    output: requireOutput(step, run, first, options),
    passAbsent: step.passAbsent,
    ...basisOf(doc, step, run),
  };
  return { inputs, followed, specs, output, request };
}
