import { UserError } from '@core/errors';
import { formatCount } from '@core/numbers';

export const LIMITS = {
  fileBytes: 2_000_000_000,
  jsonBytes: 200_000_000,
  /** Over all the logs of a file. */
  jsonRows: 10_000_000,
  xlsBytes: 200_000_000,
  rows: 20_000_000,
  channels: 10_000,
  /** Rows times channels, over all the logs of a file. */
  samples: 300_000_000,
  logs: 10_000,
  lineBytes: 1_000_000,
  headerLines: 200_000,
} as const;

export function pastLimit(limit: number, what: string, remedy = 'Split it into smaller files.'): UserError {
  return new UserError(`It has more than ${formatCount(limit)} ${what}, which is Beryl's limit. ${remedy}`);
}

/** Call this before allocating a log's columns. `heldSamples` are those of the file's earlier logs. */
export function requireSize(rows: number, channels: number, heldSamples = 0): void {
  if (channels > LIMITS.channels) throw pastLimit(LIMITS.channels, 'channels in one log');
  if (rows > LIMITS.rows) throw pastLimit(LIMITS.rows, 'rows in one log');
  if (rows * channels + heldSamples > LIMITS.samples) throw pastLimit(LIMITS.samples, 'samples');
}
