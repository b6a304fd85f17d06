/** Where right-aligned columns end, if every line with all `width` values agrees. */
export function alignedEnds(lines: readonly string[], width: number): number[] | undefined {
  let agreed: number[] | undefined;
  for (const line of lines) {
    // Most lines fit what the first one showed, which is quicker to see than where their words end.
    if (agreed && endsWordsAt(line, agreed)) continue;
    const ends = spansIn(line).map(({ end }) => end);
    if (ends.length !== width) continue;
    if (agreed?.some((end, column) => end !== ends[column])) return undefined;
    agreed = ends;
  }
  return agreed;
}

/** If so, the line either agrees with those ends or has more words than they allow. */
function endsWordsAt(line: string, ends: readonly number[]): boolean {
  return ends.every((end) => isInk(line.charCodeAt(end - 1)) && (end === line.length || line[end] === ' '));
}

const isInk = (code: number): boolean => code > 32 && code < 127;

/** Cuts a line at those places, if each piece is blank or one word that reaches its end. */
export function cutAligned(line: string, ends: readonly number[]): string[] | undefined {
  if (line.trimEnd().length > ends.at(-1)!) return undefined;
  const padded = line.padEnd(ends.at(-1)!);
  const pieces = ends.map((end, column) => padded.slice(ends[column - 1] ?? 0, end));
  return pieces.every((piece) => !/\s/.test(piece.trimStart())) ? pieces.map((piece) => piece.trim()) : undefined;
}

/** The characters `start` up to `end` of each line. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Words with single spaces between them. */
export const PHRASE = /\S+(?: \S+)*/g;

export function spansIn(line: string, pattern = /\S+/g): Span[] {
  return Array.from(line.matchAll(pattern), ({ index, 0: text }) => ({ start: index, end: index + text.length }));
}

/** Joins the spans of many lines where they overlap, which leaves the columns between the gutters. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of [...spans].sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && span.start <= last.end) merged[merged.length - 1] = { ...last, end: Math.max(last.end, span.end) };
    else merged.push(span);
  }
  return merged;
}

/** Gives each word of a line to the column that it is nearest. */
export function cutBySpans(line: string, columns: readonly Span[]): string[] {
  const cells = columns.map(() => '');
  let column = 0;
  for (const { start, end } of spansIn(line)) {
    const overlap = (span: Span): number => Math.min(end, span.end) - Math.max(start, span.start);
    while (column + 1 < columns.length && overlap(columns[column + 1]!) > overlap(columns[column]!)) column++;
    cells[column] += (cells[column] === '' ? '' : ' ') + line.slice(start, end);
  }
  return cells;
}
