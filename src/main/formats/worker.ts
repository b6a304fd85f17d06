import { parentPort } from 'node:worker_threads';
import { messageOf, UserError } from '@core/errors';
import { stageFile } from '@core/import/staged';
import { readLogBytes, readLogFile } from './read';
import { buffersOf, type FileJob, type FromWorker, type ReadResult, type ToWorker } from './worker-messages';
import { writeLogFile } from './write';

const cancelling = new AbortController();

function send(message: FromWorker, transfer: ArrayBuffer[] = []): void {
  parentPort?.postMessage(message, transfer);
}

async function run(job: FileJob): Promise<void> {
  const control = { signal: cancelling.signal, onProgress: (fraction: number) => send({ kind: 'progress', fraction }) };
  if (job.kind === 'write') return send({ kind: 'done', result: await writeLogFile(job.path, job.request, control) });
  const { content, options } = job;
  const file = await ('path' in content
    ? readLogFile(content.path, options, control)
    : readLogBytes(Buffer.from(`\ufeff${content.text}`), content.name, options, control));
  const result: ReadResult = { file, staged: stageFile(file) };
  send({ kind: 'done', result }, buffersOf(file.logs.flatMap((log) => [log.index, ...log.curves])));
}

parentPort?.on('message', (message: ToWorker) => {
  if (message.kind === 'cancel') return cancelling.abort();
  run(message).catch((error: unknown) => {
    const isUserError = error instanceof UserError;
    send({ kind: 'failed', message: messageOf(error), isUserError, code: isUserError ? error.code : undefined });
  });
});
