import type { ParameterSpec } from '../functions/function';
import { mnemonicProblem, sameMnemonic } from '../mnemonics';
import { countOf } from '../numbers';
import type { FormulaDefinition } from './definition';
import { findOperation, FUNCTIONS } from './operations';
import { parseFormula } from './parse';
import { FormulaError, isKeyword, quoteName, termsOf, type Term } from './syntax';

export const MOST_NAMES = 256;

function checkCall({ name, operands, column }: Extract<Term, { kind: 'call' }>): void {
  const operation = findOperation(name);
  if (!operation) {
    throw new FormulaError(`There is no function "${name}". Use one of ${[...FUNCTIONS.keys()].join(', ')}.`, column);
  }
  if (operation.repeats ? operands.length < operation.operands : operands.length !== operation.operands) {
    const wanted = `${operation.repeats ? 'at least ' : ''}${countOf(operation.operands, 'value')}`;
    const usage = FUNCTIONS.get(name)?.usage ?? `a ${name} b`;
    throw new FormulaError(`${name} takes ${wanted}, but has ${operands.length}. Write ${usage}.`, column);
  }
  // Nobody asks for the larger of two constants: max(x, 0,5) has a decimal comma.
  const split = operands.find((operand, i) => operand.kind === 'number' && operands[i + 1]?.kind === 'number');
  if (operation.repeats && operands.length > 2 && split) {
    throw new FormulaError(`${name} has two numbers in a row. Write decimals with a point, as in 0.5.`, split.column);
  }
}

function checkName(name: string, column: number, declared: readonly string[]): void {
  if (declared.some((other) => sameMnemonic(other, name))) return;
  const lower = name.toLowerCase();
  let remedy = declared.length === 0 ? 'Add it as one.' : `Add it, or use ${declared.map(quoteName).join(', ')}.`;
  if (isKeyword(lower)) remedy = `For the built-in value, write ${lower} in lower case.`;
  if (FUNCTIONS.has(lower)) remedy = `For the function, write ${FUNCTIONS.get(lower)!.usage}.`;
  throw new FormulaError(`"${name}" is neither an input nor a parameter. ${remedy}`, column);
}

function checkDeclared(declared: readonly string[]): void {
  if (declared.length > MOST_NAMES) {
    throw new FormulaError(`A formula has at most ${MOST_NAMES} inputs and parameters. Remove some.`);
  }
  declared.forEach((name, position) => {
    if (name.trim() === '') throw new FormulaError('An input or a parameter has no name. Name it, or remove it.');
    if (declared.slice(0, position).some((other) => sameMnemonic(other, name))) {
      throw new FormulaError(`"${name}" is declared twice, since case does not tell names apart. Rename one.`);
    }
  });
}

function checkParameter({ name, min, max, default: value, integer }: ParameterSpec): void {
  if (!(min <= max)) throw new FormulaError(`The minimum of ${name} is above its maximum. Correct one of them.`);
  if (!(value >= min && value <= max)) {
    throw new FormulaError(`The default of ${name} is outside its range. Change the default or the range.`);
  }
  if (integer && !Number.isInteger(value)) throw new FormulaError(`The default of ${name} must be a whole number.`);
}

/** The parsed expression of a definition that can run. Any other throws a `FormulaError`. */
export function checkFormula({ name, expression, inputs, parameters, outputMnemonic }: FormulaDefinition): Term {
  const root = parseFormula(expression);
  const declared = [...inputs, ...parameters].map((entry) => entry.name.trim());
  checkDeclared(declared);
  for (const term of termsOf(root)) {
    if (term.kind === 'call') checkCall(term);
    if (term.kind === 'name') checkName(term.name, term.column, declared);
  }
  checkKeywords(root, declared);
  if (inputs.length === 0) {
    throw new FormulaError('The formula has no input to take its depths from. Name at least one channel in it.');
  }
  parameters.forEach(checkParameter);
  const mnemonicFault = outputMnemonic === null ? undefined : mnemonicProblem(outputMnemonic);
  if (mnemonicFault) throw new FormulaError(mnemonicFault);
  if (name.trim() === '') throw new FormulaError('The formula has no name. Type the name that menus will show.');
  return root;
}

/** An input or parameter called depth must not lose silently to the built-in depth. */
function checkKeywords(root: Term, declared: readonly string[]): void {
  const terms = termsOf(root);
  const isUsed = (name: string): boolean => terms.some((term) => term.kind === 'name' && sameMnemonic(term.name, name));
  for (const term of terms) {
    if (term.kind === 'keyword' && !isUsed(term.name) && declared.some((name) => sameMnemonic(name, term.name))) {
      const message = `${term.name} is built in, and hides your own ${term.name}. Write [${term.name}], or rename it.`;
      throw new FormulaError(message, term.column);
    }
  }
}
