import { z } from 'zod';
import { summarise } from '../curve';
import { checkpoint, type JobControl } from '../job';
import { countOf, formatCount } from '../numbers';
import type { Rows } from './function';
import { isBuiltIn, type FunctionSource } from './source';

const BLOCK_ROWS = 8192;

/** What became of each row of a run. The others add up to `rows`. */
export const runCountsSchema = z.object({
  rows: z.number(),
  computed: z.number(),
  absentInput: z.number(),
  returnedAbsent: z.number(),
  returnedNaN: z.number(),
  returnedInfinite: z.number(),
  /** These three are there when the run is limited, or a parameter varies. */
  outsideLimit: z.number().optional(),
  absentParameter: z.number().optional(),
  outOfRange: z.number().optional(),
});
export type RunCounts = z.infer<typeof runCountsSchema>;

/** Why a row that has its inputs may still be left out. */
export const OMISSIONS = ['outsideLimit', 'absentParameter', 'outOfRange'] as const;
export type Omission = (typeof OMISSIONS)[number];

const OMISSION_WORDS: Record<Omission, string> = {
  outsideLimit: 'outside the limit',
  absentParameter: 'with an absent parameter',
  outOfRange: 'with a parameter out of range',
};

function describeOmissions(counts: RunCounts): string[] {
  return OMISSIONS.flatMap((name) => (counts[name] ? `${formatCount(counts[name])} ${OMISSION_WORDS[name]}` : []));
}

export function noCounts(): RunCounts {
  return { rows: 0, computed: 0, absentInput: 0, returnedAbsent: 0, returnedNaN: 0, returnedInfinite: 0 };
}

/** An edit skips no row. It only has a result, in which some may be absent. */
export function countsOfEdit(values: Float64Array): RunCounts {
  const { length: rows, absent } = summarise(values);
  return { ...noCounts(), rows, computed: rows - absent, absentInput: absent };
}

export function describeCounts(counts: RunCounts): string {
  const notFinite = counts.returnedNaN + counts.returnedInfinite;
  const kinds = ` (${formatCount(counts.returnedNaN)} NaN, ${formatCount(counts.returnedInfinite)} infinite)`;
  return [
    `${countOf(counts.computed, 'sample')} computed`,
    `${formatCount(counts.absentInput)} absent on input`,
    ...describeOmissions(counts),
    ...(counts.returnedAbsent > 0 ? [`${formatCount(counts.returnedAbsent)} returned as absent`] : []),
    `${formatCount(notFinite)} not finite${notFinite > 0 ? kinds : ''}`,
  ].join(', ');
}

/** The counts of one or more runs, added up. An edit has no rows that it skips, only a result. */
export function describeOutcome({ source }: { readonly source: FunctionSource }, runs: readonly RunCounts[]): string {
  const total = noCounts();
  for (const name of runCountsSchema.keyof().options) {
    total[name] = runs.reduce((sum, counts) => sum + (counts[name] ?? 0), 0);
  }
  if (!isBuiltIn(source)) return describeCounts(total);
  const absent = `${formatCount(total.absentInput)} absent`;
  return [countOf(total.rows, 'sample'), absent, ...describeOmissions(total)].join(', ');
}

/** Calls `visit` with each of a block's rows that lacks a depth or an input that it needs, once for each lack. */
export function forEachSkipped(
  { depths, inputs, passAbsent }: Rows,
  start: number,
  end: number,
  visit: (row: number) => void,
): void {
  for (const column of passAbsent ? [depths] : [depths, ...inputs]) {
    const block = column.subarray(start, end);
    for (let row = 0; row < block.length; row++) if (Number.isNaN(block[row])) visit(row);
  }
}

/** Returns the count of rows that were NaN already. */
function countBlock(values: Float64Array, absentValue: number, counts: RunCounts): number {
  let blanks = 0;
  let others = 0;
  for (let row = 0; row < values.length; row++) {
    const value = values[row]!;
    if (Number.isFinite(value) && value !== absentValue) continue;
    if (Number.isNaN(value)) blanks++;
    else {
      counts[value === absentValue ? 'returnedAbsent' : 'returnedInfinite']++;
      values[row] = NaN;
      others++;
    }
  }
  counts.computed += values.length - blanks - others;
  return blanks;
}

function countSkipped(rows: Rows, start: number, end: number): number {
  const isSkipped = new Uint8Array(end - start);
  let count = 0;
  forEachSkipped(rows, start, end, (row) => {
    count += 1 - isSkipped[row]!;
    isSkipped[row] = 1;
  });
  return count;
}

/** Turns everything that is not a result into NaN, in place, and counts each kind. */
export async function countResults(
  values: Float64Array,
  absentValue: number,
  rows: Rows,
  control: JobControl,
): Promise<RunCounts> {
  const counts = { ...noCounts(), rows: values.length };
  for (let start = 0; start < values.length; start += BLOCK_ROWS) {
    await checkpoint(control);
    const blanks = countBlock(values.subarray(start, start + BLOCK_ROWS), absentValue, counts);
    const skipped = blanks === 0 ? 0 : countSkipped(rows, start, start + BLOCK_ROWS);
    counts.absentInput += skipped;
    counts.returnedNaN += blanks - skipped;
  }
  return counts;
}
