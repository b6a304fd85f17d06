import { EDITS } from '@core/edits';
import type { FormulaDefinition } from '@core/formula/definition';
import { formulaFunction, formulaProblem } from '@core/formula/formula';
import type { UserFunction } from '@core/functions/function';
import { kindNoun, libraryPathOf, matchFunction } from '@core/functions/source';
import type { FunctionStep } from '@core/steps/step';

/** A library that the user added or trusts. It has either its function or the reason why it did not load. */
export interface TrustedLibrary {
  readonly path: string;
  readonly fn?: UserFunction;
  readonly problem?: string;
}

/** Every function that can be run: the trusted libraries, the formulas in reach, and the built-in ones. */
export class Catalog {
  readonly all: readonly UserFunction[];

  /** `howToTrust` is the remedy for a library that is not among `libraries`. Such a one is never opened. */
  constructor(
    private readonly libraries: readonly TrustedLibrary[],
    formulas: readonly FormulaDefinition[],
    private readonly howToTrust: string,
  ) {
    this.all = [
      ...libraries.flatMap(({ fn }) => fn ?? []),
      ...formulas.flatMap((formula) => (formulaProblem(formula) ? [] : [formulaFunction(formula)])),
      ...EDITS,
    ];
  }

  /** A step's function, or why it is not at hand. */
  readonly functionOf = (step: FunctionStep): UserFunction | string => {
    const fn = matchFunction(this.all, step);
    const path = libraryPathOf(step.source);
    if (fn) return fn;
    if (path === undefined)
      return `Its ${kindNoun(step.source)} is missing or has an error. Mend it in the window, under Functions.`;
    const { problem } = this.libraries.find((library) => library.path === path) ?? {};
    return problem ?? `Its library, ${path}, is not one that you have added. ${this.howToTrust}`;
  };
}
