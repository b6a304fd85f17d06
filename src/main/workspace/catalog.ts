import { basename } from 'node:path';
import type { FunctionObject } from '@core/document/model';
import { EDITS } from '@core/edits';
import { UserError } from '@core/errors';
import type { FormulaDefinition } from '@core/formula/definition';
import { formulaFunction, formulaProblem } from '@core/formula/formula';
import type { UserFunction } from '@core/functions/function';
import { functionId, libraryId, matchFunction } from '@core/functions/source';
import type { Libraries } from './libraries';

/** Every function that can be run: the user's libraries, the formulas in reach, and the edits. */
export class Catalog {
  constructor(
    private readonly libraries: Libraries,
    private readonly formulas: () => readonly FormulaDefinition[],
  ) {}

  all(): UserFunction[] {
    return [
      ...this.libraries.entries.value.flatMap(({ fn }) => fn ?? []),
      ...this.formulas().flatMap((formula) => (formulaProblem(formula) ? [] : [formulaFunction(formula)])),
      ...EDITS,
    ];
  }

  /** Waits for a library that is being reloaded, so that a run never uses its old build. */
  async get(id: string): Promise<UserFunction> {
    const path = this.libraries.entries.value.find((entry) => libraryId(entry.path) === id)?.path;
    const problem = path === undefined ? undefined : (await this.libraries.settled(path))?.problem;
    const fn = this.all().find(({ source }) => functionId(source) === id);
    if (!fn) throw new UserError(problem ?? 'That function is no longer available. Choose another.');
    return fn;
  }

  /** An object's function, or why it is not at hand. A library that the user has not added is never opened. */
  functionOf(object: FunctionObject): UserFunction | string {
    const fn = matchFunction(this.all(), object);
    const { source } = object;
    if (fn) return fn;
    if (source.kind !== 'library') return `Its ${source.kind} is missing or has an error. Mend it under Functions.`;
    const entry = this.libraries.entries.value.find(({ path }) => path === source.path);
    return entry?.problem ?? `You have not added its library, ${basename(source.path)}. Locate or trust it.`;
  }
}
