import { createElement, type ReactElement } from 'react';
import { findInput } from '@core/document/views';
import type { FunctionSettings, Signature } from '@core/functions/function';
import type { Setup } from '@core/functions/setup';
import { builtInIdOf, type FunctionSource } from '@core/functions/source';
import { useApp } from '../state/app-state';
import { settingsEditors } from '../state/step-editors';

interface SettingsProps {
  readonly source: FunctionSource;
  readonly setup: Setup;
  readonly onChange: (settings: FunctionSettings) => void;
}

const NO_SETTINGS: FunctionSettings = {};

/** The editor that a built-in function has registered for what it takes besides numbers. */
export function SettingsFields({ source, setup, onChange }: SettingsProps): ReactElement | null {
  const doc = useApp((state) => state.doc);
  const editor = settingsEditors.get(builtInIdOf(source) ?? '');
  if (!editor) return null;
  const inputs = setup.slots.map((id) => findInput(doc, id));
  return createElement(editor, { settings: setup.settings ?? NO_SETTINGS, inputs, onChange });
}

/** The results after the first, which keep the names that the function gives them. */
export function OtherResults({ signature: { outputs = [] } }: { readonly signature: Signature }): ReactElement | null {
  if (outputs.length < 2) return null;
  const named = outputs
    .slice(1)
    .map(({ mnemonic, description }) => (description ? `${mnemonic} (${description})` : mnemonic));
  return <p className="muted">It also gives {new Intl.ListFormat('en-GB').format(named)}.</p>;
}
