import { basename, dirname } from 'node:path';
import koffi from 'koffi';
import { validChainEntries } from './exception-chain';
import type { Native, System } from './system';
import { holdingsCounter } from './windows-holdings';
import { loadRuntimes, takePipes } from './windows-runtimes';
import { silenceCrashDialogs } from './windows-dialogs';
import { floatTrapMasker } from './windows-floats';
import { unchainWineHandler } from './wine';

const GENERIC_READ_WRITE = 0xc0000000;
const SHARE_EVERYTHING = 7;
const OPEN_EXISTING = 3;
const PAGE_READWRITE = 4;
const FILE_MAP_WRITE = 2;
const CURRENT_PROCESS = -1;

export function windowsSystem(): System {
  const kernel = koffi.load('kernel32.dll');
  const bind = <Result>(result: string, call: string): Native<Result> => kernel.func(`${result} __stdcall ${call}`);
  const createFile = bind('intptr_t', 'CreateFileW(str16, uint, uint, void *, uint, uint, void *)');
  const createMapping = bind('intptr_t', 'CreateFileMappingW(intptr_t, void *, uint, uint, uint, void *)');
  const mapView = bind<bigint | null>('void *', 'MapViewOfFile(intptr_t, uint, uint, uint, size_t)');
  const unmapView = bind('int', 'UnmapViewOfFile(void *)');
  const closeHandle = bind('int', 'CloseHandle(intptr_t)');
  const setDllDirectory = bind('int', 'SetDllDirectoryW(str16)');
  const entryOf = process.arch === 'ia32' ? validChainEntries(kernel) : (address: bigint) => address;
  // It runs the library's start-up code, which may throw and catch like any other.
  const loadLibrary = koffi.decode(
    entryOf(kernel.symbol('LoadLibraryW') as bigint),
    koffi.proto('__stdcall', null, 'void *', ['str16']),
  ) as Native<bigint | null>;
  const freeLibrary = bind('int', 'FreeLibrary(void *)');
  const getLastError = bind<number>('uint', 'GetLastError()');
  const terminateProcess = bind('int', 'TerminateProcess(intptr_t, uint)');

  unchainWineHandler();
  const runtimes = loadRuntimes();
  silenceCrashDialogs(kernel, (status) => void terminateProcess(CURRENT_PROCESS, status));

  return {
    pipes: takePipes(kernel, runtimes),
    mapFile(path, bytes) {
      const file = createFile(path, GENERIC_READ_WRITE, SHARE_EVERYTHING, null, OPEN_EXISTING, 0, null);
      const mapping = createMapping(file, null, PAGE_READWRITE, 0, 0, null);
      const address = mapView(mapping, FILE_MAP_WRITE, 0, 0, bytes);
      for (const handle of [mapping, file]) closeHandle(handle);
      if (address === null) throw new Error(`cannot map ${path} into memory`);
      return address;
    },
    unmapFile: (address) => void unmapView(address),
    copy: runtimes.system.func('void memcpy(void *, void *, size_t)'),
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
    entryOf,
    maskFloatTraps: floatTrapMasker(runtimes.universal),
    flushStreams: runtimes.flush,
    resetRuntime: runtimes.reset,
    holdings: holdingsCounter(kernel),
    admitDebugger: () => undefined,
    terminate: () => void terminateProcess(CURRENT_PROCESS, 0),
  };
}
