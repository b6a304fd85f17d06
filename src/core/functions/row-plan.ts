import { alignedColumn } from '../align';
import type { IndexedCurve } from '../curve';
import { checkpoint, type JobControl } from '../job';
import { convertedColumn, wholeOf } from '../row-column';
import { zoneAt } from '../well/zones';
import { forEachSkipped, OMISSIONS, type Omission, type RunCounts } from './counts';
import type { ParameterSpec, Rows } from './function';
import { isInReach, type Reach } from './limit';
import { parameterCrossing, type Variation } from './varying';

const BLOCK_ROWS = 8192;
/** A sample that is on a bound in its own unit may be a rounding error past it in the internal one. */
const DUST = 1e-12;

export interface Varied {
  readonly specs: readonly ParameterSpec[];
  readonly variations?: readonly (Variation | undefined)[];
  readonly reach?: Reach;
}

/** What each row is given where parameters vary, and which rows are left out. */
export interface RowPlan {
  /** The depth of a row that is left out is NaN here. */
  readonly rows: Rows;
  /** For each row, 0 or one more than the position of its reason in `OMISSIONS`. */
  readonly omissions?: Uint8Array;
}

const codeOf = (omission: Omission): number => OMISSIONS.indexOf(omission) + 1;

/** The number that a function gets for a channel's sample, or NaN if it must not get it. */
function admitted({ min, max, integer }: ParameterSpec, sample: number): number {
  const inRange = Math.min(Math.max(sample, min), max);
  const nearest = integer ? Math.round(inRange) : inRange;
  return Math.abs(sample - nearest) <= DUST * Math.abs(nearest) ? nearest : NaN;
}

/** A channel's sample at each row of `first`, in the unit that the parameter takes. */
export function samplesFor(spec: ParameterSpec, first: IndexedCurve, channel: IndexedCurve): Float64Array {
  const { from, to } = parameterCrossing(spec, channel);
  return wholeOf(convertedColumn(alignedColumn(first, channel), from, to));
}

async function eachRow(length: number, control: JobControl, visit: (row: number) => void): Promise<void> {
  for (let start = 0; start < length; start += BLOCK_ROWS) {
    await checkpoint(control);
    for (let row = start; row < Math.min(start + BLOCK_ROWS, length); row++) visit(row);
  }
}

export async function planRows(
  first: IndexedCurve,
  rows: Rows,
  { specs, variations = [], reach }: Varied,
  control: JobControl,
): Promise<RowPlan> {
  if (!reach && !variations.some(Boolean)) return { rows };
  const depths = wholeOf(rows.depths).slice();
  const omissions = new Uint8Array(depths.length);
  const parameterColumns: (Float64Array | undefined)[] = [];
  for (const [position, spec] of specs.entries()) {
    const { zones, channel, shift = 0 } = variations[position] ?? {};
    const samples = channel && samplesFor(spec, first, channel);
    const column = zones && new Float64Array(depths.length);
    parameterColumns.push(column);
    if (!column) continue;
    const sampleAt = (row: number): number =>
      Math.min(Math.max(admitted(spec, samples![row]!) + shift, spec.min), spec.max);
    await eachRow(depths.length, control, (row) => {
      column[row] = zoneAt(zones, depths[row]!)?.value ?? (samples ? sampleAt(row) : rows.parameters[position]!);
      if (!Number.isNaN(column[row])) return;
      omissions[row] ||= codeOf(Number.isNaN(samples![row]) ? 'absentParameter' : 'outOfRange');
    });
  }
  // A row that lacks an input counts as it always has.
  for (let start = 0; start < depths.length; start += BLOCK_ROWS) {
    await checkpoint(control);
    forEachSkipped(rows, start, start + BLOCK_ROWS, (row) => void (omissions[start + row] = 0));
  }
  await eachRow(depths.length, control, (row) => {
    if (reach && !Number.isNaN(depths[row]) && !isInReach(reach, depths[row]!)) omissions[row] = codeOf('outsideLimit');
    if (omissions[row] !== 0) depths[row] = NaN;
  });
  return { rows: { ...rows, depths, parameterColumns }, omissions };
}

export function omissionAt({ omissions }: RowPlan, row: number): Omission | undefined {
  return OMISSIONS[(omissions?.[row] ?? 0) - 1];
}

/** Makes the rows that were left out absent, in place. */
export function blankOmitted({ rows, omissions }: RowPlan, values: Float64Array): Float64Array {
  const depths = omissions && wholeOf(rows.depths);
  depths?.forEach((depth, row) => Number.isNaN(depth) && (values[row] = NaN));
  return values;
}

/** The rows that were left out have been counted as absent on input. This gives each its own reason. */
export function withOmissions(counts: RunCounts, { omissions }: RowPlan): RunCounts {
  if (!omissions) return counts;
  const totals = [0, ...OMISSIONS.map(() => 0)];
  for (const code of omissions) totals[code]!++;
  return {
    ...counts,
    absentInput: counts.absentInput - (omissions.length - totals[0]!),
    ...Object.fromEntries(OMISSIONS.map((omission, position) => [omission, totals[position + 1]])),
  };
}
