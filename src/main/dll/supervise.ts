import { throwIfCancelled } from '@core/job';
import type { RunControl } from '@core/functions/function';
import type { Exchange } from './exchange';
import type { Exit, HelperProcess } from './helper-process';
import { CappedOutput } from './output';
import type { Position } from './protocol';

const POLL_MS = 50;
/** Wine sets up its prefix on first use, which takes minutes on a slow machine. */
const BOOT_SECONDS = 300;
/** Loading and the getters have nothing long to do, so they have a limit even where `Function` has none. */
const GETTER_SECONDS = 30;
const UNLOAD_SECONDS = 1;

/** How a helper's life ended. */
export interface Ending extends Exit {
  readonly position: Position;
  /** Set if it was stopped for making no progress for this long. */
  readonly stalledSeconds?: number;
  readonly lastWords: string;
}

function patience({ stage }: Position, { timeoutSeconds }: RunControl): number {
  if (stage === 'boot') return BOOT_SECONDS;
  if (stage === 'done') return UNLOAD_SECONDS;
  return timeoutSeconds ?? (stage === 'Function' ? Infinity : GETTER_SECONDS);
}

/** Watches a helper until it ends: reports its progress and output, and kills it on cancel or when it stalls. */
export async function supervise(helper: HelperProcess, exchange: Exchange, control: RunControl): Promise<Ending> {
  const output = new CappedOutput(control.onOutput);
  let last = exchange.position();
  let lastChange = performance.now();
  let stalledSeconds: number | undefined;

  const poll = (): void => {
    const position = exchange.position();
    if (position.stage !== 'boot') output.flush();
    if (position.stage !== last.stage || position.index !== last.index) {
      [last, lastChange] = [position, performance.now()];
      if (position.stage === 'Function')
        control.onProgress?.(Math.min(1, position.index / Math.max(1, exchange.results.count)));
    } else if (performance.now() - lastChange > 1000 * patience(position, control)) {
      stalledSeconds = patience(position, control);
      helper.kill();
    }
  };
  const cancel = (): void => helper.kill();

  helper.onOutput((bytes) => output.add(bytes));
  const timer = setInterval(poll, POLL_MS);
  control.signal?.addEventListener('abort', cancel);
  if (control.signal?.aborted) cancel();
  const exit = await helper.ended;
  clearInterval(timer);
  control.signal?.removeEventListener('abort', cancel);

  const position = exchange.position();
  if (position.stage !== 'boot') output.finish();
  throwIfCancelled(control);
  return { ...exit, position, stalledSeconds, lastWords: output.lastWords };
}
