import type { LibraryHandle } from 'koffi';
import type { Native } from './system';

/** Inexact, underflow, overflow, division by zero, invalid operation and denormal operand. */
const TRAPS = 0x8001f;

/** Gives a way to set the masks of the traps, which returns those that every unit now has. */
function maskControl(crt: LibraryHandle): (masks: number) => number {
  if (process.arch !== 'ia32') {
    const control: Native = crt.func('uint _control87(uint, uint)');
    return (masks) => control(masks, masks);
  }
  // 32-bit code has the x87 and SSE. _control87 merges their masks, and so hides a trap that is on in only one.
  const control: Native = crt.func('int __control87_2(uint, uint, void *, void *)');
  const [x87, sse] = [new Uint32Array(1), new Uint32Array(1)];
  return (masks) => {
    control(masks, masks, x87, sse);
    return x87[0]! & sse[0]!;
  };
}

/** `System.maskFloatTraps`, by way of the Universal C Runtime. */
export function floatTrapMasker(crt: LibraryHandle): () => boolean {
  const addMasks = maskControl(crt);
  const clearStatus: Native = crt.func('uint _clearfp()');
  return () => {
    if ((addMasks(0) & TRAPS) === TRAPS) return false;
    clearStatus();
    addMasks(TRAPS);
    return true;
  };
}
