import type { AnyDocument } from '../document/model';
import { getById } from '../document/queries';
import { findInput, type ChannelView } from '../document/views';
import { UserError } from '../errors';
import type { Setup } from '../functions/setup';
import { rebind, slotInPass } from '../steps/binding';
import { downstreamOf } from '../steps/graph';
import { callOf } from '../steps/outputs';
import { idsRead, parameterSlotsOf, sharedPart, type FunctionStep, type Run } from '../steps/step';

/** Stands for the channel that a parameter should follow in a pass that lacks it. No channel has this id. */
const NO_CHANNEL = 'no-channel';

/** Tells why a channel would make a cycle if a parameter of the step with these runs followed it, if it would. */
export function cycleChecker(
  doc: AnyDocument,
  runs: readonly Run[] = [],
): (channel: ChannelView<unknown>) => string | undefined {
  const results = runs.flatMap(({ resultId }) => resultId ?? []);
  const fed = new Set([...results, ...downstreamOf(doc, results)]);
  const read = new Set(runs.flatMap(idsRead));
  return ({ id, mnemonic }) =>
    fed.has(id) && !read.has(id)
      ? `cannot follow ${mnemonic}, which comes from this function's own result; that would make a cycle`
      : undefined;
}

/** What stands for a channel of `setup` beside other inputs, by the rule for an input. */
function besideInputs(doc: AnyDocument, setup: Setup, id: string, [firstId]: Run['slots']): string | null {
  const first = findInput(doc, firstId);
  return first ? slotInPass(doc, [setup.slots[0] ?? null, id], 1, first.containerId) : null;
}

/** The channels that a setup's parameters follow where its inputs are `slots`. */
export function parameterSlotsFor(doc: AnyDocument, setup: Setup, slots: Run['slots']): Run['parameterSlots'] {
  return parameterSlotsOf(setup.parameters)?.map((id, position) => {
    const channel = findInput(doc, id);
    const found = channel && besideInputs(doc, setup, channel.id, slots);
    if (found !== null) return found ?? id;
    throw new UserError(`It has no channel ${channel!.mnemonic} for ${setup.parameters[position]!.name} to follow.`);
  });
}

/** A step with one run's setup changed. In its other passes, each channel that changed follows by its mnemonic. */
export function withSetup(doc: AnyDocument, step: FunctionStep, runId: string, setup: Setup): FunctionStep {
  const own = getById(step.runs, runId);
  const wanted = parameterSlotsOf(setup.parameters);
  const cycleOf = cycleChecker(doc, step.runs);
  for (const { name, channelId } of setup.parameters) {
    const channel = findInput(doc, channelId);
    const cycle = channel && cycleOf(channel);
    if (cycle) throw new UserError(`${name} ${cycle}.`);
  }
  const runs = rebind(doc, step, runId, setup.slots).runs.map((run) => {
    const parameterSlots = wanted?.map((id, position) => {
      if (id === null || callOf(run) === callOf(own)) return id;
      const kept = id === own.parameterSlots?.[position] ? run.parameterSlots?.[position] : undefined;
      // A channel that the pass lacked may be there by now.
      return kept && findInput(doc, kept) ? kept : (besideInputs(doc, setup, id, run.slots) ?? kept ?? NO_CHANNEL);
    });
    return { ...run, parameterSlots };
  });
  return { ...step, ...sharedPart(setup), runs };
}
