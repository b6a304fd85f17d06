import { newId } from '@core/document/ids';
import type { FormulaDefinition } from '@core/formula/definition';
import { stepsUsing } from '@core/formula/in-reach';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import { confirm, openDialog } from '../ui/dialogs';
import { showNote } from '../ui/toasts';
import { FormulaEditor } from './FormulaEditor';

const BLANK = { name: '', description: '', expression: '', inputs: [], parameters: [], outputMnemonic: null };

export function editFormula(
  formula: FormulaDefinition,
  title = 'Edit a formula',
): Promise<FormulaDefinition | undefined> {
  return openDialog<FormulaDefinition>((close) => <FormulaEditor title={title} formula={formula} close={close} />);
}

export async function newFormula(from?: FormulaDefinition): Promise<void> {
  const start = from ? { ...from, name: `${from.name.replace(/ \(formula\)$/, '')} (copy)` } : BLANK;
  const saved = await editFormula({ ...start, id: newId() }, 'New formula');
  if (!saved) return;
  const where =
    saved.inputs.length === 1 ? 'a channel and choose Edit > User function' : 'the Data Store and choose User function';
  showNote(`To run ${saved.name}, right-click ${where}.`);
}

export async function deleteFormula({ id, name }: FormulaDefinition): Promise<void> {
  const users = [...new Set(stepsUsing(useApp.getState().doc, id).map((step) => step.name))];
  const body =
    users.length > 0
      ? `It leaves your own list, but stays in this project for as long as these use it: ${users.join(', ')}.`
      : 'No result of this project uses it.';
  if (await confirm(`Delete ${name}?`, body, 'Delete')) await call('deleteFormula', { id });
}
