import { closeSync, openSync } from 'node:fs';
import koffi from 'koffi';
import { messageOf } from '@core/errors';
import type { Native, System } from './system';

const PROT_READ_WRITE = 3;
const MAP_SHARED = 1;
const EVERY_EXCEPTION = -1;

export function posixSystem(): System {
  const libc = koffi.load(null);
  const mmap: Native<number | bigint> = libc.func('intptr_t mmap(void *, size_t, int, int, int, long)');
  // macOS has no such call.
  const disableTraps: Native = process.platform === 'linux' ? libc.func('int fedisableexcept(int)') : () => 0;
  return {
    mapFile(path, bytes) {
      const file = openSync(path, 'r+');
      const address = BigInt(mmap(null, bytes, PROT_READ_WRITE, MAP_SHARED, file, 0));
      closeSync(file);
      if (address === -1n) throw new Error(`cannot map ${path} into memory`);
      return address;
    },
    copy: libc.func('void memcpy(void *, void *, size_t)'),
    // The loader's search path already holds ".".
    load(path) {
      try {
        return koffi.load(path);
      } catch (error) {
        const message = messageOf(error).replace(/^Failed to load shared library: /, '');
        const named = /^(.+): cannot open shared object file/.exec(message) ?? /Library not loaded: (.+)/.exec(message);
        return { kind: 'not-loaded', message, missing: named?.slice(1) ?? [] };
      }
    },
    entryOf: (address) => address,
    maskFloatTraps: () => disableTraps(EVERY_EXCEPTION) > 0,
    flushStreams: () => void libc.func('int fflush(void *)')(null),
    terminate: () => void libc.func('void _exit(int)')(0),
  };
}
