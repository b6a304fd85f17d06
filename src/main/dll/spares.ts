import { HelperProcess } from './helper-process';
import type { Runtime } from './runtime';

const DRAWING_MS = 120;

const spares = new Map<string, HelperProcess>();
const pendingBoots = new Map<string, NodeJS.Timeout>();
let holders = 0;

/**
 * From now on, keeps a booted helper with no library loaded for each runtime that gets used, so that a run does not
 * wait for one. The returned function stops them; until it is called they keep this process alive.
 */
export function keepHelpersWarm(): () => void {
  let isHeld = true;
  holders++;
  return () => {
    if (isHeld) holders--;
    isHeld = false;
    if (holders > 0) return;
    for (const spare of spares.values()) spare.kill();
    spares.clear();
  };
}

export function takeHelper(runtime: Runtime): HelperProcess {
  const spare = spares.get(runtime.id);
  spares.delete(runtime.id);
  clearTimeout(pendingBoots.get(runtime.id));
  const helper = spare?.isAlive ? spare : new HelperProcess(runtime);
  // Wine shuts down with its last process, and is slow to start again.
  if (runtime.usesWine) replenish(runtime, 0);
  return helper;
}

/** Booting would slow a run down, and the drawing of its result, so by default it waits for both. */
export function replenish(runtime: Runtime, delayMs = DRAWING_MS): void {
  if (holders === 0) return;
  const boot = (): void => {
    if (holders > 0 && !spares.has(runtime.id)) spares.set(runtime.id, new HelperProcess(runtime));
  };
  clearTimeout(pendingBoots.get(runtime.id));
  pendingBoots.set(runtime.id, setTimeout(boot, delayMs).unref());
}
