import koffi, { type LibraryHandle } from 'koffi';
import type { Native } from './system';
import { threadBlock } from './thread-block';

const END_OF_CHAIN = 0xffffffff;
const PAGE_BYTES = 4096;
const COMMIT_AND_RESERVE = 0x3000;
const PAGE_READWRITE = 4;
const PAGE_EXECUTE_READ = 0x20;
const CURRENT_PROCESS = -1;

/** The return address, and room for the longest list of arguments, which has six words. Eight keep the alignment. */
const COPIED_WORDS = 8;
const RECORD_BYTES = 8;

/** Reads with no native call, since a call would put records of its own on the chain. */
function wordsAt(address: number | bigint, count: number): Uint32Array {
  return new Uint32Array(koffi.view(BigInt(address), 4 * count));
}

/** The handler with which Windows ended this thread's own chain. It exports no name for it. */
function finalHandler(): number {
  let record = wordsAt(wordsAt(threadBlock(), 1)[0]!, 2);
  while (record[0] !== END_OF_CHAIN) record = wordsAt(record[0]!, 2);
  return record[1]!;
}

function bytesOf(word: number): number[] {
  return [...new Uint8Array(Uint32Array.of(word).buffer)];
}

/** It never regains control: the target returns to koffi, which restores the stack pointer and the chain. */
function entryCode(target: number, handler: number): number[] {
  const copyWord = [0xff, 0x74, 0x24, 2 * RECORD_BYTES + 4 * (COPIED_WORDS - 1)]; // push [esp + 44]
  return [
    [0x68, ...bytesOf(handler)], // push handler
    [0x6a, 0xff], // push END_OF_CHAIN
    [0x89, 0xe0], // mov eax, esp
    [0x64, 0x8b, 0x0d, ...bytesOf(0)], // mov ecx, fs:[0]
    [0xff, 0x71, 0x04], // push [ecx + 4], which is koffi's handler
    [0x50], // push eax
    [0x64, 0x89, 0x25, ...bytesOf(0)], // mov fs:[0], esp
    ...Array<number[]>(COPIED_WORDS).fill(copyWord),
    [0xb8, ...bytesOf(target)], // mov eax, target
    [0xff, 0xe0], // jmp eax
  ].flat();
}

/**
 * Where SEHOP is enforced, 32-bit Windows dispatches no exception unless the thread's chain of handlers lies more
 * than 8 bytes below the base of the stack, and ends with the system's own. koffi gives each call a chain that does
 * neither. This gives, for the address of a function, an address that enters it with a chain that does both.
 */
export function validChainEntries(kernel: LibraryHandle): (target: bigint) => bigint {
  const allocate: Native<bigint | null> = kernel.func('void * __stdcall VirtualAlloc(void *, size_t, uint, uint)');
  const protect: Native = kernel.func('int __stdcall VirtualProtect(void *, size_t, uint, void *)');
  const flush: Native = kernel.func('int __stdcall FlushInstructionCache(intptr_t, void *, size_t)');
  const handler = finalHandler();
  // A library that is loaded again mostly comes back to the same address.
  const entries = new Map<bigint, bigint>();

  return (target) => {
    const known = entries.get(target);
    if (known !== undefined) return known;
    const page = allocate(null, PAGE_BYTES, COMMIT_AND_RESERVE, PAGE_READWRITE);
    if (page === null) throw new Error('Windows has no memory left');
    new Uint8Array(koffi.view(page, PAGE_BYTES)).set(entryCode(Number(target), handler));
    if (!protect(page, PAGE_BYTES, PAGE_EXECUTE_READ, new Uint32Array(1))) {
      throw new Error('Windows allows this process no code of its own making');
    }
    flush(CURRENT_PROCESS, page, PAGE_BYTES);
    entries.set(target, page);
    return page;
  };
}
