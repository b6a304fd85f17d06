import { statSync, type Stats } from 'node:fs';
import { stat } from 'node:fs/promises';

const POLL_MS = 250;
/** A linker deletes the file before it writes the new one, so a missing file is given longer to come back. */
const QUIET_POLLS = { present: 1, missing: 8 };
const MISSING = 'missing';

function stampOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return [ino, size, mtimeMs, ctimeMs].join();
}

function firstStamp(path: string): string {
  try {
    return stampOf(statSync(path));
  } catch {
    return MISSING;
  }
}

/**
 * Calls back once a file has changed, appeared or gone, and has then stayed still. The returned function stops it.
 * It polls, since a watch handle would lock the build folder on Windows, die with it, and miss network drives.
 */
export function watchLibrary(path: string, onChange: () => void): () => void {
  let reported = firstStamp(path);
  let seen = reported;
  let quietPolls = 0;
  let timer: NodeJS.Timeout | undefined;

  const poll = async (): Promise<void> => {
    const stamp = await stat(path).then(stampOf, () => MISSING);
    if (timer === undefined) return;
    timer.refresh();
    quietPolls = stamp === seen ? quietPolls + 1 : 0;
    seen = stamp;
    if (stamp === reported || quietPolls < QUIET_POLLS[stamp === MISSING ? 'missing' : 'present']) return;
    reported = stamp;
    onChange();
  };
  timer = setTimeout(() => void poll(), POLL_MS).unref();
  return () => {
    clearTimeout(timer);
    timer = undefined;
  };
}
