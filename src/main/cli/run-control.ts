import type { RunControl } from '@core/functions/function';
import { printable } from './terminal';

/** Ctrl+C cancels cleanly, a library's prints go to standard error, and a terminal shows progress. */
export function terminalControl(timeoutSeconds?: number): RunControl {
  const canceller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => canceller.abort());
  return {
    signal: canceller.signal,
    timeoutSeconds,
    onOutput: (text) => process.stderr.write(printable(text)),
    onProgress(fraction) {
      // The cursor goes back to the start of the line, so the next message covers the figure.
      if (process.stderr.isTTY) process.stderr.write(`${String(Math.floor(fraction * 100)).padStart(3)}%\r`);
    },
  };
}
