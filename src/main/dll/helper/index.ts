import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { messageOf } from '@core/errors';

// Loading koffi touches process.stderr. Creating that stream fails under Wine, and elsewhere it makes the pipe
// non-blocking, so that a library's printf could lose text.
Object.defineProperty(process, 'stderr', { value: { fd: 2, write: (text: string) => writeSync(2, text) } });

/** Why the system refuses koffi's binary, if it does. koffi itself may only say that it found none. */
function refusalOfKoffi(): string | undefined {
  try {
    createRequire(__filename)(`@koromix/koffi-${process.platform}-${process.arch}`);
    return undefined;
  } catch (error) {
    const isRefused = (error as NodeJS.ErrnoException).code === 'ERR_DLOPEN_FAILED';
    return isRefused ? `koffi.node was refused: ${messageOf(error)}` : undefined;
  }
}

import('./serve')
  .then(({ serve }) => serve())
  .catch((error: unknown) => {
    writeSync(2, `${(refusalOfKoffi() ?? messageOf(error)).split('\n')[0]}\n`);
    process.exitCode = 1;
  });
