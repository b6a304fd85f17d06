import { writeSync } from 'node:fs';
import koffi, { type LibraryHandle } from 'koffi';
import type { Native } from './system';

/** SEM_FAILCRITICALERRORS, SEM_NOGPFAULTERRORBOX and SEM_NOOPENFILEERRORBOX. */
const NO_ERROR_BOXES = 0x8003;
const WH_CBT = 5;
const HCBT_ACTIVATE = 5;
const GW_HWNDNEXT = 2;
const GW_CHILD = 5;
const ABORT_STATUS = 3;
const RUNTIME_CAPTION = /^(Microsoft Visual C\+\+|Wine C\+\+ Runtime|MinGW Runtime)/;

/** Held so that it is not unloaded while its hook is set. */
let user: LibraryHandle | undefined;

/**
 * The system's dialogs have a switch. A C runtime that is linked into a DLL has none that reaches it, and reports
 * abort and assert in a message box. So the box is caught as it opens, and its text is printed in its place.
 */
export function silenceCrashDialogs(kernel: LibraryHandle, terminate: (status: number) => void): void {
  kernel.func('uint __stdcall SetErrorMode(uint)')(NO_ERROR_BOXES);

  user = koffi.load('user32.dll');
  const getText: Native = user.func('int __stdcall GetWindowTextW(uintptr_t, void *, int)');
  const getWindow: Native = user.func('uintptr_t __stdcall GetWindow(uintptr_t, uint)');
  const textOf = (window: number): string => {
    const text = Buffer.alloc(4096);
    return text.toString('utf16le', 0, 2 * getText(window, text, text.length / 2));
  };

  const isDebugged: Native = kernel.func('int __stdcall IsDebuggerPresent()');
  const onWindowEvent = (event: number, window: number): number => {
    if (event !== HCBT_ACTIVATE || !RUNTIME_CAPTION.test(textOf(window))) return 0;
    // The box's Retry button is how a failed assertion breaks into a debugger.
    if (isDebugged()) return 0;
    let message = '';
    for (let child = getWindow(window, GW_CHILD); child; child = getWindow(child, GW_HWNDNEXT)) {
      // The longest text is the message, the others being buttons.
      if (textOf(child).length > message.length) message = textOf(child);
    }
    writeSync(2, `${message.replace(/\s+/g, ' ').trim()}\n`);
    terminate(ABORT_STATUS);
    return 0;
  };
  const hookType = koffi.pointer(koffi.proto('intptr_t __stdcall WindowHook(int, uintptr_t, intptr_t)'));
  const thread: unknown = kernel.func('uint __stdcall GetCurrentThreadId()')();
  const setHook = user.func('void * __stdcall SetWindowsHookExW(int, void *, void *, uint)');
  setHook(WH_CBT, koffi.register(onWindowEvent, hookType), null, thread);
}
