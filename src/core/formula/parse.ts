import jsep from 'jsep';
import { ABSENT_VALUE } from '../functions/function';
import { formatCount } from '../numbers';
import { FormulaError, isKeyword, isOperatorWord, PLAIN_NAME, type Term } from './syntax';

export const LONGEST_FORMULA = 2000;
export const DEEPEST_NESTING = 50;

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];
const LOOSEST_FIRST = [['||', 'or', 'OR'], ['&&', 'and', 'AND'], COMPARISONS, ['+', '-'], ['*', '/']];
const OPERATOR_NAMES: Record<string, string> = { '||': 'or', OR: 'or', '&&': 'and', AND: 'and' };

jsep.removeAllBinaryOps();
LOOSEST_FIRST.forEach((operators, level) => operators.forEach((operator) => jsep.addBinaryOp(operator, level + 1)));

const REMEDIES: readonly [RegExp, string][] = [
  [/^=/, 'Compare with ==, <= or >=. A formula is only the right-hand side of an equation.'],
  [/^%/, 'Write a percentage as a fraction, and a remainder as mod(a, b).'],
  [/^[&|]/, 'Join conditions with "and" or "or".'],
  [/^,/, 'Write decimals with a point, as in 0.5.'],
  [/^\)/, 'It closes no bracket, so remove it.'],
  [/^[×·]/, 'Multiply with *.'],
  [/^÷/, 'Divide with /.'],
  [/^[−–]/, 'Subtract with the plain - of the keyboard.'],
  [/^[²³]/, 'Write a power as x^2.'],
  [/^°/, 'Angles are in radians: write radians(30).'],
  [/^[.:]/, 'Put a name that holds one in square brackets, as in [GR:2].'],
  [/^[\p{L}\d_(["]/u, 'Put an operator such as * before it.'],
];

type Node =
  | { type: 'Operand'; term: Term }
  | { type: 'BinaryExpression'; operator: string; left: Node; right: Node }
  | { type: 'ConditionalExpression'; test: Node; consequent: Node; alternate: Node };

/** The part of jsep's parser class that is used here, which its typings leave out. */
interface Jsep {
  readonly expr: string;
  readonly char: string;
  index: number;
  gobbleSpaces(): void;
  gobbleExpression(): Node;
  gobbleToken(): Node;
  gobbleNumericLiteral(): { value: number };
  throwError(message: string): never;
}
const { Jsep } = jsep as unknown as { Jsep: new (text: string) => Jsep };

function call(name: string, operands: Term[], column = operands[0]!.column): Term {
  return { kind: 'call', name, operands, column };
}

/**
 * jsep reads numbers, binary operators and `?:`. Operands are read here, because JavaScript's have no columns,
 * bind a minus tighter than a power, and include members, strings and arrays.
 */
class Parser extends Jsep {
  private nesting = 0;

  formula(): Term {
    const term = this.expression();
    if (this.char !== '') this.unexpected();
    return term;
  }

  override gobbleToken(): Node {
    return { type: 'Operand', term: this.signed() };
  }

  override throwError(message: string): never {
    if (message === 'Expected :') this.fail('The ? has no matching ":". Write condition ? value : otherwise.');
    this.fail('This is not a number. Write it like 2.5 or 1e-3, with * between a number and a name.');
  }

  private fail(message: string, column = this.index + 1): never {
    throw new FormulaError(message, column);
  }

  private get rest(): string {
    return this.expr.slice(this.index);
  }

  private get nextWord(): string {
    return /^[\p{L}\p{Nd}_]+|^./su.exec(this.rest)?.[0] ?? '';
  }

  private unexpected(): never {
    const remedy = REMEDIES.find(([pattern]) => pattern.test(this.rest))?.[1] ?? 'Remove it.';
    this.fail(`"${this.nextWord}" is not expected here. ${remedy}`);
  }

  private take(text: string): boolean {
    this.gobbleSpaces();
    const isNext = this.expr.startsWith(text, this.index);
    if (isNext) this.index += text.length;
    return isNext;
  }

  private expression(): Term {
    return this.toTerm(this.gobbleExpression());
  }

  private signed(): Term {
    this.gobbleSpaces();
    if (this.nesting++ > DEEPEST_NESTING) {
      this.fail(`The formula nests more than ${DEEPEST_NESTING} levels deep. Split it into two formulas.`);
    }
    const column = this.index + 1;
    let term: Term;
    if (this.take('-')) term = this.negated(this.signed(), column);
    else if (this.take('+')) term = this.signed();
    else if (this.take('!')) term = call('not', [this.signed()], column);
    else {
      term = this.operand();
      if (this.take('^') || this.take('**')) term = call('pow', [term, this.signed()]);
    }
    this.nesting--;
    return term;
  }

  private negated(term: Term, column: number): Term {
    if (term.kind === 'number' && term.value === -ABSENT_VALUE) {
      this.fail(`In a formula an absent sample is never the number ${ABSENT_VALUE}. Write absent instead.`, column);
    }
    return call('unary -', [term], column);
  }

  private operand(): Term {
    const column = this.index + 1;
    if (/^[\d.]/.test(this.char)) {
      const { value } = this.gobbleNumericLiteral();
      if (!Number.isFinite(value)) this.fail('This number is too large, or has no digits. Correct it.', column);
      return { kind: 'number', value, column };
    }
    if (this.take('(')) return this.closed(this.expression(), column);
    if (this.take('[')) return this.quoted(']', column);
    if (this.take('"')) return this.quoted('"', column);

    const name = PLAIN_NAME.exec(this.rest)?.[0] ?? this.missingOperand();
    this.index += name.length;
    if (this.take('(')) return call(name.toLowerCase(), this.callOperands(), column);
    if (name.toLowerCase() === 'not') this.fail('"not" needs brackets. Write not(condition).', column);
    if (isOperatorWord(name)) this.fail(`A value is missing before "${name}". Add one.`, column);
    return isKeyword(name) ? { kind: 'keyword', name, column } : { kind: 'name', name, column };
  }

  private missingOperand(): never {
    if (this.char === '') this.fail('The formula ends where a value is expected. Add a number or a name.');
    if (this.expr.startsWith('<>', this.index - 1)) this.fail('"<>" is not an operator. Write != instead.', this.index);
    if (/[)*/^,?:<>]/.test(this.char)) this.fail(`A value is missing before "${this.char}". Add a number or a name.`);
    this.unexpected();
  }

  private quoted(closer: string, column: number): Term {
    const end = this.expr.indexOf(closer, this.index);
    if (end < 0) this.fail(`This name is never closed. End it with ${closer}.`, column);
    const name = this.expr.slice(this.index, end).trim();
    if (name === '') this.fail('This name is empty. Type a name, as in [GR:2].', column);
    this.index = end + 1;
    return { kind: 'name', name, column };
  }

  private callOperands(): Term[] {
    const bracket = this.index;
    if (this.take(')')) return [];
    const operands = [this.expression()];
    while (this.take(',')) operands.push(this.expression());
    return this.closed(operands, bracket);
  }

  private closed<T>(contents: T, bracket: number): T {
    if (this.take(')')) return contents;
    if (this.char === '') this.fail('This bracket is never closed. Add a ")".', bracket);
    this.unexpected();
  }

  private toTerm(node: Node): Term {
    if (node.type === 'Operand') return node.term;
    if (node.type === 'ConditionalExpression') {
      const parts = [node.test, node.consequent, node.alternate].map((part) => this.toTerm(part));
      return call('if', parts);
    }
    const { operator, left } = node;
    const [first, second] = [this.toTerm(left), this.toTerm(node.right)];
    const isChain = left.type === 'BinaryExpression' && [left.operator, operator].every((o) => COMPARISONS.includes(o));
    if (!isChain) return call(OPERATOR_NAMES[operator] ?? operator, [first, second]);

    // a < b < c means a < b and b < c.
    if (!/^(<=?<=?|>=?>=?)$/.test(left.operator + operator)) {
      this.fail(`${left.operator} and ${operator} cannot be chained. Join the comparisons with "and".`, second.column);
    }
    return call('and', [first, call(operator, [lastCompared(first), second])]);
  }
}

function lastCompared(chain: Term): Term {
  const last = chain.kind === 'call' ? chain.operands[1]! : chain;
  return chain.kind === 'call' && chain.name === 'and' ? lastCompared(last) : last;
}

/** Throws a `FormulaError` at the first fault of syntax. Names and functions are not looked up. */
export function parseFormula(expression: string): Term {
  if (expression.length > LONGEST_FORMULA) {
    const message = `A formula has at most ${formatCount(LONGEST_FORMULA)} characters. Split it into two formulas.`;
    throw new FormulaError(message, LONGEST_FORMULA + 1);
  }
  if (expression.trim() === '') throw new FormulaError('The formula is empty. Type one such as rho / cos(dev).', 1);
  // Text pasted from a report holds no-break spaces.
  return new Parser(expression.replace(/\s/g, ' ')).formula();
}
