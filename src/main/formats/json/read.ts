import { z } from 'zod';
import { UserError } from '@core/errors';
import { warning } from '../diagnostics';
import { LIMITS, pastLimit, requireSize } from '../limits';
import type { FormatReader, RawLog } from '../reader';
import { curveSchema, curvesOf } from './curves';
import { headerOf } from './header';
import { parseJson, tooManyRows } from './parse';

const logSchema = z.object({
  header: z.record(z.string(), z.unknown()).nullish(),
  curves: z.array(curveSchema),
  // The rows are checked as they are read, since a schema would copy each one.
  data: z.custom<unknown[]>(Array.isArray).nullish(),
});
type JsonLog = z.infer<typeof logSchema>;

function logsIn(json: unknown): JsonLog[] {
  const listed: unknown[] = Array.isArray(json) ? json : [json];
  if (listed.length > LIMITS.logs) throw pastLimit(LIMITS.logs, 'logs');
  return listed.map((each, position) => {
    const { data: log, error } = logSchema.safeParse(each);
    if (log) return log;
    const part = error.issues[0]!.path.join('.') || 'curves';
    throw new UserError(
      `It is JSON, but not in the JSON Well Log Format: log ${position + 1} has no usable "${part}". ` +
        'Save the log in that format, or as LAS, .xlsx or CSV.',
    );
  });
}

function textIn(log: JsonLog, key: string): string {
  const value = log.header?.[key];
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
}

function samplingOf({ data }: JsonLog): string {
  const at = (row: unknown): number => Number(Array.isArray(row) ? row[0] : NaN);
  return Math.abs((at(data?.at(-1)) - at(data?.[0])) / ((data?.length ?? 0) - 1)).toPrecision(2);
}

/** The format has no word for a pass. Its frames share a name and a run, and one sampling comes once in each. */
function recordingsOf(logs: readonly JsonLog[]): string[] {
  const counts = new Map<string, number>();
  return logs.map((log) => {
    const run = JSON.stringify(['name', 'well', 'runNumber', 'date'].map((key) => textIn(log, key)));
    const frame = run + samplingOf(log);
    counts.set(frame, (counts.get(frame) ?? 0) + 1);
    return run + counts.get(frame)!;
  });
}

export const readJson: FormatReader = async (contents, context) => {
  const found = logsIn(await parseJson(contents, context));
  if (found.reduce((rows, { data }) => rows + (data?.length ?? 0), 0) > LIMITS.jsonRows) throw tooManyRows();
  const recordings = recordingsOf(found);
  const logs: RawLog[] = [];
  let samples = 0;
  for (const [position, log] of found.entries()) {
    const [name, data] = [textIn(log, 'name'), log.data ?? []];
    if (data.length === 0 && textIn(log, 'dataUri') !== '') {
      throw new UserError('Its samples are in a separate binary file. Save the log with its data in the JSON.');
    }
    requireSize(data.length, log.curves.length, samples);
    samples += data.length * log.curves.length;
    if (data.length === 0) context.report(warning('There are no rows of data.', 'The channels are empty.'));
    const curves = await curvesOf(log.curves, data, context);
    const { stationDepth } = curves[0] ?? {};
    const header = headerOf(log.header ?? {});
    if (curves.length > 0) logs.push({ name, header, curves, stationDepth, recording: recordings[position] });
  }
  return { format: 'JSON Well Log Format', logs };
};
