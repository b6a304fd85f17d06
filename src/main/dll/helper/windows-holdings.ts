import koffi, { type LibraryHandle } from 'koffi';
import type { Native } from './system';

const CURRENT_PROCESS = -1;
const QUERY_LIMITED_INFORMATION = 0x800;

/** `System.holdings`. Windows counts every handle, not only those of files. */
export function holdingsCounter(kernel: LibraryHandle): () => number[] {
  const listModules: Native = kernel.func('int __stdcall K32EnumProcessModules(intptr_t, void *, uint, void *)');
  const countHandles: Native = kernel.func('int __stdcall GetProcessHandleCount(intptr_t, void *)');
  const closeHandle: Native = kernel.func('int __stdcall CloseHandle(intptr_t)');
  const nextThread: Native = koffi
    .load('ntdll.dll')
    .func('int __stdcall NtGetNextThread(intptr_t, intptr_t, uint, uint, uint, void *)');

  function countThreads(): number {
    // A handle has 32 bits that matter, at any width.
    const next = new Int32Array(2);
    for (let count = 0, thread = 0; ; count++, thread = next[0]!) {
      const status = nextThread(CURRENT_PROCESS, thread, QUERY_LIMITED_INFORMATION, 0, 0, next);
      if (thread !== 0) closeHandle(thread);
      if (status !== 0) return count;
    }
  }

  return () => {
    const [moduleBytes, handles] = [new Uint32Array(1), new Uint32Array(1)];
    listModules(CURRENT_PROCESS, new Uint8Array(8), 0, moduleBytes);
    countHandles(CURRENT_PROCESS, handles);
    return [moduleBytes[0]! / koffi.sizeof('void *'), countThreads(), handles[0]!];
  };
}
