import type { AnyDocument } from '../../document/model';
import { keyOf, layersUnder, positionOf, runAt, type Layer } from '../../steps/graph';
import { callOf } from '../../steps/outputs';
import { getById } from '../../document/queries';
import type { FunctionStep, Run } from '../../steps/step';

/** One call of a step's function. It has a run for each result that is still there. */
export interface Call {
  readonly id: string;
  readonly step: FunctionStep;
  readonly runs: readonly [Run, ...Run[]];
}

export function callsOf(step: FunctionStep): Call[] {
  const made = step.runs.filter(({ resultId }) => resultId !== null);
  return [...new Set(made.map(callOf))].map((id) => ({
    id,
    step,
    runs: made.filter((run) => callOf(run) === id) as [Run, ...Run[]],
  }));
}

/** The ids of every call that a call's inputs come from, directly or not. */
function callsUnder(doc: AnyDocument, { step, runs: [run] }: Call): Set<string> {
  const channel = getById(doc.channels, run.resultId);
  const own = { channelId: channel.id, position: positionOf(channel, step.id) };
  const reached = new Map<string, Layer>(layersUnder(doc, own).map((layer) => [keyOf(layer), layer]));
  for (const layer of reached.values()) for (const one of layersUnder(doc, layer, false)) reached.set(keyOf(one), one);
  const runs = [...reached.values()].flatMap((layer) => runAt(doc, layer)?.run ?? []);
  return new Set(runs.map(callOf));
}

/**
 * The calls in batches, each of one step and after all that it reads. That is not always the order in which the
 * steps were made: a result reads its input with whatever was put on top of that later.
 */
export function inRunningOrder(doc: AnyDocument, calls: readonly Call[]): Call[][] {
  const under = new Map(calls.map((call) => [call, [...callsUnder(doc, call)]]));
  const batches: Call[][] = [];
  for (let rest = calls; rest.length > 0;) {
    const waiting = new Set(rest.map(({ id }) => id));
    const ready = rest.filter((call) => !under.get(call)!.some((id) => waiting.has(id)));
    const unready = new Set(rest.flatMap((call) => (ready.includes(call) ? [] : [call.step])));
    const { step } = ready.find((call) => !unready.has(call.step)) ?? ready[0] ?? rest[0]!;
    const batch = (ready.length > 0 ? ready : rest).filter((call) => call.step === step);
    batches.push(batch);
    rest = rest.filter((call) => !batch.includes(call));
  }
  return batches;
}
