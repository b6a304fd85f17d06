import type { HandlersOf } from '@core/contract/call';
import type { formulaCalls } from '@core/contract/formulas';
import { findById, replaceById } from '@core/document/queries';
import { UserError } from '@core/errors';
import { describeProblem, formulaProblem } from '@core/formula/formula';
import { stepsUsing } from '@core/formula/in-reach';
import type { Workspace } from '../workspace';

export function formulaHandlers({ settings, documents }: Workspace): HandlersOf<typeof formulaCalls> {
  return {
    saveFormula(formula) {
      const problem = formulaProblem(formula);
      if (problem) throw new UserError(describeProblem(problem));
      settings.update({ formulas: [...settings.value.formulas.filter(({ id }) => id !== formula.id), formula] });
      documents.commit(`Change the formula ${formula.name}`, (doc) =>
        findById(doc.formulas, formula.id) ? { ...doc, formulas: replaceById(doc.formulas, formula.id, formula) } : doc,
      );
    },
    deleteFormula({ id }) {
      settings.update({ formulas: settings.value.formulas.filter((formula) => formula.id !== id) });
      const inProject = findById(documents.doc.formulas, id);
      // A result could not be recomputed without its formula.
      if (!inProject || stepsUsing(documents.doc, id).length > 0) return;
      documents.commit(`Delete the formula ${inProject.name}`, (doc) => ({
        ...doc,
        formulas: doc.formulas.filter((formula) => formula !== inProject),
      }));
    },
  };
}
