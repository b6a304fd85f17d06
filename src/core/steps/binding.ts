import { WELL_DATA_ID, type AnyDocument } from '../document/model';
import { findById, getById, isPass, locationOf } from '../document/queries';
import { findChannel, scopeOf } from '../document/scopes';
import { findInput, type ChannelView } from '../document/views';
import { UserError } from '../errors';
import type { KnownFunction, Signature } from '../functions/function';
import { fitParameters, isSameParameter, type ParameterValue } from '../functions/setup';
import { inputAt, misfit } from '../functions/slots';
import { isBuiltIn } from '../functions/source';
import { sameMnemonic } from '../mnemonics';
import { downstreamOf } from './graph';
import { callOf } from './outputs';
import { parameterSlotsOf, setupOf, type FunctionStep, type Run } from './step';

/** For each input of `now`, its slot in `before`. An input is known by its name where the function gives it one. */
function earlierSlots(before: Signature, now: Signature): number[] {
  return now.inputs.map(({ name }, slot) => {
    if (name === undefined) return slot;
    const named = before.inputs.findIndex((old) => sameMnemonic(old.name ?? '', name));
    // A library that is rebuilt with names for its inputs keeps its channels.
    return named < 0 && before.inputs[slot] && before.inputs[slot].name === undefined ? slot : named;
  });
}

/** One of several results is known by its mnemonic. It is -1 where the function no longer gives it. */
function outputNow(before: Signature, now: Signature, { outputIndex }: Run): number | undefined {
  const { mnemonic } = before.outputs?.[outputIndex ?? 0] ?? {};
  if (mnemonic === undefined || (!now.outputs && !outputIndex)) return outputIndex;
  return (now.outputs ?? []).findIndex((output) => sameMnemonic(output.mnemonic, mnemonic));
}

/** A step as it stands with today's version of its function. */
export function refit<S extends FunctionStep>(step: S, { source, signature }: KnownFunction = step): S {
  // A built-in function never changes, and its parameters are in the terms of each input.
  if (isBuiltIn(source)) return step;
  const earlier = earlierSlots(step.signature, signature);
  const runs = step.runs.map((run) => ({
    ...run,
    slots: earlier.map((slot) => run.slots[slot] ?? null),
    deletedSlots: run.deletedSlots?.map((slot) => earlier.indexOf(slot)),
    ...(run.parameterSlots && {
      parameterSlots: parameterSlotsOf(fitParameters(setupOf(step, run).parameters, signature.parameters)),
    }),
    outputIndex: outputNow(step.signature, signature, run),
  }));
  const parameters = fitParameters(step.parameters, signature.parameters);
  return { ...step, source, signature, parameters, runs, passAbsent: step.passAbsent && signature.acceptsAbsent };
}

/** What the user had set and a new version of the function no longer takes, if anything. */
export function lostInRefit(stored: FunctionStep, fitted: FunctionStep): string | undefined {
  const [before, after] = [stored, fitted].map((step) => setupOf(step).parameters);
  const given = ({ value, zones = {}, channelId }: ParameterValue): string =>
    JSON.stringify([channelId ?? value, Object.entries(zones)]);
  const lost = before!.find(
    (old, i) =>
      given(old) !== JSON.stringify([stored.signature.parameters[i]?.default, []]) &&
      !after!.some((now) => isSameParameter(old, now) && given(now) === given(old)),
  );
  if (lost) return `The value given for ${lost.name} no longer fits the function.`;
  return stored.passAbsent && !fitted.passAbsent ? 'The function no longer takes absent samples.' : undefined;
}

/** What a slot belongs to. It has runs where it is a step of the document. */
export type SlotOwner = Pick<FunctionStep, 'signature'> & Partial<Pick<FunctionStep, 'runs'>>;

/** Tells why a channel cannot go in a slot, if it cannot. */
export function slotChecker(
  doc: AnyDocument,
  { signature, runs = [] }: SlotOwner,
): (slot: number, channel: ChannelView<unknown>) => string | undefined {
  const results = runs.flatMap(({ resultId }) => resultId ?? []);
  const fed = new Set([...results, ...downstreamOf(doc, results)]);
  return (slot, channel) => {
    const input = inputAt(signature, slot);
    if (!input) return 'does not exist';
    const isCycle = fed.has(channel.id) && !runs.some(({ slots }) => slots[slot] === channel.id);
    const cycle = `cannot take ${channel.mnemonic}, which comes from this function's own result; that would make a cycle`;
    return misfit(input, channel) ?? (isCycle ? cycle : undefined);
  };
}

