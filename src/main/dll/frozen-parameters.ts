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

/** So many neighbours, which a filter needs, and so many more that are spread over the run. */
const TRIAL_ROWS = 8;
const TRIAL_TIMEOUT_SECONDS = 10;

type Run = (rows: Rows) => Promise<Float64Array[]>;

/**
 * Whether a parameter's value at the first row decides the results of all the others, and their own values do not.
 * Undefined where the parameter makes no difference to these rows.
 */
export async function isFrozen(
  run: Run,
  rows: Rows,
  position: number,
  [one, other]: readonly [number, number],
): Promise<boolean | undefined> {
  const laterResults = async (first: number, later: number): Promise<Float64Array> => {
    const column = new Float64Array(rows.depths.length).fill(later).fill(first, 0, 1);
    const parameterColumns = rows.parameters.map((_, i) => (i === position ? column : rows.parameterColumns?.[i]));
    const results = await run({ ...rows, parameterColumns });
    return Float64Array.from(results.flatMap((values) => [...values.subarray(1)]));
  };
  const withOne = await laterResults(one, one);
  if (!sameValues(await laterResults(one, other), withOne)) return false;
  const withOther = await laterResults(other, other);
  return sameValues(withOther, withOne) ? undefined : sameValues(await laterResults(other, one), withOther);
}

function computedRows({ depths, inputs, parameterColumns = [], passAbsent }: Rows): number[] {
  const needed = [depths, ...(passAbsent ? [] : inputs), ...parameterColumns.filter((column) => column !== undefined)];
  const columns = needed.map(wholeOf);
  return [...columns[0]!.keys()].filter((row) => columns.every((values) => !Number.isNaN(values[row])));
}

function trialRows(rows: Rows, computed: readonly number[]): Rows {
  const stride = Math.ceil(computed.length / TRIAL_ROWS);
  const chosen = computed.filter((_, i) => i < TRIAL_ROWS || i % stride === 0);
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
    return (verdicts[position] = await isFrozen(run, trialRows(rows, computed), position, [min, max]).catch(
      (error: unknown) => {
        if (!(error instanceof UserError) || hasCode(error, 'cancelled')) throw error;
        // The run itself will report a fault, with its row, if it meets one.
        return undefined;
      },
    ));
  }

  return async (rows, control) => {
    for (const [position, column] of (rows.parameterColumns ?? []).entries()) {
      if (!column || verdicts[position] === false || !(await judge(rows, position, column, control))) continue;
      throw new UserError(
        `${target.file.name} reads ${signature.parameters[position]!.name} at the first row only, so it cannot ` +
          'follow a value that changes with depth. Give it one value, and run each zone by itself.',
      );
    }
  };
}
