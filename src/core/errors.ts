/** Lets a client offer the remedy itself, such as asking for a station's depth. */
export type ErrorCode = 'cancelled' | 'station-depth' | 'unknown-unit' | 'changed-on-disk';

/** A failure the user can act on. Its message names the cause and the remedy, and is shown with no stack. */
export class UserError extends Error {
  override readonly name: string = 'UserError';

  constructor(
    message: string,
    readonly code?: ErrorCode,
  ) {
    super(message);
  }
}

export function cancellation(): UserError {
  return new UserError('Cancelled. Nothing was changed.', 'cancelled');
}

export function hasCode(error: unknown, code: ErrorCode): boolean {
  return error instanceof UserError && error.code === code;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
