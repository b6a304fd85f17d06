/** Rows from `start` up to, but not including, `end`. */
export type Span = [start: number, end: number];

function addRow(spans: Span[], row: number): void {
  const last = spans.at(-1);
  if (last && row <= last[1]) last[1] = row + 1;
  else spans.push([row, row + 1]);
}

/** The fewest spans that hold these rows, in order. */
export function spansOf(rows: Iterable<number>): Span[] {
  const spans: Span[] = [];
  for (const row of Float64Array.from(rows).sort()) addRow(spans, row);
  return spans;
}

export function* rowsIn(spans: readonly Span[]): Generator<number> {
  for (const [start, end] of spans) for (let row = start; row < end; row++) yield row;
}

/** The rows of a column whose value passes a test. */
export function spansWhere(values: Float64Array, passes: (value: number) => boolean): Span[] {
  const spans: Span[] = [];
  values.forEach((value, row) => passes(value) && addRow(spans, row));
  return spans;
}

export function withoutSpans(spans: readonly Span[], taken: readonly Span[]): Span[] {
  const gone = new Set(rowsIn(taken));
  return spansOf([...rowsIn(spans)].filter((row) => !gone.has(row)));
}
