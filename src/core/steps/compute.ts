import type { IndexedCurve } from '../curve';
import { madeFrame } from '../depth/made-frames';
import { frameFor } from '../document/frames';
import { mergeHistories, revisionOf } from '../document/history';
import type { Frame, Version, WellDocument } from '../document/model';
import { getById } from '../document/queries';
import type { ChannelView } from '../document/views';
import { UserError } from '../errors';
import type { RunCounts } from '../functions/counts';
import type { RunControl, UserFunction } from '../functions/function';
import { runOutputs, type Output, type RunResult } from '../functions/run';
import { quantityNoun } from '../quantities';
import { entryOf, readingOf } from '../runs/entry';
import { keepOutside } from '../runs/keep-outside';
import { cautionsBefore, parameterCautions } from '../runs/parameter-cautions';
import { prepareRun, type ComputeOptions } from '../runs/prepare';
import { recordOf } from './basis';
import { callOf } from './outputs';
import type { FunctionStep, Run } from './step';

/** The outcome of one run, which is not in the document yet. */
export interface Computed {
  readonly stepId: string;
  readonly runId: string;
  readonly inputs: readonly ChannelView[];
  /** The channels that parameters followed. */
  readonly followed: readonly ChannelView[];
  readonly output: Output;
  readonly version: Version;
  readonly frame: Frame;
  readonly counts: RunCounts;
  /** All that the user should know of it, with `notes`. */
  readonly cautions: readonly string[];
  /** What only the run itself could tell. */
  readonly notes: readonly string[];
  /** The function's other results. */
  readonly others: readonly IndexedCurve[];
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
  const prepared = prepareRun(doc, step, run, fn, options);
  const { inputs, output, request } = prepared;
  const first = inputs[0]!;
  const followed = prepared.followed.filter((channel) => channel !== undefined);
  const call = (): Promise<RunResult[]> => runOutputs(fn, request, { unitSystem: doc.unitSystem, ...control });
  const read = [...inputs, ...followed].map((channel) => readingOf(doc, channel));
  const key = [callOf(run), read, step.parameters, request.reach, recordOf(step, request)];
  const results = await ((fn.signature.outputs?.length ?? 1) > 1 ? calledOnce(options, key, call) : call());
  const result = results[run.outputIndex ?? 0]!;
  const { curve, counts } = result;
  if (step.overwrites && curve.quantity !== first.quantity) {
    throw new UserError(
      `The result is ${quantityNoun(curve.quantity)} and ${first.mnemonic} is ${quantityNoun(first.quantity)}. ` +
        'Add the result as a new channel.',
    );
  }

  const notes = [...result.notes, ...parameterCautions(doc, prepared, counts)];
  const entry = entryOf(doc, step, fn, prepared, { ...result, notes });
  const partial = step.overwrites && request.reach && keepOutside(first, curve, request.reach);
  const { quantity, unit, values, index } = partial || curve;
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
    isInternal: (fn.kind === 'row' && !partial) || quantity !== first.quantity || first.isInternal,
    history: [...mergeHistories([...inputs, ...followed]), entry],
  };
  const cautions = [...new Set([...cautionsBefore(doc, fn, prepared), ...notes])];
  const others = results.flatMap((other) => (other === result ? [] : other.curve));
  return { stepId: step.id, runId: run.id, inputs, followed, output, version, frame, counts, cautions, notes, others };
}
