import { UserError } from '@core/errors';
import { prepareLog, type PreparedLog } from '@core/import/apply';
import { planProblem, type LogPlan } from '@core/import/plan';
import { stageFile, type StagedLog } from '@core/import/staged';
import { checkpoint, type JobControl } from '@core/job';
import { readLogFile, type ReadOptions } from '../formats/read';
import type { ReadResult } from '../formats/worker-messages';

/** A file that has been read, with a plan for each of its logs. */
export interface PlannedFile extends ReadResult {
  /** As the project records it. */
  readonly path: string;
  readonly plans: readonly LogPlan[];
}

/** For a caller that has nothing else to do meanwhile. The window reads in a worker thread. */
export async function readInThread(path: string, options: ReadOptions, control: JobControl): Promise<ReadResult> {
  const file = await readLogFile(path, options, control);
  return { file, staged: stageFile(file) };
}

export function planFile(path: string, read: ReadResult, planOf: (log: StagedLog) => LogPlan): PlannedFile {
  return { ...read, path, plans: read.staged.logs.map(planOf) };
}

/** Does all of an import that takes long. `addPrepared` then puts the logs into a document. */
export async function prepareFiles(files: readonly PlannedFile[], control: JobControl): Promise<PreparedLog[]> {
  const prepared: PreparedLog[] = [];
  for (const [number, { path, file, staged, plans }] of files.entries()) {
    for (const [position, log] of file.logs.entries()) {
      const plan = plans[position];
      if (!plan || plan.destination === 'skip') continue;
      const planned = { fileKey: String(number), log: staged.logs[position]!, plan };
      await checkpoint(control);
      const problem = log.curves.length > 0 ? planProblem(planned) : undefined;
      if (problem) throw new UserError(`Cannot import ${log.name}. ${problem}`);
      prepared.push(await prepareLog({ file: path, format: file.format, log }, planned, control));
    }
  }
  return prepared;
}
