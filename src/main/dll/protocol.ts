/**
 * How Beryl and a helper talk. The helper boots, reads one request from standard input, serves it and exits.
 * Everything else passes through files in a private folder, so the standard streams belong to the library alone,
 * and what the helper was doing can still be read after it has died.
 */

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
export type ApiExport = (typeof API_EXPORTS)[number];

/** The name under which a library exports each function of the API. */
export type Symbols = Partial<Record<ApiExport, string>>;

export const MOST_INPUTS = 1024;
export const MOST_PARAMETERS = 1024;
/** The capacity of a text buffer, terminator included. */
export const TEXT_BYTES = 4096;

export const FILES = {
  /** From Beryl: doubles, in blocks of `blockRowsOf` rows. A block holds its depths, then each input. */
  columns: 'columns',
  /** From Beryl: a byte for each block that is wholly written, so that the helper can start on the first. */
  ready: 'ready',
  /** From the helper: a double for each call of the job. */
  results: 'results',
  /** Mapped into the helper's memory: three 32-bit integers, which are a `Position`. */
  journal: 'journal',
  /** From the helper: a `Reply` as JSON, complete once the stage is 'done'. */
  reply: 'reply',
} as const;

export const DOUBLE = Float64Array.BYTES_PER_ELEMENT;
/** Small enough for a 32-bit process and for the processor's cache. */
const BLOCK_VALUES = 1 << 15;

export function blockRowsOf(inputs: number): number {
  return Math.ceil(BLOCK_VALUES / (inputs + 1));
}

export const STAGES = ['boot', 'load', ...API_EXPORTS, 'done'] as const;
export type Stage = (typeof STAGES)[number];
export const JOURNAL_BYTES = 12;

/** The call that a helper is making, or was making when it died. */
export interface Position {
  readonly stage: Stage;
  readonly index: number;
  /** Above 1, the call is any of this many, from `index` on. */
  readonly span: number;
}

export interface Job {
  readonly rows: number;
  readonly inputs: number;
  /** All rows are computed with the first set, then with the next. A call's index is `set * rows + row`. */
  readonly parameterSets: readonly (readonly number[])[];
  readonly passAbsent: boolean;
  /** Report writes to `y` and `a`, which takes time. */
  readonly watchArguments: boolean;
  /** Note every call in the journal, whatever it costs. */
  readonly isExact?: boolean;
}

/** Paths are as the helper's system spells them. */
export interface Request {
  readonly folder: string;
  readonly library: string;
  readonly symbols: Symbols;
  /** Tried one by one if the library does not load, since Windows does not say which is missing. */
  readonly dependencies: readonly string[];
  readonly absentValue: number;
  readonly job?: Job;
}

export const ARGUMENT_WRITES = ['y', 'a', 'outside y', 'outside a'] as const;
export type ArgumentWrite = (typeof ARGUMENT_WRITES)[number];
