import { report } from './terminal';

/** Waits for Enter, or for the end of standard input. By itself the wait keeps no cancelled command alive. */
export function holdForDebugger(processId: number): Promise<void> {
  report(`The library is loaded in process ${processId}. Attach your debugger, set breakpoints, and press Enter.`);
  const { stdin } = process;
  if (stdin.readableEnded) return Promise.resolve();
  return new Promise((resolve) => {
    const goOn = (): void => {
      stdin.off('data', goOn).off('end', goOn).pause();
      resolve();
    };
    stdin.on('data', goOn).on('end', goOn).resume();
    // A file has no such call.
    (stdin as Partial<typeof stdin>).unref?.();
  });
}
