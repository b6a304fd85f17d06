import type { MirrorChannel, MirrorDocument, ReadyFunction } from '@core/contract/state';
import { WELL_DATA_ID } from '@core/document/model';
import { channelsIn, findById, getById, passesOf } from '@core/document/queries';
import { EDITS } from '@core/edits';
import type { InputSpec, Signature } from '@core/functions/function';
import { summariseInput } from '@core/functions/run';
import { EMPTY_SETUP, type Setup } from '@core/functions/setup';
import { isAskedFor, misfit } from '@core/functions/slots';
import { functionId, isBuiltIn } from '@core/functions/source';
import { namesakeKey } from '@core/mnemonics';
import { isUnconverted } from '@core/quantities';

/** A function's signature for one first input. An edit's parameters are in the terms of that input. */
export function signatureFor({ id, signature }: ReadyFunction, first: MirrorChannel): Signature {
  const edit = EDITS.find(({ source }) => functionId(source) === id);
  return edit ? { ...signature, parameters: edit.parametersFor(summariseInput(first, first.index.values)) } : signature;
}

/** The channels of the same name in the survey's other passes. */
function namesakesOf(doc: MirrorDocument, first: MirrorChannel): MirrorChannel[] {
  const { surveyId } = getById(doc.containers, first.containerId);
  return (surveyId === null ? [] : passesOf(doc, surveyId))
    .filter(({ id }) => id !== first.containerId)
    .flatMap(({ id }) => channelsIn(doc, id))
    .filter(
      ({ mnemonic, index }) =>
        namesakeKey(mnemonic) === namesakeKey(first.mnemonic) && index.quantity === first.index.quantity,
    );
}

/** The one channel of a pass, or else of the well data, that an input asks for. Among several, the user chooses. */
function onlyCandidate(doc: MirrorDocument, input: InputSpec, containerId: string): MirrorChannel | undefined {
  if (input.quantity === 'any') return undefined;
  const candidates = [containerId, WELL_DATA_ID]
    .map((id) => channelsIn(doc, id).filter((one) => isAskedFor(input.quantity, one.quantity) && !misfit(input, one)))
    .find((found) => found.length > 0);
  return candidates?.length === 1 ? candidates[0] : undefined;
}

function startingSlots(
  doc: MirrorDocument,
  { source, signature }: ReadyFunction,
  selected: readonly MirrorChannel[],
): Setup['slots'] {
  const [first] = selected as [MirrorChannel];
  const { inputs, repeatsLastInput, repeatedInputs = 1 } = signature;
  if (repeatsLastInput && repeatedInputs === 1 && inputs.every(({ quantity }) => quantity === 'any'))
    return (selected.length === 1 ? [first, ...namesakesOf(doc, first)] : selected).map(({ id }) => id);
  // A channel stands in for another quantity only where the user chose the function for it, and is cautioned.
  const isChosen = inputs.length === 1 && !isBuiltIn(source);
  const unplaced = [...selected];
  return inputs.map((input) => {
    const position = unplaced.findIndex(
      (channel) => !misfit(input, channel) && (isChosen || isAskedFor(input.quantity, channel.quantity)),
    );
    const [placed] = position < 0 ? [onlyCandidate(doc, input, first.containerId)] : unplaced.splice(position, 1);
    return placed?.id ?? null;
  });
}

const lastSetups = new Map<string, { setup: Setup; containerId: string }>();

/** An edit's depths and amounts mean something only in the pass, and for a plain number in the unit, that they were for. */
function memoryKey({ id, source }: ReadyFunction, { containerId, quantity, unit }: MirrorChannel): string {
  return isBuiltIn(source)
    ? `${id} ${containerId} ${quantity === 'number' || isUnconverted(quantity) ? unit : ''}`
    : id;
}

/** So that the next channel starts from the same parameters. */
export function rememberSetup(fn: ReadyFunction, first: MirrorChannel, setup: Setup): void {
  lastSetups.set(memoryKey(fn, first), { setup, containerId: first.containerId });
}

/** A limit is for one run, and a channel that a parameter follows is for one pass. */
function rememberedSetup(doc: MirrorDocument, fn: ReadyFunction, first: MirrorChannel): Setup {
  const { setup = EMPTY_SETUP, containerId } = lastSetups.get(memoryKey(fn, first)) ?? {};
  const parameters = setup.parameters.map(({ zones = {}, channelId, ...constant }) => {
    const kept = Object.entries(zones).filter(([id]) => findById(doc.zones, id));
    return {
      ...constant,
      ...(kept.length > 0 && { zones: Object.fromEntries(kept) }),
      ...(containerId === first.containerId && findById(doc.channels, channelId) && { channelId }),
    };
  });
  return { ...setup, parameters, limit: undefined };
}

export function startingSetup(doc: MirrorDocument, fn: ReadyFunction, selected: readonly MirrorChannel[]): Setup {
  return { ...rememberedSetup(doc, fn, selected[0]!), slots: startingSlots(doc, fn, selected), output: null };
}
