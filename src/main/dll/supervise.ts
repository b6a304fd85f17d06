import type { RunControl } from '@core/functions/function';
import type { Exchange } from './exchange';
import type { Exit, HelperProcess } from './helper-process';
import { CappedOutput } from './output';
import { hasReplied, isComputing, type Position } from './protocol';

const POLL_MS = 50;
/** Each move of a slider cancels a preview. One that ends within this time saves its helper for the next. */
const CANCEL_MS = 50;
/** Wine sets up its prefix on first use, which takes minutes on a slow machine. */
const BOOT_SECONDS = 300;
/** Loading and the getters have nothing long to do, so they have a limit even where `Function` has none. */
const GETTER_SECONDS = 30;
const UNLOAD_SECONDS = 1;
const BELLS = 2;

/** How a request ended. It has an exit unless the helper lives on. */
export interface Ending extends Partial<Exit> {
  readonly position: Position;
  /** Set if it was stopped for making no progress for this long. */
  readonly stalledSeconds?: number;
  readonly lastWords: string;
}

function patience({ stage }: Position, { timeoutSeconds, onHold }: RunControl): number {
  if (stage === 'boot') return BOOT_SECONDS;
  if (onHold) return Infinity;
  if (hasReplied(stage)) return UNLOAD_SECONDS;
  return timeoutSeconds ?? (isComputing(stage) ? Infinity : GETTER_SECONDS);
}

/** Watches a helper through one request: reports its progress and output, and kills it on cancel or when it stalls. */
export async function supervise(
  helper: HelperProcess,
  exchange: Exchange,
  rows: number,
  control: RunControl,
): Promise<Ending> {
  const output = new CappedOutput(control.onOutput);
  let last: Position = { stage: 'boot', index: 0 };
  let lastChange = performance.now();
  let stalledSeconds: number | undefined;
  let cancelling: NodeJS.Timeout | undefined;

  const kill = (): void => helper.kill();
  const cancel = (): void => void (cancelling = setTimeout(kill, CANCEL_MS));
  const poll = (): void => {
    const position = exchange.position();
    const { stage, index } = position;
    if (stage !== 'boot') output.flush();
    if (stage !== last.stage || index !== last.index) {
      [last, lastChange] = [position, performance.now()];
      if (stage === 'Function') control.onProgress?.(Math.min(1, index / Math.max(1, rows)));
      if (stage === 'held') void control.onHold?.(index).then(() => helper.resume(), kill);
    } else if (performance.now() - lastChange > 1000 * patience(position, control)) {
      stalledSeconds = patience(position, control);
      kill();
    }
  };

  let stopListening = (): void => undefined;
  const idle = new Promise<undefined>((resolve) => {
    let bells = 0;
    stopListening = helper.listen({
      onOutput: (bytes) => output.add(bytes),
      // A library may print that byte too, so the journal has the last word.
      onBell: () => void (++bells >= BELLS && exchange.position().stage === 'idle' && resolve(undefined)),
    });
  });
  const timer = setInterval(poll, POLL_MS);
  control.signal?.addEventListener('abort', cancel);
  if (control.signal?.aborted) cancel();
  const exit = await Promise.race([helper.ended, idle]);
  stopListening();
  clearInterval(timer);
  clearTimeout(cancelling);
  control.signal?.removeEventListener('abort', cancel);

  const position = exchange.position();
  if (position.stage !== 'boot') output.finish();
  return { ...exit, position, stalledSeconds, lastWords: output.lastWords };
}
