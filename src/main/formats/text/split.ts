import { meansNoValue, parseUngrouped, splitCells } from './cells';
import { HALF_DAY, parseMoment } from './dates';
import { cutAligned } from './fixed-width';

export interface RowShape {
  /** ' ' stands for any white space. */
  readonly separator: string;
  /** The count of values in a row. */
  readonly width: number;
  /** Where the columns end, if they are right-aligned. */
  readonly ends?: readonly number[];
}

export function commonest(counts: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const count of counts) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** "7.330-19508.961" is two numbers. */
function splitAtSigns(word: string): string[] {
  if (parseUngrouped(word) !== undefined) return [word];
  const parts = word.split(/(?<=[\d.])(?=-)/);
  return parts.every((part) => parseUngrouped(part) !== undefined) && /[.,]/.test(word) ? parts : [word];
}

/**
 * "7.020101130.188" is two numbers, which can be parted if every number on the line has as many decimals.
 * If not, it still fills two columns, so that the values after it keep theirs.
 */
function splitAtPoints(word: string, decimals: ReadonlySet<number>): string[] {
  const points = word.split('.').length - 1;
  if (points < 2 || !/^[-\d.]+$/.test(word) || parseMoment(word)) return [word];
  const [usual] = decimals;
  const parts =
    decimals.size === 1 && word.length < 1000 ? word.match(new RegExp(`-?\\d*\\.\\d{${usual}}`, 'g')) : null;
  return parts?.join('') === word ? parts : new Array<string>(points).fill(word);
}

/** A date, a time and AM or PM are one value with spaces in it. */
export function joinMoments(words: readonly string[], ending = /:|^[ap]m$/i): string[] {
  const joined: string[] = [];
  for (const word of words) {
    const longer = `${joined.at(-1)} ${word}`;
    if (joined.length > 0 && ending.test(word) && parseMoment(longer)) joined[joined.length - 1] = longer;
    else joined.push(word);
  }
  return joined;
}

export function isValue(cell: string): boolean {
  return cell === '' || meansNoValue(cell) || parseUngrouped(cell) !== undefined;
}

/** Drops a remark after the last number: "1 2 3 # stuck". #N/A and #### are values. */
function withoutRemark(line: string, separator: string): string {
  const start = line.includes('#') ? line.search(/(?<=\d)\s+#(?: |[a-z]|[A-Z][a-z])/) : -1;
  return start < 0 || (separator !== ' ' && line.includes(separator, start)) ? line : line.slice(0, start);
}

/** The cells of a line, and whether numbers that ran together had to be parted. */
export function cellsOf(text: string, { separator, width, ends }: RowShape): [string[], boolean] {
  const line = withoutRemark(text, separator);
  const cells = splitCells(line, separator);
  if (separator !== ' ') {
    while (cells.length > width && cells.at(-1) === '') cells.pop();
    return [cells, false];
  }
  if (cells.length === width) return [cells, false];
  if (cells.length > width) {
    // A date and a clock may be a column each, with AM or PM as the only word too many.
    const clocks = joinMoments(cells, HALF_DAY);
    if (clocks.length === width) return [clocks, false];
    const joined = joinMoments(cells);
    // Some stamps start with the clock. Where there are columns for both, the two stay apart.
    return [joined.length > width ? joinMoments(joined, /^\w+[-/.]\w+[-/.]\d+$/) : joined, false];
  }
  const cut = ends && cutAligned(line, ends);
  if (cut?.every(isValue) && cut.at(-1) !== '') return [cut, true];
  const decimals = new Set(
    cells.filter((cell) => cell.includes('.')).map((cell) => cell.length - 1 - cell.lastIndexOf('.')),
  );
  const parted = cells.flatMap(splitAtSigns).flatMap((cell) => splitAtPoints(cell, decimals));
  return [parted, parted.length > cells.length];
}
