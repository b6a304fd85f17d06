import type { Container, WellDocument } from '../../document/model';
import type { FormulaDefinition } from '../../formula/definition';
import type { UserFunction } from '../../functions/function';
import type { MnemonicDefinition } from '../../mnemonics';
import type { Recipe } from '../recipe';
import type { Answers, Questions } from './questions';

export interface RecipeRequest {
  readonly recipe: Recipe;
  readonly surveyId: string;
  /** The survey's passes that take part. Without it, all do. */
  readonly passIds?: readonly string[];
  readonly answers: Answers;
  /** The steps, counted from 1, that the user does not want. */
  readonly omitted?: readonly number[];
  readonly omitsPlots?: boolean;
}

/** What the user has at hand. A recipe runs no library but those among `functions`. */
export interface Toolbox {
  readonly functions: readonly UserFunction[];
  readonly formulas: readonly FormulaDefinition[];
  readonly userMnemonics: readonly MnemonicDefinition[];
}

/** A recipe and the survey that it is applied to. */
export interface Site {
  readonly recipe: Recipe;
  /** As it was before the first step, so that no result of the recipe is mistaken for a channel of the survey. */
  readonly start: WellDocument;
  readonly surveyId: string;
  readonly passes: readonly Container[];
  readonly questions: Questions;
}
