import type { ComponentType } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import type { FunctionSettings } from '@core/functions/function';
import type { FunctionStep } from '@core/steps/step';

export interface SettingsEditorProps {
  readonly settings: FunctionSettings;
  readonly inputs: readonly (MirrorChannel | undefined)[];
  readonly onChange: (settings: FunctionSettings) => void;
}

type StepOpener = (step: FunctionStep, channel: MirrorChannel) => unknown;

/** Both are by the id of a built-in function. Features register here, so the form and Info import none of them. */
export const settingsEditors = new Map<string, ComponentType<SettingsEditorProps>>();
export const stepOpeners = new Map<string, StepOpener>();

export function registerSettingsEditor(id: string, editor: ComponentType<SettingsEditorProps>): void {
  settingsEditors.set(id, editor);
}

/** For a function with a dialog of its own. */
export function registerStepOpener(id: string, open: StepOpener): void {
  stepOpeners.set(id, open);
}
