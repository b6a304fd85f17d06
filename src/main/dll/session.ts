import { UserError } from '@core/errors';
import { ABSENT_VALUE, type Rows, type RunControl } from '@core/functions/function';
import { throwIfCancelled } from '@core/job';
import { findDependencies, type Dependencies } from './dependencies';
import { Exchange } from './exchange';
import { faultError } from './faults';
import { requireExports, requireUnchanged, type LibraryFile } from './library-file';
import { loadError } from './load-error';
import { returnHelper, takeHelper } from './pool';
import { hasReplied, type Job } from './protocol';
import type { CallReport, Declaration } from './reply';
import { runtimeFor, type Runtime } from './runtime';
import { supervise, type Ending } from './supervise';

/** A library with all that it takes to run it here. */
export interface Target {
  readonly file: LibraryFile;
  readonly runtime: Runtime;
  readonly dependencies: Dependencies;
}

export interface Work extends Pick<Job, 'outputs' | 'watchArguments'> {
  readonly rows: Rows;
  /** Completes "crashed in Function ...". */
  readonly describeCall: (row: number) => string;
}

export interface Outcome extends CallReport {
  readonly declaration: Declaration;
  /** Missing if there was no work, or if the library declared other counts than the work has. */
  readonly results?: Float64Array[];
}

export async function targetOf(file: LibraryFile): Promise<Target> {
  requireExports(file);
  return { file, runtime: await runtimeFor(file), dependencies: await findDependencies(file) };
}

function jobOf({ rows, outputs, watchArguments }: Work): Job {
  const { depths, inputs, parameters, parameterColumns = [], passAbsent } = rows;
  const varying = parameterColumns.flatMap((column, position) => (column ? [position] : []));
  return { rows: depths.length, inputs: inputs.length, outputs, parameters, varying, passAbsent, watchArguments };
}

/** Has a helper serve one request. */
async function converse(target: Target, exchange: Exchange, control: RunControl, work?: Work): Promise<Ending> {
  const { file, runtime, dependencies } = target;
  const client = { file, onHold: control.onHold };
  const job = work && jobOf(work);
  let failure: { error: unknown } | undefined;
  let { helper, isReused } = takeHelper(runtime, client);
  if (work && job) {
    const { depths, inputs, parameterColumns = [] } = work.rows;
    const columns = [depths, ...inputs, ...parameterColumns.filter((column) => column !== undefined)];
    exchange.transfer(job, columns).catch((error: unknown) => {
      failure = { error };
      helper.kill();
    });
  }

  for (; ; { helper, isReused } = takeHelper(runtime, client)) {
    helper.send({
      folder: runtime.spell(exchange.folder),
      library: runtime.spell(file.path),
      symbols: file.symbols,
      dependencies: dependencies.elsewhere,
      absentValue: ABSENT_VALUE,
      // A debugger stays attached to the helper for the rest of the job.
      holds: control.onHold !== undefined && !isReused,
      job,
    });
    const ending = await supervise(helper, exchange, job?.rows ?? 0, control);
    await returnHelper(helper, runtime, client);
    throwIfCancelled(control);
    if (failure) throw failure.error;
    // A helper that died while it was idle has run none of this request.
    if (!isReused || ending.position.stage !== 'boot') return ending;
  }
}

/** Loads a library afresh in a helper, calls its getters, and does the work if there is any. */
export async function runSession(target: Target, control: RunControl, work?: Work): Promise<Outcome> {
  const { file, runtime, dependencies } = target;
  throwIfCancelled(control);
  await requireUnchanged(file);
  const exchange = Exchange.create();
  try {
    const ending = await converse(target, exchange, control, work);
    // The file is loaded where it lies, so that it finds its neighbours. A rebuild meanwhile voids the run.
    const [results] = await Promise.all([work && exchange.results(jobOf(work)), requireUnchanged(file)]);
    if (!hasReplied(ending.position.stage)) throw faultError(ending, file, runtime, work?.describeCall ?? (() => ''));

    const reply = exchange.reply();
    if (reply?.kind === 'served') return { ...reply, results };
    if (reply?.kind === 'not-loaded') throw loadError(file, dependencies, reply);
    throw new UserError(
      reply
        ? `${file.name} could not be run: ${reply.message}. Check the disk space and the memory, and that the library closes only its own files.`
        : `${file.name} damaged the process that ran it. Look for a write outside an array in the library.`,
    );
  } finally {
    void exchange.dispose();
  }
}
