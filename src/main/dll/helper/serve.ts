import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import koffi, { type LibraryHandle } from 'koffi';
import { messageOf } from '@core/errors';
import { EXTENSION_VERSION, FILES, type Job, type Request } from '../protocol';
import type { SentDeclaration, SentReply } from '../reply';
import { bindApi } from './api';
import { computeRows } from './compute';
import { computeCurves } from './curves';
import { declare } from './declare';
import { Journal } from './journal';
import { readLine, ring } from './pipes';
import { posixSystem } from './posix';
import type { System } from './system';
import { windowsSystem } from './windows';

/** As much as any platform gives a program's main thread. */
const STACK_BYTES = 8 << 20;
/** A helper that has grown by more has had a very long log, or a library that does not free its memory. */
const MOST_GROWTH_BYTES = 128 << 20;

let library: LibraryHandle | undefined;

function fits(job: Job, { inputCount, parameterCount, extension }: SentDeclaration, isWhole: boolean): boolean {
  if (isWhole && extension?.version !== EXTENSION_VERSION) return false;
  const outputCount = extension?.outputCount ?? 1;
  return job.inputs === inputCount && job.parameters.length === parameterCount && job.outputs === outputCount;
}

function hold(system: System, journal: Journal): void {
  system.admitDebugger();
  journal.enter('held', process.pid);
  if (readLine(system.pipes) === undefined) system.terminate();
}

function answer(system: System, journal: Journal, request: Request): SentReply {
  process.chdir(dirname(request.library));
  journal.enter('load');
  const loaded = system.load(request.library, request.dependencies);
  system.maskFloatTraps();
  if ('missing' in loaded) return loaded;
  library = loaded;
  if (request.holds) hold(system, journal);

  const api = bindApi(system, library, request.symbols);
  const declaration = declare(api, system, journal, request.absentValue);
  const { job } = request;
  if (!job || !fits(job, declaration, api.BerylCurves !== undefined))
    return { kind: 'served', declaration, writes: [] };
  const report = api.BerylCurves
    ? computeCurves(api.BerylCurves, system, journal, request, job)
    : computeRows(api.Function!, system, journal, request, job);
  return { kind: 'served', declaration, ...report };
}

/** Returns whether all went so well that the helper's memory can be trusted. */
function serveOne(system: System, journal: Journal, request: Request): boolean {
  let reply: SentReply;
  try {
    reply = answer(system, journal, request);
  } catch (error) {
    reply = { kind: 'failed', message: messageOf(error) };
  }
  writeFileSync(join(request.folder, FILES.reply), JSON.stringify(reply));
  journal.enter('done');

  // Lets the library close the files that it wrote. A fault from here on costs nothing.
  system.flushStreams();
  library?.unload();
  library = undefined;
  system.resetRuntime();
  return reply.kind === 'served' && reply.overrun === undefined;
}

/** Serves requests until a library leaves something behind that the next run could meet, and then ends the process. */
export function serve(): void {
  koffi.config({ sync_stack_size: STACK_BYTES });
  const system = process.platform === 'win32' ? windowsSystem() : posixSystem();
  const [home, holdings, memory] = [process.cwd(), system.holdings(), process.memoryUsage.rss()];
  const variables = JSON.stringify(process.env);
  const isAsNew = (): boolean =>
    JSON.stringify(process.env) === variables &&
    system.holdings().every((count, kind) => count === holdings[kind]) &&
    process.memoryUsage.rss() - memory < MOST_GROWTH_BYTES;

  for (let line; (line = readLine(system.pipes)) !== undefined;) {
    const request = JSON.parse(line) as Request;
    const journal = new Journal(system, join(request.folder, FILES.journal));
    if (!serveOne(system, journal, request)) break;
    // Windows would not let the library's folder be removed while it is the current one.
    process.chdir(home);
    if (!isAsNew()) break;
    journal.enter('idle');
    journal.close();
    ring(system.pipes);
  }
  system.terminate();
}
