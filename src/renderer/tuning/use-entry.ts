import { useEffect, useEffectEvent } from 'react';
import type { ParameterSpec } from '@core/functions/function';
import { useApp } from '../state/app-state';
import { attempt } from '../ui/toasts';
import { dropTexts, isHeld, rowKey, useDrafts, type Drafts } from '../user-function/drafts';
import { problemAt, readDrafts, type Numbers, type Typed } from '../user-function/typed';

const TYPING_PAUSE_MS = 1000;

/** Changes what a form holds. In an object's panel that is an undo step, which the label names. */
export type Update<Whole = Numbers> = (label: string, changesTo: (old: Whole) => Partial<Whole>) => unknown;

/** A form's numbers as they are being entered. */
export interface Entry extends Typed {
  readonly formId: string;
  readonly specs: readonly ParameterSpec[];
  readonly drafts: Drafts | undefined;
  /** Makes the acceptable drafts the form's values, together with any other change. */
  readonly commit: (label?: string, change?: (typed: Numbers) => Partial<Numbers>) => void;
}

export function useEntry(formId: string, specs: readonly ParameterSpec[], typed: Typed, update: Update): Entry {
  const drafts = useDrafts((forms) => forms[formId]);

  async function send(label?: string, change?: (typed: Numbers) => Partial<Numbers>): Promise<Drafts | undefined> {
    const sent = useDrafts.getState()[formId];
    if (!sent && !change) return undefined;
    const subject = specs.find((spec, position) => sent?.[rowKey(spec, position)])?.name ?? 'the limits';
    await update(label ?? `Change ${subject}`, (old) => {
      const { numbers } = readDrafts(sent, specs, old, useApp.getState().doc);
      return { ...numbers, ...change?.(numbers) };
    });
    return sent;
  }

  // A value left in its field is work too: after a pause it joins the document, and so the recovery copy.
  const sendAfterPause = useEffectEvent(() => attempt(() => send()));
  useEffect(() => {
    if (!drafts || isHeld(drafts)) return;
    const timer = setTimeout(sendAfterPause, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [drafts]);

  // A draft stays until its value has arrived, so that the field never flashes the old one.
  const commit: Entry['commit'] = (label, change) =>
    attempt(async () => {
      const read = readDrafts(useDrafts.getState()[formId], specs, typed.numbers, useApp.getState().doc);
      const sent = await send(label, change);
      if (sent) dropTexts(formId, (row, cell, text) => sent[row]?.texts[cell] === text && !problemAt(read, row, cell));
    });
  return { ...typed, formId, specs, drafts, commit };
}
