import type { MirrorChannel, MirrorDocument, ReadyFunction } from '@core/contract/state';
import { channelsIn, getById, passesOf } from '@core/document/queries';
import { EDITS } from '@core/edits';
import type { Signature } from '@core/functions/function';
import { summariseInput } from '@core/functions/run';
import { EMPTY_SETUP, type Setup } from '@core/functions/setup';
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

const lastSetups = new Map<string, Setup>();

/** An edit's depths and amounts mean something only in the pass, and for a plain number in the unit, that they were for. */
function memoryKey({ id, source }: ReadyFunction, { containerId, quantity, unit }: MirrorChannel): string {
  return isBuiltIn(source)
    ? `${id} ${containerId} ${quantity === 'number' || isUnconverted(quantity) ? unit : ''}`
    : id;
}

/** So that the next channel starts from the same parameters. */
export function rememberSetup(fn: ReadyFunction, first: MirrorChannel, setup: Setup): void {
  lastSetups.set(memoryKey(fn, first), setup);
}

export function startingSetup(doc: MirrorDocument, fn: ReadyFunction, selected: readonly MirrorChannel[]): Setup {
  const [first] = selected as [MirrorChannel];
  const takesPasses = fn.signature.repeatsLastInput && selected.length === 1;
  const inputs = takesPasses ? [first, ...namesakesOf(doc, first)] : selected;
  return { ...(lastSetups.get(memoryKey(fn, first)) ?? EMPTY_SETUP), slots: inputs.map(({ id }) => id), output: null };
}
