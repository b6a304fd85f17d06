import { Worker } from 'node:worker_threads';
import type { IndexedCurve } from '@core/curve';
import { cancellation, UserError } from '@core/errors';
import { checkpoint, throwIfCancelled, type JobControl } from '@core/job';
import type { Diagnostic } from '@core/log';
import { builtPath } from '../app-paths';
import type { ReadOptions } from './reader';
import { buffersOf, type Content, type FileJob, type FromWorker, type ReadResult } from './worker-messages';
import type { WriteRequest } from './write';

const SAMPLES_A_COPY = 1 << 19;

/** Long enough for the next file of a survey. After it the worker ends, and its memory goes with it. */
const LINGER_MS = 1000;

/** Starting a worker, and running its readers for the first time, takes longer than reading a pass. */
const lingering = new Map<Worker, NodeJS.Timeout>();

function takeWorker(): Worker {
  for (const [worker, timer] of lingering) {
    clearTimeout(timer);
    lingering.delete(worker);
    return worker.removeAllListeners('message').removeAllListeners('error').removeAllListeners('exit');
  }
  return new Worker(builtPath('main', 'file-worker.js'));
}

function linger(worker: Worker): void {
  const end = (): void => {
    lingering.delete(worker);
    void worker.terminate();
  };
  lingering.set(worker.on('exit', end), setTimeout(end, LINGER_MS));
}

async function runInWorker<Result>(job: FileJob, control: JobControl, transfer: ArrayBuffer[] = []): Promise<Result> {
  throwIfCancelled(control);
  const worker = takeWorker();
  let cancel = (): void => undefined;
  let isDone = false;
  try {
    const result = await new Promise<Result>((resolve, reject) => {
      // A write is asked to stop, so that it can remove its temporary file. A read is simply dropped.
      cancel = () => (job.kind === 'write' ? worker.postMessage({ kind: 'cancel' }) : reject(cancellation()));
      control.signal?.addEventListener('abort', cancel);
      worker.on('message', (message: FromWorker) => {
        if (message.kind === 'progress') control.onProgress?.(message.fraction);
        else if (message.kind === 'done') resolve(message.result as Result);
        else reject(message.isUserError ? new UserError(message.message, message.code) : new Error(message.message));
      });
      worker.on('error', (error: NodeJS.ErrnoException) => {
        const isOutOfMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
        reject(isOutOfMemory ? new UserError('The file needs more memory than there is. Split it.') : error);
      });
      worker.on('exit', () => reject(new Error('The thread that handles files stopped early.')));
      worker.postMessage(job, transfer);
    });
    // A worker that was asked to stop would refuse its next job.
    isDone = !control.signal?.aborted;
    return result;
  } finally {
    control.signal?.removeEventListener('abort', cancel);
    if (isDone) linger(worker);
    else void worker.terminate();
  }
}

/** Copies the samples a piece at a time. Posting the document's own arrays would copy them all in one long task. */
async function copyCurves(curves: readonly IndexedCurve[], control: JobControl): Promise<IndexedCurve[]> {
  const copies = new Map<Float64Array, Float64Array>();
  for (const values of new Set(curves.flatMap((curve) => [curve.index.values, curve.values]))) {
    const copy = new Float64Array(values.length);
    for (let start = 0; start < values.length; start += SAMPLES_A_COPY) {
      copy.set(values.subarray(start, start + SAMPLES_A_COPY), start);
      await checkpoint(control);
    }
    copies.set(values, copy);
  }
  return curves.map(({ mnemonic, quantity, unit, description, apiCode, values, index }) => ({
    ...{ mnemonic, quantity, unit, description, apiCode },
    values: copies.get(values)!,
    index: { ...index, values: copies.get(index.values)! },
  }));
}

export function readOffThread(content: Content, options: ReadOptions, control: JobControl): Promise<ReadResult> {
  return runInWorker({ kind: 'read', content, options }, control);
}

export async function writeOffThread(
  path: string,
  request: WriteRequest,
  control: JobControl = {},
): Promise<Diagnostic[]> {
  const curves = await copyCurves(request.curves, control);
  const transfer = buffersOf(curves.flatMap((curve) => [curve.index, curve]));
  return runInWorker({ kind: 'write', path, request: { ...request, curves } }, control, transfer);
}
