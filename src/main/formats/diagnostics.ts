import { UserError } from '@core/errors';
import type { Diagnostic } from '@core/log';
import { countOf, formatCount } from '@core/numbers';

const MOST_KEPT = 100;
const LONGEST_QUOTE = 40;
const MOST_LISTED = 200;

/** Collects a file's diagnostics. One fault on a million lines stays one message. */
export class Diagnostics {
  private readonly kept = new Map<string, { first: Diagnostic; count: number }>();
  private unlisted = 0;

  readonly report = (diagnostic: Diagnostic): void => {
    const key = diagnostic.problem + diagnostic.action;
    const known = this.kept.get(key);
    if (known) known.count++;
    else if (this.kept.size < MOST_KEPT) this.kept.set(key, { first: diagnostic, count: 1 });
    else this.unlisted++;
  };

  list(): Diagnostic[] {
    const listed = [...this.kept.values()].map(({ first, count }) =>
      count > 1 && first.place ? { ...first, place: `${first.place} and ${formatCount(count - 1)} more` } : first,
    );
    if (this.unlisted === 0) return listed;
    return [...listed, warning(`The file has ${countOf(this.unlisted, 'more problem')}.`, 'They are not listed.')];
  }
}

export function warning(problem: string, action: string, line?: number): Diagnostic {
  return { severity: 'warning', ...(line === undefined ? {} : { place: `line ${line}` }), problem, action };
}

export function note(problem: string, action: string, line?: number): Diagnostic {
  return { ...warning(problem, action, line), severity: 'info' };
}

export function lineError(line: number, message: string): UserError {
  return new UserError(`line ${line}: ${message}`);
}

/** A file's text, short enough for a message. */
export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

export function listOf(names: readonly string[]): string {
  const rest = names.length - MOST_LISTED;
  return names.slice(0, MOST_LISTED).join(', ') + (rest > 0 ? ` and ${formatCount(rest)} more` : '');
}
