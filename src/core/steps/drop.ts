import type { AnyDocument } from '../document/model';
import { findById } from '../document/queries';
import type { ChannelView } from '../document/views';
import { isAskedFor } from '../functions/slots';
import { namesakeKey } from '../mnemonics';
import { groupBy } from '../plot/tracks';
import { hasApiUnit } from '../properties';
import type { AskedQuantity, Quantity } from '../quantities';
import { slotChecker } from './binding';
import type { FunctionObject } from './step';

export interface DropOutcome {
  readonly slots: (string | null)[];
  /** The slots that took a channel. */
  readonly filled: number[];
  /** A sentence for each channel that found no place. */
  readonly refusals: string[];
}

type Channels = readonly ChannelView<unknown>[];

const MOST_REASONS = 3;

/** Of one measurement in several passes, the channel in the pass that the object's inputs are from, or else the first. */
function inOnePass(doc: AnyDocument, object: FunctionObject, channels: Channels): Channels {
  const homeIds = object.runs[0]!.slots.map((id) => findById(doc.channels, id)?.containerId);
  return groupBy(channels, ({ mnemonic }) => namesakeKey(mnemonic)).map(
    (namesakes) => namesakes.find(({ containerId }) => homeIds.includes(containerId)) ?? namesakes[0]!,
  );
}

/** Drops channels on one slot of an object, replacing what it held. */
export function dropOnSlot(doc: AnyDocument, object: FunctionObject, slot: number, channels: Channels): DropOutcome {
  const slots = [...object.runs[0]!.slots];
  const [channel, ...others] = inOnePass(doc, object, channels);
  const problem =
    channel && others.length === 0
      ? slotChecker(doc, object)(slot, channel)
      : 'takes one channel; drop several on the function itself';
  if (problem) return { slots, filled: [], refusals: [`Input ${slot + 1} ${problem}.`] };
  slots[slot] = channel!.id;
  return { slots, filled: [slot], refusals: [] };
}

/** Drops channels on an object: each takes the first free slot that it fits. Where there is no room for all the passes, one stands for them. */
export function dropOnObject(doc: AnyDocument, object: FunctionObject, channels: Channels): DropOutcome {
  const slots = [...object.runs[0]!.slots];
  const slotProblem = slotChecker(doc, object);
  const filled: number[] = [];
  const freeSlots = (): number[] => slots.flatMap((id, slot) => (id === null ? [slot] : []));
  const place = (candidates: Channels, mayTake: (asked: AskedQuantity, given: Quantity) => boolean): Channels =>
    candidates.filter((channel) => {
      const slot = freeSlots().find(
        (free) => mayTake(object.signature.inputs[free]!.quantity, channel.quantity) && !slotProblem(free, channel),
      );
      if (slot === undefined) return true;
      slots[slot] = channel.id;
      filled.push(slot);
      return false;
    });

  // With several channels, a slot that takes anything must not take the one that another slot needs.
  const isParticular = (asked: AskedQuantity, given: Quantity): boolean =>
    channels.length > 1 && asked !== 'any' && isAskedFor(asked, given);
  // NOUNIT stands for all that the API has no word for. Any other stand-in must be dropped on its slot.
  const isUnasked = (asked: AskedQuantity, given: Quantity): boolean =>
    isAskedFor(asked, given) || (asked === 'number' && !hasApiUnit(given));
  const refusals = place(place(channels, isParticular), isUnasked).map((channel) => {
    const standIn = `asks for something else; to give it ${channel.mnemonic} all the same, drop that on the input itself`;
    const reasons = freeSlots()
      .slice(0, MOST_REASONS)
      .map((slot) => `Input ${slot + 1} ${slotProblem(slot, channel) ?? standIn}.`);
    return (
      reasons.join(' ') ||
      `There is no free input for ${channel.mnemonic}. Drop it on the input that it should replace.`
    );
  });
  const fewer = inOnePass(doc, object, channels);
  return refusals.length > 0 && fewer.length < channels.length
    ? dropOnObject(doc, object, fewer)
    : { slots, filled, refusals };
}
