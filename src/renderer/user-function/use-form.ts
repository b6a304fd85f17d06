import { useMemo } from 'react';
import type { MirrorChannel, ReadyFunction } from '@core/contract/state';
import { storedUnit, unknownUnitReason } from '@core/curve';
import type { FunctionObject } from '@core/document/model';
import { refit } from '@core/document/objects';
import { findById } from '@core/document/queries';
import type { Signature } from '@core/functions/function';
import type { Output } from '@core/functions/run';
import { outputOf, type Setup } from '@core/functions/setup';
import { matchFunction } from '@core/functions/source';
import { useApp, useUserMnemonics } from '../state/app-state';
import { useTyped, type Typed } from './drafts';

/** What follows from a setup and from the text typed over it. */
export interface Form {
  /** The channels of the slots that are filled. */
  readonly inputs: MirrorChannel[];
  readonly first: MirrorChannel | undefined;
  readonly typed: Typed;
  readonly output: Output | undefined;
  /** What the user must do before it can run. */
  readonly blocker: string | undefined;
  /** The setup to run, with the typed values. */
  readonly live: Setup;
}

export function useForm(formId: string, signature: Signature, setup: Setup): Form {
  const channels = useApp((state) => state.doc.channels);
  const typed = useTyped(formId, signature.parameters, setup.parameters);
  const slotsKey = setup.slots.join();
  const inputs = useMemo(() => slotsKey.split(',').flatMap((id) => findById(channels, id) ?? []), [channels, slotsKey]);
  const first = findById(channels, setup.slots[0]);
  const output = outputOf(setup.output, signature, first, useUserMnemonics());

  const emptySlot = setup.slots.indexOf(null);
  const unnamed = inputs.find(({ index }) => !storedUnit(index));
  const blocker = [
    emptySlot >= 0 && `Choose a channel for input ${emptySlot + 1}.`,
    unnamed && `${unknownUnitReason(unnamed.index)}. Name it on the Info tab of ${unnamed.mnemonic}.`,
    typed.problems.some(Boolean) && 'Correct the marked parameter.',
    !output && `Define ${signature.outputMnemonic}.`,
  ].find((reason) => typeof reason === 'string');
  return { inputs, first, typed, output, blocker, live: { ...setup, parameters: typed.values } };
}

export interface ObjectForm extends Form {
  readonly object: FunctionObject;
  /** Undefined while the object's function is not at hand. */
  readonly fn: ReadyFunction | undefined;
}

export function useObjectForm(stored: FunctionObject): ObjectForm {
  const doc = useApp((state) => state.doc);
  const fn = useApp((state) => matchFunction(state.functions, stored));
  const object = useMemo(() => refit(doc, stored, fn), [doc, stored, fn]);
  return { ...useForm(object.id, object.signature, object.setup), object, fn };
}
