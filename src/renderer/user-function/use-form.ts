import { useMemo } from 'react';
import type { MirrorChannel, MirrorDocument, ReadyFunction } from '@core/contract/state';
import { storedUnit, unknownUnitReason } from '@core/curve';
import { findInput } from '@core/document/views';
import type { ParameterSpec, Signature } from '@core/functions/function';
import type { Output } from '@core/functions/run';
import { fitSetup, outputOf, type Setup } from '@core/functions/setup';
import { matchFunction } from '@core/functions/source';
import { refit } from '@core/steps/binding';
import { inputsOf } from '@core/steps/graph';
import { setupOf, type FunctionObject, type FunctionStep, type Run } from '@core/steps/step';
import { useApp, useUserMnemonics } from '../state/app-state';
import { useDrafts } from './drafts';
import type { FormRequest } from './request';
import { readDrafts, type Numbers, type Typed } from './typed';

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

/** The run of a step that a form is for. It may read a channel as it was below the step. */
export interface Reopened {
  readonly step: FunctionStep;
  readonly run: Run;
}

export function readBy(
  doc: MirrorDocument,
  slots: Setup['slots'],
  { step, run }: Partial<Reopened>,
): (MirrorChannel | undefined)[] {
  return step && run ? inputsOf(doc, step, { ...run, slots }) : slots.map((id) => findInput(doc, id));
}

export function useTyped(formId: string, specs: readonly ParameterSpec[], stored: Numbers): Typed {
  const drafts = useDrafts((forms) => forms[formId]);
  const doc = useApp((state) => state.doc);
  return readDrafts(drafts, specs, stored, doc);
}

export function useForm(
  formId: string,
  signature: Signature,
  setup: Setup,
  { step, run }: Partial<Reopened> = {},
): Form {
  const doc = useApp((state) => state.doc);
  const typed = useTyped(formId, signature.parameters, setup);
  const slotsKey = setup.slots.join();
  const { inputs, first } = useMemo(() => {
    const read = readBy(doc, slotsKey.split(','), { step, run });
    return { inputs: read.filter((input) => input !== undefined), first: read[0] };
  }, [doc, slotsKey, step, run]);
  const output = outputOf(setup.output, signature, first, useUserMnemonics());

  const emptySlot = setup.slots.indexOf(null);
  const unnamed = inputs.find(({ index }) => !storedUnit(index));
  const blocker = [
    emptySlot >= 0 && `Choose a channel for input ${emptySlot + 1}.`,
    unnamed && `${unknownUnitReason(unnamed.index)}. Name it on the Info tab of ${unnamed.mnemonic}.`,
    typed.problems.length > 0 && 'Correct the marked value.',
    !output && `Define ${signature.outputMnemonic}.`,
  ].find((reason) => typeof reason === 'string');
  return { inputs, first, typed, output, blocker, live: { ...setup, ...typed.numbers } };
}

/** An object as its panel shows it: with today's function, and with a slot empty where its channel no longer fits. */
export function shownSetup(doc: MirrorDocument, object: FunctionObject): Setup {
  const read = inputsOf(doc, object, object.runs[0]!);
  return fitSetup(setupOf(object), object.signature, (id) => read.find((input) => input?.id === id));
}

export interface ObjectForm extends Form {
  readonly object: FunctionObject;
  readonly setup: Setup;
  /** Undefined while the object's function is not at hand. */
  readonly fn: ReadyFunction | undefined;
  /** Undefined until it can be computed. */
  readonly request: FormRequest | undefined;
}

export function useObjectForm(stored: FunctionObject): ObjectForm {
  const doc = useApp((state) => state.doc);
  const fn = useApp((state) => matchFunction(state.functions, stored));
  const object = useMemo(() => refit(stored, fn), [stored, fn]);
  const setup = useMemo(() => shownSetup(doc, object), [doc, object]);
  const run = object.runs[0]!;
  const form = useForm(object.id, object.signature, setup, { step: object, run });
  const earlier = { stepId: object.id, runId: run.id };
  return { ...form, object, setup, fn, request: fn && !form.blocker ? { fn, setup: form.live, earlier } : undefined };
}
