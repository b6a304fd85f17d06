import type { HandlersOf } from '@core/contract/call';
import type { formulaCalls } from '@core/contract/formulas';
import { findById, replaceById } from '@core/document/queries';
import { UserError } from '@core/errors';
import { formulaProblem } from '@core/formula/formula';
import type { Workspace } from '../workspace';

export function formulaHandlers({ settings, documents }: Workspace): HandlersOf<typeof formulaCalls> {
  return {
    saveFormula(formula) {
      const problem = formulaProblem(formula);
      if (problem) throw new UserError(problem.message);
      settings.update({ formulas: [...settings.value.formulas.filter(({ id }) => id !== formula.id), formula] });
      documents.commit(`Change the formula ${formula.name}`, (doc) =>
        findById(doc.formulas, formula.id) ? { ...doc, formulas: replaceById(doc.formulas, formula.id, formula) } : doc,
      );
    },
    deleteFormula({ id }) {
      settings.update({ formulas: settings.value.formulas.filter((formula) => formula.id !== id) });
    },
  };
}
