import { useMemo } from 'react';
import { create } from 'zustand';
import { applyChanges, userMnemonicsOf, type AppState, type ColumnInfo } from '@core/contract/state';
import type { Command } from '@core/document/commands';
import { emptyDocument, type Channel } from '@core/document/model';
import { matchFunction } from '@core/functions/source';
import type { MnemonicDefinition } from '@core/mnemonics';
import { DEFAULT_SETTINGS } from '@core/settings';
import { outOfDate } from '@core/steps/out-of-date';
import { call, onMessage } from '../platform/calls';

/** A mirror of the workspace. Only the workspace changes it: ask with `call` or `change`. */
export const useApp = create<AppState>(() => ({
  doc: emptyDocument(DEFAULT_SETTINGS.unitSystem),
  project: { path: null, modified: false },
  undo: { undoLabel: null, redoLabel: null },
  functions: [],
  libraries: [],
  settings: DEFAULT_SETTINGS,
  jobs: [],
  isDebugging: false,
  output: '',
  recoveries: [],
  notices: [],
}));

export async function connectAppState(): Promise<void> {
  const whole = await call('getState');
  useApp.setState((state) => applyChanges(state, whole));
  const sentAhead: Channel<ColumnInfo>[] = [];
  onMessage((message) => {
    if (message.type === 'channels') sentAhead.push(...message.channels);
    if (message.type === 'state') useApp.setState((state) => applyChanges(state, message.changes, sentAhead.splice(0)));
  });
}

/** Makes one undoable change to the document, and returns the ids of what it created. */
export async function change(command: Command): Promise<readonly string[]> {
  return (await call('change', command)).created;
}

export function useUserMnemonics(): MnemonicDefinition[] {
  const inProject = useApp((state) => state.doc.mnemonics);
  const inSettings = useApp((state) => state.settings.mnemonics);
  return useMemo(() => userMnemonicsOf({ mnemonics: inProject }, { mnemonics: inSettings }), [inProject, inSettings]);
}

let lastOutOfDate: { doc: unknown; functions: unknown; reasons: Map<string, string> } | undefined;

/** Why each out-of-date channel is so, by its id. Several views ask, so it is worked out once for each state. */
export function outOfDateIn({ doc, functions }: AppState): Map<string, string> {
  if (lastOutOfDate?.doc !== doc || lastOutOfDate.functions !== functions) {
    lastOutOfDate = { doc, functions, reasons: outOfDate(doc, (step) => matchFunction(functions, step)) };
  }
  return lastOutOfDate.reasons;
}

export function useOutOfDate(): Map<string, string> {
  return useApp(outOfDateIn);
}
