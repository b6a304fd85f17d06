import koffi from 'koffi';

const CURRENT_THREAD = -2;
const BASIC_INFORMATION = 0;

/** The address of this thread's environment block, whose first field is the head of its chain of exception handlers. */
export function threadBlock(): bigint {
  const information = process.arch === 'ia32' ? new Uint32Array(7) : new BigUint64Array(6);
  const query = koffi
    .load('ntdll.dll')
    .func('int __stdcall NtQueryInformationThread(intptr_t, int, void *, uint, void *)');
  if (query(CURRENT_THREAD, BASIC_INFORMATION, information, information.byteLength, null) !== 0) {
    throw new Error('Windows does not describe this thread');
  }
  return BigInt(information[1]!);
}
