import { closeSync, openSync, readdirSync } from 'node:fs';
import koffi, { type LibraryHandle } from 'koffi';
import { messageOf } from '@core/errors';
import type { Native, Pipes, System } from './system';

const PROT_READ_WRITE = 3;
const MAP_SHARED = 1;
const EVERY_EXCEPTION = -1;
const IS_LINUX = process.platform === 'linux';
const LC_ALL = IS_LINUX ? 6 : 0;
const PR_SET_PTRACER = 0x59616d61;
const ANY_PROCESS = -1;
/** More than any system's fenv_t. */
const FLOAT_MODES_BYTES = 64;

function takePipes(libc: LibraryHandle): Pipes {
  const duplicate: Native = libc.func('int dup(int)');
  const pipes = { input: duplicate(0), outputs: [duplicate(1), duplicate(2)] };
  const empty = openSync('/dev/null', 'r');
  libc.func('int dup2(int, int)')(empty, 0);
  closeSync(empty);
  return pipes;
}

function runtimeResetter(libc: LibraryHandle): () => void {
  const setModes: Native = libc.func('int fesetenv(void *)');
  const setLocale: Native<string> = libc.func('str setlocale(int, str)');
  const seed: Native<void> = libc.func('void srand(uint)');
  const seed48: Native<bigint> = libc.func('void *seed48(uint16_t *)');
  // It returns the state that it replaces, and each system starts with its own.
  const state48 = Uint16Array.from(koffi.decode(seed48(new Uint16Array(3)), 'uint16_t', 3) as number[]);
  seed48(state48);
  const modes = new Uint8Array(FLOAT_MODES_BYTES);
  libc.func('int fegetenv(void *)')(modes);
  const locale = setLocale(LC_ALL, null);
  return () => {
    setModes(modes);
    setLocale(LC_ALL, locale);
    seed(1);
    seed48(state48);
  };
}

function holdingsCounter(libc: LibraryHandle): () => number[] {
  if (!IS_LINUX) {
    const countImages: Native = libc.func('uint _dyld_image_count()');
    return () => [countImages(), readdirSync('/dev/fd').length];
  }
  const visitor = koffi.pointer(koffi.proto('int ImageVisitor(void *, size_t, void *)'));
  const visitImages: Native = libc.func('dl_iterate_phdr', 'int', [visitor, 'void *']);
  return () => {
    let images = 0;
    const visit = (): number => {
      images++;
      return 0;
    };
    visitImages(visit, null);
    return [images, readdirSync('/proc/self/task').length, readdirSync('/proc/self/fd').length];
  };
}

export function posixSystem(): System {
  const libc = koffi.load(null);
  const mmap: Native<number | bigint> = libc.func('intptr_t mmap(void *, size_t, int, int, int, long)');
  // macOS has no such call.
  const disableTraps: Native = IS_LINUX ? libc.func('int fedisableexcept(int)') : () => 0;
  const munmap: Native = libc.func('int munmap(void *, size_t)');
  const flush: Native = libc.func('int fflush(void *)');
  return {
    pipes: takePipes(libc),
    mapFile(path, bytes) {
      const file = openSync(path, 'r+');
      const address = BigInt(mmap(null, bytes, PROT_READ_WRITE, MAP_SHARED, file, 0));
      closeSync(file);
      if (address === -1n) throw new Error(`cannot map ${path} into memory`);
      return address;
    },
    unmapFile: (address, bytes) => void munmap(address, bytes),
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
    flushStreams: () => void flush(null),
    resetRuntime: runtimeResetter(libc),
    holdings: holdingsCounter(libc),
    admitDebugger() {
      if (IS_LINUX) libc.func('int prctl(int, long, long, long, long)')(PR_SET_PTRACER, ANY_PROCESS, 0, 0, 0);
    },
    terminate: () => void libc.func('void _exit(int)')(0),
  };
}
