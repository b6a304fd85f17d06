import type { ColumnInfo } from '@core/contract/state';
import { columnsOf } from '@core/document/columns';
import { cancellation } from '@core/errors';
import { columnOf, type Column } from '@core/plot/column';
import { call } from '../../platform/calls';
import { useApp } from '../../state/app-state';

/** For columns that no plot is showing. */
const MOST_IDLE_BYTES = 128e6;
/** Short enough that neither process is held up by one message. */
const CHUNK_ROWS = 500_000;

interface Entry {
  users: number;
  column?: Column;
  loading?: Promise<Column>;
}

/** Least recently released first. */
const entries = new Map<string, Entry>();
let queue: Promise<unknown> = Promise.resolve();

async function fetchColumn({ id, length }: ColumnInfo, entry: Entry): Promise<Column> {
  if (length <= CHUNK_ROWS) return columnOf(await call('readColumn', { id }));
  const samples = new Float64Array(length);
  for (let start = 0; start < length; start += CHUNK_ROWS) {
    // Long columns take turns, so that one which has been scrolled past is never fetched.
    const chunk = queue.then(() => {
      if (entry.users === 0) throw cancellation();
      return call('readColumn', { id, start, end: start + CHUNK_ROWS });
    });
    queue = chunk.catch(() => undefined);
    samples.set(await chunk, start);
  }
  return columnOf(samples);
}

/** Forgets idle columns that are no longer in the document, such as old previews, and then the oldest. */
function trim(): void {
  const current = new Set([...columnsOf(useApp.getState().doc)].map(({ id }) => id));
  let bytes = 0;
  for (const [id, { users, column }] of [...entries].reverse()) {
    if (users > 0) continue;
    if (current.has(id)) bytes += column?.samples.byteLength ?? 0;
    if (!current.has(id) || bytes > MOST_IDLE_BYTES) entries.delete(id);
  }
}

let trimTimer: number | undefined;
function trimSoon(): void {
  trimTimer ??= window.setTimeout(() => {
    trimTimer = undefined;
    trim();
  }, 200);
}
useApp.subscribe(({ doc }, before) => doc.channels !== before.doc.channels && trimSoon());

export function cachedColumn({ id }: ColumnInfo): Column | undefined {
  return entries.get(id)?.column;
}

/** Fetches a column if need be, and keeps it until `signal` aborts. */
export async function holdColumn(info: ColumnInfo, signal: AbortSignal): Promise<Column> {
  const entry = entries.get(info.id) ?? { users: 0 };
  entries.set(info.id, entry);
  entry.users++;
  signal.addEventListener('abort', () => {
    entry.users--;
    entries.delete(info.id);
    entries.set(info.id, entry);
    trimSoon();
  });
  if (entry.column) return entry.column;
  entry.loading ??= fetchColumn(info, entry).finally(() => (entry.loading = undefined));
  return (entry.column = await entry.loading);
}
