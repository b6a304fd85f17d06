import { forEachSkipped } from '../functions/counts';
import type { Rows } from '../functions/function';
import { checkpoint, type JobControl } from '../job';
import type { RowColumn } from '../row-column';
import { findOperation, type Kernel } from './operations';
import type { Term } from './syntax';

/** Marks an absent result. A library's -999.25 would not do, since a formula can truly compute that. */
export const FORMULA_ABSENT = -Number.MAX_VALUE;

/** Few enough rows for every stage's column to stay in the processor's cache. */
const BLOCK_ROWS = 1024;

/** One term of a formula, with its values on the current block of rows. */
interface Stage {
  readonly values: Float64Array;
  /** The whole column that the block is copied from. */
  readonly source?: RowColumn;
  readonly kernel?: Kernel;
  readonly operands: readonly Stage[];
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

/** The stages in an order that computes each after its operands, the result last. */
function plan(root: Term, depths: RowColumn, valueOf: (name: string) => RowColumn | number): Stage[] {
  const stages = new Map<Term, Stage>();
  const block = (): Float64Array => new Float64Array(BLOCK_ROWS);
  const leaf = (value: RowColumn | number): Stage =>
    typeof value === 'number'
      ? { values: block().fill(value), operands: [] }
      : { values: block(), source: value, operands: [] };

  function build(term: Term): Stage {
    if (term.kind === 'number') return leaf(term.value);
    if (term.kind === 'name') return leaf(valueOf(term.name));
    if (term.kind === 'keyword') return leaf({ depth: depths, absent: NaN, pi: Math.PI }[term.name]);
    const { kernel } = findOperation(term.name)!;
    return { values: block(), kernel, operands: term.operands.map(stageFor), isChoice: term.name === 'if' };
  }
  function stageFor(term: Term): Stage {
    if (!stages.has(term)) stages.set(term, build(asAbsenceTest(term)));
    return stages.get(term)!;
  }
  stageFor(root);
  return [...stages.values()];
}

/** Whether a stage is NaN on a row because something was absent, and not because the arithmetic failed. */
function isAbsent(stage: Stage, row: number): boolean {
  // Following one cause keeps this linear, although chained comparisons share stages.
  while (stage.operands.length > 0) {
    const test = stage.operands[0]!.values[row]!;
    const cause =
      stage.isChoice && !Number.isNaN(test)
        ? stage.operands[test === 0 ? 2 : 1]
        : stage.operands.find(({ values }) => Number.isNaN(values[row]));
    if (!cause) return false;
    stage = cause;
  }
  return true;
}

/**
 * Computes a checked formula for every row. Absent samples stay NaN throughout, so the absent value never enters
 * arithmetic; it appears only in the result.
 */
export async function evaluateFormula(
  root: Term,
  rows: Rows,
  valueOf: (name: string) => RowColumn | number,
  control: JobControl,
): Promise<Float64Array> {
  const stages = plan(root, rows.depths, valueOf);
  const last = stages.at(-1)!;
  const result = new Float64Array(rows.depths.length);
  for (let start = 0; start < result.length; start += BLOCK_ROWS) {
    await checkpoint(control, start / result.length);
    const end = Math.min(start + BLOCK_ROWS, result.length);
    for (const { values, source, kernel, operands } of stages) {
      if (source) values.set(source.subarray(start, end));
      kernel?.(values, ...operands.map((operand) => operand.values));
    }
    collect(last, result.subarray(start, end));
    forEachSkipped(rows, start, end, (row) => (result[start + row] = NaN));
  }
  return result;
}

function collect(last: Stage, out: Float64Array): void {
  for (let row = 0; row < out.length; row++) {
    const value = last.values[row]!;
    out[row] = Number.isNaN(value) && isAbsent(last, row) ? FORMULA_ABSENT : value;
  }
}
