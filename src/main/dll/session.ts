import { UserError } from '@core/errors';
import { ABSENT_VALUE, type RunControl } from '@core/functions/function';
import { throwIfCancelled } from '@core/job';
import type { RowColumn } from '@core/row-column';
import { findDependencies, type Dependencies } from './dependencies';
import { Exchange } from './exchange';
import { faultError } from './faults';
import { requireExports, requireUnchanged, type LibraryFile } from './library-file';
import { loadError } from './load-error';
import type { ArgumentWrite, Job } from './protocol';
import type { Declaration } from './reply';
import { runtimeFor, type Runtime } from './runtime';
import { replenish, takeHelper } from './spares';
import { supervise } from './supervise';

/** A library with all that it takes to run it here. */
export interface Target {
  readonly file: LibraryFile;
  readonly runtime: Runtime;
  readonly dependencies: Dependencies;
}

export interface Work extends Omit<Job, 'rows' | 'inputs'> {
  readonly depths: RowColumn;
  readonly inputs: readonly RowColumn[];
  /** Completes "crashed in Function ...". */
  describeCall(row: number, set: number): string;
}

export interface Outcome {
  readonly declaration: Declaration;
  /** Missing if there was no work, or if the library declared other counts than the work has. */
  readonly results?: Float64Array;
  readonly writes: readonly ArgumentWrite[];
}

export async function targetOf(file: LibraryFile): Promise<Target> {
  requireExports(file);
  return { file, runtime: await runtimeFor(file), dependencies: await findDependencies(file) };
}

function jobOf({ depths, inputs, parameterSets, passAbsent, watchArguments, isExact }: Work): Job {
  return { rows: depths.length, inputs: inputs.length, parameterSets, passAbsent, watchArguments, isExact };
}

async function converse(target: Target, exchange: Exchange, control: RunControl, work?: Work): Promise<Outcome> {
  const { file, runtime, dependencies } = target;
  const rows = work?.depths.length ?? 0;

  const helper = takeHelper(runtime);
  helper.send({
    folder: runtime.spell(exchange.folder),
    library: runtime.spell(file.path),
    symbols: file.symbols,
    dependencies: dependencies.elsewhere,
    absentValue: ABSENT_VALUE,
    job: work && jobOf(work),
  });
  const transfer = work && exchange.transfer([work.depths, ...work.inputs], helper);
  transfer?.catch(() => helper.kill());
  const ending = await supervise(helper, exchange, control).finally(() => transfer);
  // The file is loaded where it lies, so that it finds its neighbours. A rebuild meanwhile voids the run.
  const [reply, results] = await Promise.all([
    exchange.reply(),
    work && exchange.results.all(),
    requireUnchanged(file),
  ]);

  if (ending.position.stage !== 'done') {
    const describeCall = (call: number): string => work?.describeCall(call % rows, Math.floor(call / rows)) ?? '';
    if (!work || ending.position.span <= 1) throw faultError(ending, file, runtime, describeCall);
    // Only a span of calls is known. A second run, which notes each, is expected to throw with the very row.
    const second = await runSession(target, { ...control, onOutput: undefined }, { ...work, isExact: true });
    // What looked like a stall was then a span of slow calls. A crash stands, even if it does not recur.
    if (ending.stalledSeconds !== undefined) return second;
    throw faultError(
      ending,
      file,
      runtime,
      (call) => `within ${ending.position.span} rows of the call ${describeCall(call)}`,
    );
  }
  if (reply?.kind === 'served') return { ...reply, results };
  if (reply?.kind === 'not-loaded') throw loadError(file, dependencies, reply);
  throw new UserError(
    reply
      ? `${file.name} could not be run: ${reply.message}. Check the disk space, and that the library closes only its own files.`
      : `${file.name} damaged the process that ran it. Look for a write outside an array in the library.`,
  );
}

/** Loads a library afresh in a helper of its own, calls its getters, and does the work if there is any. */
export async function runSession(target: Target, control: RunControl, work?: Work): Promise<Outcome> {
  throwIfCancelled(control);
  await requireUnchanged(target.file);
  const exchange = await Exchange.create(work ? work.depths.length * work.parameterSets.length : 0);
  try {
    return await converse(target, exchange, control, work);
  } finally {
    void exchange.dispose();
    replenish(target.runtime);
  }
}
