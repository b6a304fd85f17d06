import { basename, dirname } from 'node:path';
import koffi, { type LibraryHandle } from 'koffi';
import type { Native, System } from './system';
import { silenceCrashDialogs } from './windows-dialogs';
import { unchainWineHandler } from './wine';

const GENERIC_READ_WRITE = 0xc0000000;
const SHARE_EVERYTHING = 7;
const OPEN_EXISTING = 3;
const PAGE_READWRITE = 4;
const FILE_MAP_WRITE = 2;
const CURRENT_PROCESS = -1;
const UNBUFFERED = 4;
/** Inexact, underflow, overflow, division by zero and invalid operation. */
const FLOAT_TRAPS = 0x1f;
const FILE_STRUCT_BYTES = process.arch === 'ia32' ? 32n : 48n;

/** The C runtimes that come with Windows, each with its own stdout, which would lose its buffer in a crash. */
function unbufferStdout(): void {
  const runtimes = {
    'msvcrt.dll': (crt: LibraryHandle) => (crt.symbol('_iob') as bigint) + FILE_STRUCT_BYTES,
    'ucrtbase.dll': (crt: LibraryHandle) => crt.func('void *__acrt_iob_func(uint)')(1) as bigint,
  };
  for (const [name, stdout] of Object.entries(runtimes)) {
    const crt = koffi.load(name);
    loadedRuntimes.push(crt);
    crt.func('int setvbuf(void *, void *, int, size_t)')(stdout(crt), null, UNBUFFERED, 0);
  }
}

/** Held so that they are not unloaded. */
const loadedRuntimes: LibraryHandle[] = [];

export function windowsSystem(): System {
  const kernel = koffi.load('kernel32.dll');
  const bind = <Result>(result: string, call: string): Native<Result> => kernel.func(`${result} __stdcall ${call}`);
  const createFile = bind('intptr_t', 'CreateFileW(str16, uint, uint, void *, uint, uint, void *)');
  const createMapping = bind('intptr_t', 'CreateFileMappingW(intptr_t, void *, uint, uint, uint, void *)');
  const mapView = bind<bigint | null>('void *', 'MapViewOfFile(intptr_t, uint, uint, uint, size_t)');
  const setDllDirectory = bind('int', 'SetDllDirectoryW(str16)');
  const loadLibrary = bind<bigint | null>('void *', 'LoadLibraryW(str16)');
  const freeLibrary = bind('int', 'FreeLibrary(void *)');
  const getLastError = bind<number>('uint', 'GetLastError()');
  const terminateProcess = bind('int', 'TerminateProcess(intptr_t, uint)');

  unchainWineHandler();
  unbufferStdout();
  silenceCrashDialogs(kernel, (status) => void terminateProcess(CURRENT_PROCESS, status));
  const controlFloats: Native = loadedRuntimes[0]!.func('uint _controlfp(uint, uint)');
  const clearFloatStatus: Native = loadedRuntimes[0]!.func('uint _clearfp()');

  return {
    mapFile(path, bytes) {
      const file = createFile(path, GENERIC_READ_WRITE, SHARE_EVERYTHING, null, OPEN_EXISTING, 0, null);
      const address = mapView(createMapping(file, null, PAGE_READWRITE, 0, 0, null), FILE_MAP_WRITE, 0, 0, bytes);
      if (address === null) throw new Error(`cannot map ${path} into memory`);
      return address;
    },
    copy: loadedRuntimes[0]!.func('void memcpy(void *, void *, size_t)'),
    // koffi.load alone would run a failing DllMain twice, and lose the error's number.
    load(given, dependencies) {
      // Windows adds .dll to a name with no extension, and would then load another file.
      const path = basename(given).includes('.') ? given : `${given}.`;
      setDllDirectory(dirname(path));
      const module = loadLibrary(path);
      if (module !== null) {
        const library = koffi.load(path);
        freeLibrary(module);
        return library;
      }
      const code = getLastError();
      const missing = dependencies.filter((name) => loadLibrary(name) === null);
      return { kind: 'not-loaded', message: `Windows error ${code}`, code, missing };
    },
    maskFloatTraps() {
      if ((controlFloats(0, 0) & FLOAT_TRAPS) === FLOAT_TRAPS) return false;
      clearFloatStatus();
      controlFloats(FLOAT_TRAPS, FLOAT_TRAPS);
      return true;
    },
    flushStreams: () => loadedRuntimes.forEach((crt) => void crt.func('int fflush(void *)')(null)),
    terminate: () => void terminateProcess(CURRENT_PROCESS, 0),
  };
}
