/**
 * How Beryl and a helper talk. The helper reads a request, which is a line of its standard input, loads the library,
 * serves the request and unloads it. If the library has left nothing behind, it rings and waits for the next request.
 * Everything else passes through files in a private folder, so nothing that a library prints can reach the results,
 * and what the helper was doing can still be read after it has died.
 */

/** Written once to standard output and once to standard error, after all that the library printed. */
export const BELL = 0x04;

export const API_EXPORTS = [
  'SetAbsentValue',
  'GetFunctionName',
  'GetNumberOfInputY',
  'GetInputYProperties',
  'GetNumberOfInputCste',
  'GetInputCsteInfo',
  'GetOutputMnemo',
  'Function',
] as const;

/** Beryl's own exports, which another host ignores. */
export const EXTENSION_EXPORTS = [
  'BerylGetVersion',
  'BerylGetHelp',
  'BerylGetInputName',
  'BerylGetNumberOfOutputs',
  'BerylGetOutputInfo',
  'BerylCurves',
] as const;
export const EXTENSION_VERSION = 1;

export const EXPORTS = [...API_EXPORTS, ...EXTENSION_EXPORTS] as const;
export type ExportName = (typeof EXPORTS)[number];

/** The name under which a library exports each function. */
export type Symbols = Partial<Record<ExportName, string>>;

export const MOST_INPUTS = 1024;
export const MOST_PARAMETERS = 1024;
export const MOST_OUTPUTS = 64;
/** The capacity of a text buffer, terminator included. */
export const TEXT_BYTES = 4096;

export const FILES = {
  /** From Beryl: doubles, in blocks of `blockRowsOf` rows. A block holds its depths, each input, and each varying parameter. */
  columns: 'columns',
  /** From Beryl: a byte for each block that is wholly written, so that the helper can start on the first. */
  ready: 'ready',
  /** From the helper: a double for each row of the first output, and then of each other. */
  results: 'results',
  /** Mapped into the helper's memory: two 32-bit integers, which are a `Position`. */
  journal: 'journal',
  /** From the helper: a `Reply` as JSON, complete once the stage is 'done'. */
  reply: 'reply',
} as const;

export const DOUBLE = Float64Array.BYTES_PER_ELEMENT;
/** Small enough for a 32-bit process and for the processor's cache. */
const BLOCK_VALUES = 1 << 15;

export function bytesOf(column: Float64Array): Uint8Array {
  return new Uint8Array(column.buffer, column.byteOffset, column.byteLength);
}

export function widthOf({ inputs, varying }: Job): number {
  return 1 + inputs + varying.length;
}

export function blockRowsOf(job: Job): number {
  return Math.ceil(BLOCK_VALUES / widthOf(job));
}

/** At 'done' the reply is written and the library is being unloaded. At 'idle' the helper can take another request. */
export const STAGES = ['boot', 'load', 'held', ...EXPORTS, 'done', 'idle'] as const;
export type Stage = (typeof STAGES)[number];
export const JOURNAL_BYTES = 8;

export function isComputing(stage: Stage): boolean {
  return stage === 'Function' || stage === 'BerylCurves';
}

export function hasReplied(stage: Stage): boolean {
  return stage === 'done' || stage === 'idle';
}

/** The call that a helper is making, or was making when it died. */
export interface Position {
  readonly stage: Stage;
  /** The row, or the getter's argument. A held helper gives its process id, as its own system counts them. */
  readonly index: number;
}

export interface Job {
  readonly rows: number;
  readonly inputs: number;
  readonly outputs: number;
  readonly parameters: readonly number[];
  /** The positions of the parameters that have a value for each row. */
  readonly varying: readonly number[];
  readonly passAbsent: boolean;
  /** Report writes to `y` and `a`, which takes time. */
  readonly watchArguments: boolean;
}

/** Paths are as the helper's system spells them. */
export interface Request {
  readonly folder: string;
  readonly library: string;
  readonly symbols: Symbols;
  /** Tried one by one if the library does not load, since Windows does not say which is missing. */
  readonly dependencies: readonly string[];
  readonly absentValue: number;
  /** Wait after loading, until another line comes. */
  readonly holds: boolean;
  readonly job?: Job;
}

export const ARGUMENT_WRITES = ['y', 'a', 'outside y', 'outside a'] as const;
export type ArgumentWrite = (typeof ARGUMENT_WRITES)[number];
