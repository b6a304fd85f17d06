import type { LibraryHandle } from 'koffi';
import type { SentReply } from '../reply';

export type LoadFailure = Extract<SentReply, { kind: 'not-loaded' }>;

/** A native function as koffi binds it. */
export type Native<Result = number> = (...args: unknown[]) => Result;

/** What the helper needs from the operating system. */
export interface System {
  /** Maps the start of a file into memory for writing, and returns its address. */
  mapFile(path: string, bytes: number): bigint;
  /** C's memcpy. */
  readonly copy: Native<void>;
  /** Loads a library so that it finds what lies in its folder, which is the current one. */
  load(path: string, dependencies: readonly string[]): LibraryHandle | LoadFailure;
  /** The address at which to call the function that lies at this one. */
  entryOf(address: bigint): bigint;
  /**
   * Turns floating-point traps off, and tells whether any was on. Borland's runtimes and some numerical code turn
   * them on and leave them so, and Node's own arithmetic would then trap.
   */
  readonly maskFloatTraps: () => boolean;
  flushStreams(): void;
  /** Ends the process at once, running no more of the library's code. */
  terminate(): void;
}
