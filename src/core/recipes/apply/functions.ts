import { newId } from '../../document/ids';
import { findById, getById } from '../../document/queries';
import { UserError } from '../../errors';
import { fileName } from '../../file-name';
import { formulaDefinitionSchema, type FormulaDefinition } from '../../formula/definition';
import { describeProblem, formulaFunction, formulaProblem } from '../../formula/formula';
import type { UserFunction } from '../../functions/function';
import { builtInIdOf, libraryPathOf, versionOf } from '../../functions/source';
import type { RecipeFunction } from '../recipe';
import type { Site, Toolbox } from './site';

type RecipeLibrary = Extract<RecipeFunction, { kind: 'library' }>;

/** Equal for the builds of one library on any system: Gradio.dll, libgradio.so. */
export function libraryStem(path: string): string {
  return fileName(path)
    .toLowerCase()
    .replace(/^lib|\.(dll|dylib|so(\.\d+)*)$/g, '');
}

function libraryFor({ file, name, sha256 }: RecipeLibrary, { questions }: Site, { functions }: Toolbox): UserFunction {
  const trusted = functions.filter(({ source }) => libraryPathOf(source) !== undefined);
  const same = trusted.find(({ source }) => versionOf(source) === sha256);
  if (same) return same;

  const pathOf = ({ source }: UserFunction): string => libraryPathOf(source)!;
  const alike = trusted.filter((fn) => fn.signature.name === name && libraryStem(pathOf(fn)) === libraryStem(file));
  const choices = trusted.map((fn) => ({ value: pathOf(fn), label: `${fn.signature.name}, ${pathOf(fn)}` }));
  const text = `The library ${file} (${name})`;
  const path = questions.ask(
    { kind: 'library', subject: file, text, choices },
    alike.length === 1 ? pathOf(alike[0]!) : undefined,
  );
  const fn = trusted.find((one) => pathOf(one) === path);
  if (!fn) {
    const cause =
      alike.length > 1 ? 'has several builds among those that you trust' : 'is not one that you have trusted';
    throw new UserError(`Its library, ${file}, ${cause}.`);
  }
  const [theirs, ours] = [sha256, versionOf(fn.source)].map((hash) => hash.slice(0, 12));
  questions.notes.add(
    `${path} is not the build that the recipe was made with: its SHA-256 hash starts ${ours}, not ${theirs}. ` +
      'Its results may differ.',
  );
  return fn;
}

function contentOf(formula: FormulaDefinition): string {
  return JSON.stringify(formulaDefinitionSchema.parse({ ...formula, id: '-' }));
}

/** Finds the function of each step. A library is only ever looked for among those that are open already. */
export class FunctionMatch {
  /** By the recipe's id: the definition that runs. */
  readonly formulas = new Map<string, FormulaDefinition>();

  constructor(
    private readonly site: Site,
    private readonly toolbox: Toolbox,
  ) {}

  functionFor(wanted: RecipeFunction): UserFunction {
    if (wanted.kind === 'library') return libraryFor(wanted, this.site, this.toolbox);
    if (wanted.kind === 'formula') return formulaFunction(this.formulaFor(wanted.id));
    const fn = this.toolbox.functions.find(({ source }) => builtInIdOf(source) === wanted.id);
    if (!fn) throw new UserError(`This Beryl has no built-in function "${wanted.id}". Update Beryl.`);
    return fn;
  }

  /** The recipe's own definition runs. The user's formula of that id stays as it is, even where it differs. */
  private formulaFor(id: string): FormulaDefinition {
    const theirs = getById(this.site.recipe.formulas, id);
    const problem = formulaProblem(theirs);
    if (problem) throw new UserError(`Its formula has an error. ${describeProblem(problem)}`);
    const { formulas } = this.toolbox;
    const equals = formulas.filter((ours) => contentOf(ours) === contentOf(theirs));
    const known = this.formulas.get(id) ?? findById(equals, id) ?? equals[0];
    const formula = known ?? (findById(formulas, id) ? { ...theirs, id: newId() } : theirs);
    if (!known && formulas.some(({ name }) => name === theirs.name)) {
      this.site.questions.notes.add(
        `Your formula ${theirs.name} differs from the recipe's. The recipe's runs, and yours is kept.`,
      );
    }
    this.formulas.set(id, formula);
    return formula;
  }
}
