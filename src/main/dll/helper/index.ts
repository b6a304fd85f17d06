import { writeSync } from 'node:fs';
import { messageOf } from '@core/errors';

// Loading koffi touches process.stderr. Creating that stream fails under Wine, and elsewhere it makes the pipe
// non-blocking, so that a library's printf could lose text.
Object.defineProperty(process, 'stderr', { value: { fd: 2, write: (text: string) => writeSync(2, text) } });

import('./serve')
  .then(({ serve }) => serve())
  .catch((error: unknown) => {
    writeSync(2, `${messageOf(error).split('\n')[0]}\n`);
    process.exitCode = 1;
  });
