import { useMemo } from 'react';
import { create } from 'zustand';
import { applyChanges, userMnemonicsOf, type AppState, type MirrorChannel } from '@core/contract/state';
import type { Command } from '@core/document/commands';
import { emptyDocument } from '@core/document/model';
import { outOfDate } from '@core/document/objects';
import { matchFunction } from '@core/functions/source';
import type { MnemonicDefinition } from '@core/mnemonics';
import { DEFAULT_SETTINGS } from '@core/settings';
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
  output: '',
  recoveries: [],
  notices: [],
}));

export async function connectAppState(): Promise<void> {
  useApp.setState(await call('getState'));
  const sentAhead: MirrorChannel[] = [];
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

/** Why each out-of-date function object is so, by its id. */
export function useOutOfDate(): Map<string, string> {
  const doc = useApp((state) => state.doc);
  const functions = useApp((state) => state.functions);
  return useMemo(() => outOfDate(doc, (object) => matchFunction(functions, object)), [doc, functions]);
}
