import type { AnyDocument, Channel, FunctionObject } from './model';
import { slotProblem } from './objects';

export interface DropOutcome {
  readonly slots: (string | null)[];
  /** The slots that took a channel. */
  readonly filled: number[];
  /** A sentence for each channel that found no place. */
  readonly refusals: string[];
}

const MOST_REASONS = 3;

/** Drops channels on one slot of an object, replacing what it held. */
export function dropOnSlot(
  doc: AnyDocument,
  object: Pick<FunctionObject, 'signature' | 'setup' | 'result'>,
  slot: number,
  channels: readonly Channel<unknown>[],
): DropOutcome {
  const slots = [...object.setup.slots];
  const [channel] = channels;
  const problem =
    channel && channels.length === 1
      ? slotProblem(doc, object, slot, channel)
      : 'takes one channel; drop several on the function itself';
  if (problem) return { slots, filled: [], refusals: [`Input ${slot + 1} ${problem}.`] };
  slots[slot] = channel!.id;
  return { slots, filled: [slot], refusals: [] };
}

/** Drops channels on an object: each takes the first free slot that it fits. */
export function dropOnObject(
  doc: AnyDocument,
  object: FunctionObject,
  channels: readonly Channel<unknown>[],
): DropOutcome {
  const slots = [...object.setup.slots];
  const filled: number[] = [];
  const freeSlots = (): number[] => slots.flatMap((id, slot) => (id === null ? [slot] : []));
  const place = (candidates: readonly Channel<unknown>[], mayTake: (slot: number) => boolean): Channel<unknown>[] =>
    candidates.filter((channel) => {
      const slot = freeSlots().find((free) => mayTake(free) && !slotProblem(doc, object, free, channel));
      if (slot === undefined) return true;
      slots[slot] = channel.id;
      filled.push(slot);
      return false;
    });

  // With several channels, a slot that takes anything must not take the one that another slot needs.
  const isParticular = (slot: number): boolean =>
    channels.length > 1 && object.signature.inputs[slot]?.quantity !== 'any';
  const refusals = place(place(channels, isParticular), () => true).map((channel) => {
    const reasons = freeSlots()
      .slice(0, MOST_REASONS)
      .map((slot) => `Input ${slot + 1} ${slotProblem(doc, object, slot, channel)}.`);
    return (
      reasons.join(' ') ||
      `There is no free input for ${channel.mnemonic}. Drop it on the input that it should replace.`
    );
  });
  return { slots, filled, refusals };
}
