import { forEachSkipped } from '../functions/counts';
import { ABSENT_VALUE, type Rows } from '../functions/function';
import { checkpoint, type JobControl } from '../job';
import type { RowColumn } from '../row-column';
import { findOperation, type Kernel } from './operations';
import type { Term } from './syntax';

/** Few enough rows for every step's column to stay in the processor's cache. */
const BLOCK_ROWS = 1024;

/** One term of a formula, with its values on the current block of rows. */
interface Step {
  readonly values: Float64Array;
  /** The whole column that the block is copied from. */
  readonly source?: RowColumn;
  readonly kernel?: Kernel;
  readonly operands: readonly Step[];
  readonly isChoice?: boolean;
}

const isAbsentKeyword = (term: Term): boolean => term.kind === 'keyword' && term.name === 'absent';

/** `x == absent` asks whether x is absent, where any other comparison with an absent value is itself absent. */
function asAbsenceTest(term: Term): Term {
  if (term.kind !== 'call' || !['==', '!='].includes(term.name) || !term.operands.some(isAbsentKeyword)) return term;
  const tested = term.operands.find((operand) => !isAbsentKeyword(operand)) ?? term.operands[0]!;
  const test: Term = { ...term, name: 'isabsent', operands: [tested] };
  return term.name === '==' ? test : { ...term, name: 'not', operands: [test] };
}

/** The steps in an order that computes each after its operands, the result last. */
function plan(root: Term, depths: RowColumn, valueOf: (name: string) => RowColumn | number): Step[] {
  const steps = new Map<Term, Step>();
  const block = (): Float64Array => new Float64Array(BLOCK_ROWS);
  const leaf = (value: RowColumn | number): Step =>
    typeof value === 'number'
      ? { values: block().fill(value), operands: [] }
      : { values: block(), source: value, operands: [] };

  function build(term: Term): Step {
    if (term.kind === 'number') return leaf(term.value);
    if (term.kind === 'name') return leaf(valueOf(term.name));
    if (term.kind === 'keyword') return leaf({ depth: depths, absent: NaN, pi: Math.PI }[term.name]);
    const { kernel } = findOperation(term.name)!;
    return { values: block(), kernel, operands: term.operands.map(stepFor), isChoice: term.name === 'if' };
  }
  function stepFor(term: Term): Step {
    if (!steps.has(term)) steps.set(term, build(asAbsenceTest(term)));
    return steps.get(term)!;
  }
  stepFor(root);
  return [...steps.values()];
}

/** Whether a step is NaN on a row because something was absent, and not because the arithmetic failed. */
function isAbsent(step: Step, row: number): boolean {
  // Following one cause keeps this linear, although chained comparisons share steps.
  while (step.operands.length > 0) {
    const test = step.operands[0]!.values[row]!;
    const cause =
      step.isChoice && !Number.isNaN(test)
        ? step.operands[test === 0 ? 2 : 1]
        : step.operands.find(({ values }) => Number.isNaN(values[row]));
    if (!cause) return false;
    step = cause;
  }
  return true;
}

/**
 * Computes a checked formula for every row. Absent samples stay NaN throughout, so the absent value never enters
 * arithmetic; it appears only in the result, as a library would return it.
 */
export async function evaluateFormula(
  root: Term,
  rows: Rows,
  valueOf: (name: string) => RowColumn | number,
  control: JobControl,
): Promise<Float64Array> {
  const steps = plan(root, rows.depths, valueOf);
  const last = steps.at(-1)!;
  const result = new Float64Array(rows.depths.length);
  for (let start = 0; start < result.length; start += BLOCK_ROWS) {
    await checkpoint(control, start / result.length);
    const end = Math.min(start + BLOCK_ROWS, result.length);
    for (const { values, source, kernel, operands } of steps) {
      if (source) values.set(source.subarray(start, end));
      kernel?.(values, ...operands.map((operand) => operand.values));
    }
    collect(last, result.subarray(start, end));
    forEachSkipped(rows, start, end, (row) => (result[start + row] = NaN));
  }
  return result;
}

function collect(last: Step, out: Float64Array): void {
  for (let row = 0; row < out.length; row++) {
    const value = last.values[row]!;
    out[row] = Number.isNaN(value) && isAbsent(last, row) ? ABSENT_VALUE : value;
  }
}
