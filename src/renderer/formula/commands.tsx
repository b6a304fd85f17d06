import { Sigma } from 'lucide-react';
import { findById } from '@core/document/queries';
import { EXAMPLE_FORMULAS } from '@core/formula/examples';
import { formulaIdOf } from '@core/functions/source';
import { findObject } from '@core/steps/step';
import type { AppCommand, CommandContext } from '../commands/command';
import { openDialog } from '../ui/dialogs';
import { editFormula, newFormula } from './actions';
import { FormulaList } from './FormulaList';

export function formulaCommands({ doc, objectId }: CommandContext): AppCommand[] {
  const object = findObject(doc, objectId);
  const formulaId = object && formulaIdOf(object.source);
  const inUse = findById(EXAMPLE_FORMULAS, formulaId) ? undefined : findById(doc.formulas, formulaId);
  return [
    { id: 'formula.new', label: 'New formula…', group: 'formulas', icon: Sigma, run: () => newFormula() },
    {
      id: 'formula.edit',
      label: "Edit this function's formula…",
      group: 'formulas',
      enabled: inUse !== undefined,
      run: () => editFormula(inUse!),
    },
    {
      id: 'formula.manage',
      label: 'Manage formulas…',
      group: 'formulas',
      run: () => openDialog((close) => <FormulaList close={close} />),
    },
  ];
}
