import { UserError } from '../errors';

/** Reserved in lower case only, since DEPTH and PI (productivity index) are mnemonics too. */
export const KEYWORDS = ['depth', 'absent', 'pi'] as const;
export type Keyword = (typeof KEYWORDS)[number];

/** A parsed formula. An operator is a call to the operation of that name. Columns count from 1. */
export type Term = { readonly column: number } & (
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'keyword'; readonly name: Keyword }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Term[] }
);

export function isKeyword(word: string): word is Keyword {
  return (KEYWORDS as readonly string[]).includes(word);
}

export function isOperatorWord(word: string): boolean {
  return /^(and|or|not)$/i.test(word);
}

/** Matches a name that needs no brackets, at the start of a text. */
export const PLAIN_NAME = /^[\p{L}_][\p{L}\p{Nd}_]*/u;

/** A name as it must be typed in a formula. */
export function quoteName(name: string): string {
  if (PLAIN_NAME.exec(name)?.[0] === name && !isKeyword(name) && !isOperatorWord(name)) return name;
  return name.includes(']') ? `"${name}"` : `[${name}]`;
}

/** Every term of a formula, in reading order. */
export function termsOf(root: Term): Term[] {
  // A chained comparison shares its middle term, which must be visited only once.
  const terms = new Set([root]);
  for (const term of terms) if (term.kind === 'call') term.operands.forEach((operand) => terms.add(operand));
  return [...terms].sort((a, b) => a.column - b.column);
}

export interface FormulaProblem {
  readonly message: string;
  /** Where in the expression, counting from 1. A problem with an input or a parameter has none. */
  readonly column?: number;
}

export function describeProblem({ message, column }: FormulaProblem): string {
  return column === undefined ? message : `Formula, column ${column}: ${message}`;
}

export class FormulaError extends UserError {
  readonly problem: FormulaProblem;

  constructor(message: string, column?: number) {
    super(describeProblem({ message, column }));
    this.problem = column === undefined ? { message } : { message, column };
  }
}
