/** Where each word of a line ends. */
function wordEnds(line: string): number[] {
  return Array.from(line.matchAll(/\S+/g), (word) => word.index + word[0].length);
}

/** Where right-aligned columns end, if every line with all `width` values agrees. */
export function alignedEnds(lines: readonly string[], width: number): number[] | undefined {
  const [first, ...others] = lines.map(wordEnds).filter((ends) => ends.length === width);
  return first && others.every((ends) => ends.every((end, column) => end === first[column])) ? first : undefined;
}

/** Cuts a line at those places, if each piece is blank or one word that reaches its end. */
export function cutAligned(line: string, ends: readonly number[]): string[] | undefined {
  if (line.trimEnd().length > ends.at(-1)!) return undefined;
  const pieces = ends.map((end, column) => line.padEnd(end).slice(ends[column - 1] ?? 0, end));
  return pieces.every((piece) => !/\s/.test(piece.trimStart())) ? pieces.map((piece) => piece.trim()) : undefined;
}
