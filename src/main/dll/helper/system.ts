import type { LibraryHandle } from 'koffi';
import type { SentReply } from '../reply';

export type LoadFailure = Extract<SentReply, { kind: 'not-loaded' }>;

/** A native function as koffi binds it. */
export type Native<Result = number> = (...args: unknown[]) => Result;

/** The helper's own descriptors for the pipes to Beryl, which a library can neither read nor close. */
export interface Pipes {
  readonly input: number;
  readonly outputs: readonly number[];
}

/** What the helper needs from the operating system. */
export interface System {
  /** The library's standard input is left empty. */
  readonly pipes: Pipes;
  /** Maps the start of a file into memory for writing, and returns its address. */
  mapFile(path: string, bytes: number): bigint;
  unmapFile(address: bigint, bytes: number): void;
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
  /** Puts back what a library shares with the next one: the floating-point modes, the locale and the seed of `rand`. */
  resetRuntime(): void;
  /** How many libraries, threads and open files the process has. */
  holdings(): number[];
  /** Lets a debugger that is not the process's parent attach to it. */
  admitDebugger(): void;
  /** Ends the process at once, running no more of the library's code. */
  terminate(): void;
}
