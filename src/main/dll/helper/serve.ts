import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import koffi, { type LibraryHandle } from 'koffi';
import { messageOf } from '@core/errors';
import { FILES, type Request } from '../protocol';
import type { SentReply } from '../reply';
import { bindApi } from './api';
import { compute, warmUp } from './compute';
import { declare } from './declare';
import { openJournal, type Journal } from './journal';
import { posixSystem } from './posix';
import type { System } from './system';
import { windowsSystem } from './windows';

/** As much as any platform gives a program's main thread. */
const STACK_BYTES = 8 << 20;

let library: LibraryHandle | undefined;

function answer(system: System, journal: Journal, request: Request): SentReply {
  process.chdir(dirname(request.library));
  journal.enter('load');
  const loaded = system.load(request.library, request.dependencies);
  system.maskFloatTraps();
  if ('missing' in loaded) return loaded;
  library = loaded;
  const api = bindApi(system, library, request.symbols);
  const declaration = declare(api, system, journal, request.absentValue);
  const { job } = request;
  const fits = job?.inputs === declaration.inputCount && job.parameterSets[0]?.length === declaration.parameterCount;
  return { kind: 'served', declaration, writes: fits ? compute(api.Function!, system, journal, request, job) : [] };
}

/** Waits for one request, serves it and ends the process. */
export function serve(): void {
  koffi.config({ sync_stack_size: STACK_BYTES });
  const system = process.platform === 'win32' ? windowsSystem() : posixSystem();
  warmUp();
  const text = readFileSync(0, 'utf8');
  if (text === '') return;

  const request = JSON.parse(text) as Request;
  const journal = openJournal(system, join(request.folder, FILES.journal));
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
  system.terminate();
}
