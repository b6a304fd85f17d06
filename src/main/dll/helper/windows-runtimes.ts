import koffi, { type LibraryHandle } from 'koffi';
import type { Native, Pipes } from './system';

const UNBUFFERED = 4;
const FILE_STRUCT_BYTES = process.arch === 'ia32' ? 32n : 48n;
const LC_ALL = 0;
const READ_ONLY = 0;
const [STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR] = [-10, -11, -12];
const PROTECT_FROM_CLOSE = 2;

/** The two C runtimes that come with Windows. Each has its own streams and state, and Node uses neither. */
export interface Runtimes {
  readonly system: LibraryHandle;
  readonly universal: LibraryHandle;
  readonly flush: () => void;
  readonly reset: () => void;
}

export function loadRuntimes(): Runtimes {
  const [system, universal] = [koffi.load('msvcrt.dll'), koffi.load('ucrtbase.dll')];
  const inBoth = (prototype: string): Native<void> => {
    const calls: Native[] = [system.func(prototype), universal.func(prototype)];
    return (...args) => calls.forEach((call) => call(...args));
  };
  // A crash would lose what waits in the buffer of stdout.
  const unbuffer = (crt: LibraryHandle, stdout: unknown): void =>
    void crt.func('int setvbuf(void *, void *, int, size_t)')(stdout, null, UNBUFFERED, 0);
  unbuffer(system, (system.symbol('_iob') as bigint) + FILE_STRUCT_BYTES);
  unbuffer(universal, universal.func('void *__acrt_iob_func(uint)')(1));

  const flush = inBoth('int fflush(void *)');
  const resetFloats = inBoth('void _fpreset()');
  const setLocale = inBoth('void *setlocale(int, str)');
  const seed = inBoth('void srand(uint)');
  return {
    system,
    universal,
    flush: () => flush(null),
    reset() {
      resetFloats();
      setLocale(LC_ALL, 'C');
      seed(1);
    },
  };
}

/** Node's descriptors keep the pipes' handles, which no runtime can close from here on. */
export function takePipes(kernel: LibraryHandle, { system, universal }: Runtimes): Pipes {
  const handleOf: Native = kernel.func('intptr_t __stdcall GetStdHandle(int)');
  const setFlags: Native = kernel.func('int __stdcall SetHandleInformation(intptr_t, uint, uint)');
  for (const stream of [STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR]) {
    setFlags(handleOf(stream), PROTECT_FROM_CLOSE, PROTECT_FROM_CLOSE);
  }
  for (const crt of [system, universal]) {
    crt.func('int _close(int)')(0);
    crt.func('int _open(str, int)')('NUL', READ_ONLY);
  }
  // A runtime that is linked into the library asks Windows for the handle.
  const empty: unknown = system.func('intptr_t _get_osfhandle(int)')(0);
  kernel.func('int __stdcall SetStdHandle(int, intptr_t)')(STANDARD_INPUT, empty);
  return { input: 0, outputs: [1, 2] };
}
