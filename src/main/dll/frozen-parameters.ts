/**
 * The API gives `a` at every call, but its first host never changed it within a run. So an old library may read a
 * parameter at its first call alone, and would then give every zone the first zone's value, in silence.
 */
import { sameValues, summarise } from '@core/curve';
import { hasCode, UserError } from '@core/errors';
import type { Rows, RunControl, Signature } from '@core/functions/function';
import { valueAt, wholeOf, type RowColumn } from '@core/row-column';
import { evaluateRows } from './evaluate';
import type { Target } from './session';

/**
 * A trial has so many neighbours, which a filter needs, and so many more that are spread over the run. The long one
 * follows unless the short one clears the library, since a wide window gives nothing on a few rows.
 */
const TRIAL_SIZES = [8, 512];
/** A filter may set itself up at its second row, where it first knows the step. */
const FIRST_ROWS = 2;
const FEWEST_ROWS = 8;
const TRIAL_TIMEOUT_SECONDS = 10;

type Run = (rows: Rows) => Promise<Float64Array[]>;

/**
 * Whether a parameter's value at the first rows reaches the second half of the results, though its value at the rows
 * between does not. A filter or a running sum remembers those too. Undefined where it makes no difference to that half.
 */
export async function isFrozen(
  run: Run,
  rows: Rows,
  position: number,
  [one, other]: readonly [number, number],
): Promise<boolean | undefined> {
  const { length } = rows.depths;
  const half = Math.floor(length / 2);
  const lateResults = async (first: number, between: number, late: number): Promise<Float64Array> => {
    const column = new Float64Array(length).fill(late).fill(between, 0, half).fill(first, 0, FIRST_ROWS);
    const parameterColumns = rows.parameters.map((_, i) => (i === position ? column : rows.parameterColumns?.[i]));
    const results = await run({ ...rows, parameterColumns });
    return Float64Array.from(results.flatMap((values) => [...values.subarray(half)]));
  };
  const [withOne, withOther] = [await lateResults(one, one, one), await lateResults(other, other, other)];
  if (sameValues(withOne, withOther)) return undefined;
  // A peak that is held lasts in one direction only, so both are tried.
  return (
    !sameValues(await lateResults(other, one, one), withOne) &&
    !sameValues(await lateResults(one, other, other), withOther) &&
    sameValues(await lateResults(one, other, one), withOne) &&
    sameValues(await lateResults(other, one, other), withOther)
  );
}

function computedRows({ depths, inputs, parameterColumns = [], passAbsent }: Rows): number[] {
  const needed = [depths, ...(passAbsent ? [] : inputs), ...parameterColumns.filter((column) => column !== undefined)];
  const columns = needed.map(wholeOf);
  return [...columns[0]!.keys()].filter((row) => columns.every((values) => !Number.isNaN(values[row])));
}

function trialRows(rows: Rows, computed: readonly number[], size: number): Rows {
  const stride = Math.ceil(computed.length / size);
  const few = computed.filter((_, i) => i < size || i % stride === 0);
  const chosen = Array.from({ length: Math.max(few.length, FEWEST_ROWS) }, (_, i) => few[i % few.length]!);
  const pick = (column: RowColumn): Float64Array => Float64Array.from(chosen, (row) => valueAt(column, row)!);
  const parameterColumns = rows.parameterColumns?.map((column) => column && pick(column));
  return { ...rows, depths: pick(rows.depths), inputs: rows.inputs.map(pick), parameterColumns };
}

/** Refuses a run in which a parameter changes that the library would not follow. Each is tried once, on a few rows. */
export function frozenParameterGuard(
  target: Target,
  signature: Signature,
): (rows: Rows, control: RunControl) => Promise<void> {
  const verdicts: (boolean | undefined)[] = [];

  async function judge(
    rows: Rows,
    position: number,
    column: RowColumn,
    control: RunControl,
  ): Promise<boolean | undefined> {
    const computed = computedRows(rows);
    const values = wholeOf(column);
    const { min, max } = summarise(Float64Array.from(computed, (row) => values[row]!));
    if (!(min < max)) return undefined;
    if (verdicts[position] !== undefined) return verdicts[position];

    const quiet = { signal: control.signal, timeoutSeconds: control.timeoutSeconds ?? TRIAL_TIMEOUT_SECONDS };
    const run: Run = (trial) => evaluateRows(target, signature, trial, quiet);
    try {
      for (const size of TRIAL_SIZES) {
        verdicts[position] =
          (await isFrozen(run, trialRows(rows, computed, size), position, [min, max])) ?? verdicts[position];
        if (verdicts[position] === false || computed.length <= size) break;
      }
    } catch (error) {
      // The run itself will report a fault, with its row, if it meets one.
      if (!(error instanceof UserError) || hasCode(error, 'cancelled')) throw error;
    }
    return verdicts[position];
  }

  return async (rows, control) => {
    for (const [position, column] of (rows.parameterColumns ?? []).entries()) {
      if (!column || verdicts[position] === false || !(await judge(rows, position, column, control))) continue;
      throw new UserError(
        `${target.file.name} reads ${signature.parameters[position]!.name} at the first row only, for all or part of ` +
          'its formula, so it cannot follow a value that changes with depth. Give it one value, and run each zone by itself.',
      );
    }
  };
}
