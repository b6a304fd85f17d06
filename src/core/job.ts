import { cancellation } from './errors';

/** How long work reports its progress and learns that it is no longer wanted. */
export interface JobControl {
  readonly signal?: AbortSignal;
  /** Takes the share done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

const LONGEST_TASK_MS = 25;
let lastYield = 0;

export function throwIfCancelled(control: JobControl): void {
  if (control.signal?.aborted) throw cancellation();
}

/** Await this between blocks of a long loop: it reports progress, lets other events in, and throws on cancel. */
export async function checkpoint(control: JobControl, fraction?: number): Promise<void> {
  if (Date.now() - lastYield >= LONGEST_TASK_MS) {
    if (fraction !== undefined) control.onProgress?.(fraction);
    await new Promise((resolve) => setTimeout(resolve, 0));
    lastYield = Date.now();
  }
  throwIfCancelled(control);
}
