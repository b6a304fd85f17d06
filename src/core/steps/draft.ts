import type { DocumentChange, WellDocument } from '../document/model';
import { tidy } from '../document/tidy';
import { hasCode, UserError, type ErrorCode } from '../errors';
import type { RunControl } from '../functions/function';

/** A job's own copy of the document. It remembers its changes, to make them in the user's document when it ends. */
export class Draft {
  private readonly changes: DocumentChange[] = [];

  private readonly start: WellDocument;

  constructor(public doc: WellDocument) {
    this.start = doc;
  }

  apply(change: DocumentChange): void {
    this.doc = change(this.doc);
    this.changes.push(change);
  }

  readonly store: DocumentChange = (later) => {
    // A change that is made again gets new ids, and what the job computed on top of it would then be out of date.
    const changed = later === this.start ? this.doc : this.changes.reduce((doc, change) => change(doc), later);
    return changed === later ? later : tidy(changed);
  };
}

/** One item that a job went on past. */
export interface Skipped {
  readonly name: string;
  readonly reason: string;
  readonly code?: ErrorCode;
  /** The result that keeps its samples, where there is one. */
  readonly channelId?: string;
}

/** A job goes on past what is wrong with one item, but not past a cancel or a fault of our own. */
export function reasonToSkip(error: unknown): Pick<Skipped, 'reason' | 'code'> {
  if (error instanceof UserError && !hasCode(error, 'cancelled')) return { reason: error.message, code: error.code };
  throw error;
}

/** The control for one of `count` equal parts of a job. */
export function shareOf(control: RunControl, position: number, count: number): RunControl {
  return { ...control, onProgress: (fraction) => control.onProgress?.((position + fraction) / count) };
}