function namesakeIn(doc: AnyDocument, passId: string, input: ChannelView<unknown>): string | undefined {
  const isIndex = !findById(doc.channels, input.id);
  if (isIndex) {
    const isAlike = ({ containerId, index }: AnyDocument['frames'][number]): boolean =>
      containerId === passId && sameMnemonic(index.mnemonic, input.mnemonic);
    return doc.frames.find(isAlike)?.id;
  }
  // Where each sampling has a channel of that name, take the one that holds the same place among them.
  const samplingsOf = (containerId: string): (string | null)[] => [
    ...new Set(doc.frames.flatMap((frame) => (frame.containerId === containerId ? [frame.name] : []))),
  ];
  const sampling = samplingsOf(passId)[samplingsOf(input.containerId).indexOf(scopeOf(doc, input).sampling)] ?? null;
  const inScope = (one: string | null): string | undefined =>
    findChannel(doc, { containerId: passId, sampling: one }, input.mnemonic)?.id;
  return inScope(sampling) ?? inScope(null);
}

/**
 * What stands for one of `slots` in another pass. An input from the first input's pass is matched by mnemonic there,
 * and then in the well data; one from anywhere else, such as a deviation survey, serves every pass.
 */
export function slotInPass(doc: AnyDocument, slots: Run['slots'], slot: number, passId: string): string | null {
  const [first, input] = [slots[0], slots[slot]].map((id) => findInput(doc, id));
  if (!input) return null;
  const isOfHome = input.containerId === first?.containerId && isPass(getById(doc.containers, input.containerId));
  if ((slot > 0 && !isOfHome) || input.containerId === passId) return input.id;
  return namesakeIn(doc, passId, input) ?? (slot > 0 ? namesakeIn(doc, WELL_DATA_ID, input) : undefined) ?? null;
}

/** One of the places where a step runs. Finding its inputs may fail, which skips that place alone. */
export interface Target {
  readonly name: string;
  readonly containerId: string;
  readonly slots: () => Run['slots'];
  /** Where this is left out, the channels that the setup's parameters follow are matched by mnemonic. */
  readonly parameterSlots?: () => Run['parameterSlots'];
  readonly settings?: Run['settings'];
}

export function inPass(doc: AnyDocument, slots: Run['slots'], passId: string): Target {
  const match = (id: string | null, slot: number): string => {
    const found = slotInPass(doc, slots, slot, passId);
    if (found === null) throw new UserError(`It has no channel ${findInput(doc, id)?.mnemonic ?? ''}.`);
    return found;
  };
  return { name: locationOf(doc, passId), containerId: passId, slots: () => slots.map(match) };
}

/** Beside the first of `slots`. */
export function besideFirst(doc: AnyDocument, slots: Run['slots']): Target {
  const first = findInput(doc, slots[0]);
  if (!first) throw new UserError('Input 1 is empty. Choose a channel for it.');
  const { containerId, mnemonic } = first;
  return { name: `${locationOf(doc, containerId)} / ${mnemonic}`, containerId, slots: () => slots };
}

/** Gives one run other inputs. In the step's other passes, each input that changed follows by its mnemonic. */
export function rebind(doc: AnyDocument, step: FunctionStep, runId: string, slots: Run['slots']): FunctionStep {
  const own = getById(step.runs, runId);
  const before = own.slots;
  const problemOf = slotChecker(doc, step);
  slots.forEach((id, slot) => {
    const input = id === before[slot] ? undefined : findInput(doc, id);
    const problem = input && problemOf(slot, input);
    if (problem) throw new UserError(`Input ${slot + 1} ${problem}.`);
  });
  const runs = step.runs.map((run) => {
    const bound = slots.map((id, slot) => {
      if (callOf(run) === callOf(own)) return id;
      return id === before[slot] ? (run.slots[slot] ?? null) : slotInPass(doc, slots, slot, run.containerId);
    });
    return { ...run, slots: bound };
  });
  return { ...step, runs };
}
