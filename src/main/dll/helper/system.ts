/** A native function as koffi binds it. */
export type Native<Result = number> = (...args: unknown[]) => Result;

/** What the helper needs from the operating system. */
export interface System {
  /** Maps the start of a file into memory for writing, and returns its address. */
  mapFile(path: string, bytes: number): bigint;
  /** C's memcpy. */
  readonly copy: Native<void>;
  /** Lets a library find what lies in its folder. */
  enterFolder(folder: string): void;
  /** Those of these libraries that the system cannot find. */
  findMissing(names: readonly string[]): string[];
  flushStreams(): void;
  /** Ends the process at once, running no more of the library's code. */
  terminate(): void;
}
