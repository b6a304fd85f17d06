import type { RunControl } from '@core/functions/function';
import { HelperProcess } from './helper-process';
import type { LibraryFile } from './library-file';
import type { Runtime } from './runtime';

const MOST_IDLE = 3;

/** A helper only ever serves one build of one library, and one that is being debugged serves one job. */
export interface Client {
  readonly file: LibraryFile;
  readonly onHold: RunControl['onHold'];
}

interface Idle {
  readonly helper: HelperProcess;
  readonly runtimeId: string;
  /** Missing while the helper has served nobody. */
  readonly client?: Client;
}

/** The most recently used comes first. */
let idle: Idle[] = [];
let holders = 0;

function isSame(a: Client, b: Client): boolean {
  return a.file.path === b.file.path && a.file.sha256 === b.file.sha256 && a.onHold === b.onHold;
}

function keep(entry: Idle): void {
  idle.unshift(entry);
  for (const { helper } of idle.splice(MOST_IDLE)) helper.kill();
}

/**
 * From now on a helper outlives its run, with no library loaded, so that the next run need not start one. The returned
 * function ends them; until it is called they keep this process alive.
 */
export function keepHelpersWarm(): () => void {
  let isHeld = true;
  holders++;
  return () => {
    if (isHeld) holders--;
    isHeld = false;
    if (holders === 0) for (const { helper } of idle.splice(0)) helper.kill();
  };
}

/** The helper that served this client before, else one that has served nobody. */
export function takeHelper(runtime: Runtime, wanted: Client): { helper: HelperProcess; isReused: boolean } {
  idle = idle.filter(({ helper }) => helper.isAlive);
  const fitting = idle.filter(({ runtimeId }) => runtimeId === runtime.id);
  const found = fitting.find(({ client }) => client && isSame(client, wanted)) ?? fitting.find(({ client }) => !client);
  idle = idle.filter((entry) => entry !== found);
  return { helper: found?.helper ?? new HelperProcess(runtime), isReused: found?.client !== undefined };
}

/** Keeps a helper that has finished a request, or boots another in the place of one that has ended. */
export async function returnHelper(helper: HelperProcess, runtime: Runtime, client: Client): Promise<void> {
  const runtimeId = runtime.id;
  if (holders === 0) {
    helper.kill();
    await helper.ended;
  } else if (helper.isAlive) keep({ helper, runtimeId, client });
  else if (!idle.some((entry) => entry.runtimeId === runtimeId && !entry.client)) {
    keep({ helper: new HelperProcess(runtime), runtimeId });
  }
}
