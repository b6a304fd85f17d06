import koffi from 'koffi';
import { threadBlock } from './thread-block';

const END_OF_CHAIN = -1;

/**
 * 64-bit Wine chains a handler of its own to the thread, and orders handlers by their address on the stack. koffi
 * runs a library on a second stack, so that handler may seem to be the innermost, and then no exception reaches the
 * library's own `catch`, and a crash spins in place of ending the process. Windows has no such chain.
 */
export function unchainWineHandler(): void {
  if (process.arch !== 'x64') return;
  const ntdll = koffi.load('ntdll.dll');
  try {
    ntdll.func('const char *wine_get_version()');
  } catch {
    return;
  }
  koffi.encode(threadBlock(), 'int64', END_OF_CHAIN);
}
