import type { ErrorCode } from '@core/errors';
import type { StagedFile } from '@core/import/staged';
import type { LogFile } from '@core/log';
import type { ReadOptions } from './reader';
import type { WriteRequest } from './write';

export type Content = { path: string } | { text: string; name: string };

export type FileJob =
  { kind: 'read'; content: Content; options: ReadOptions } | { kind: 'write'; path: string; request: WriteRequest };

export interface ReadResult {
  readonly file: LogFile;
  readonly staged: StagedFile;
}

export type ToWorker = FileJob | { kind: 'cancel' };

export type FromWorker =
  | { kind: 'progress'; fraction: number }
  | { kind: 'done'; result: unknown }
  | { kind: 'failed'; message: string; isUserError: boolean; code?: ErrorCode };

/** The memory under some columns, each block once, to hand to another thread without a copy. */
export function buffersOf(columns: readonly { values: Float64Array }[]): ArrayBuffer[] {
  return [...new Set(columns.map(({ values }) => values.buffer))].filter((buffer) => buffer instanceof ArrayBuffer);
}
