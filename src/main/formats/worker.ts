import { parentPort } from 'node:worker_threads';
import { messageOf, UserError } from '@core/errors';
import { readLogBytes, readLogFile } from './read';
import { buffersOf, type FileJob, type FromWorker, type ToWorker } from './worker-messages';
import { writeLogFile } from './write';

const cancelling = new AbortController();

function send(message: FromWorker, transfer: ArrayBuffer[] = []): void {
  parentPort?.postMessage(message, transfer);
}

async function run(job: FileJob): Promise<void> {
  const control = { signal: cancelling.signal, onProgress: (fraction: number) => send({ kind: 'progress', fraction }) };
  if (job.kind === 'write') return send({ kind: 'done', result: await writeLogFile(job.path, job.request, control) });
  const file = await (job.kind === 'read'
    ? readLogFile(job.path, job.options, control)
    : readLogBytes(job.bytes, job.name, job.options, control));
  send({ kind: 'done', result: file }, buffersOf(file.logs.flatMap((log) => [log.index, ...log.curves])));
}

parentPort?.on('message', (message: ToWorker) => {
  if (message.kind === 'cancel') return cancelling.abort();
  run(message).catch((error: unknown) => {
    const isUserError = error instanceof UserError;
    send({ kind: 'failed', message: messageOf(error), isUserError, code: isUserError ? error.code : undefined });
  });
});
