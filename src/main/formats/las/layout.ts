import { splitWords } from '../text/cells';
import { alignedEnds } from '../text/fixed-width';
import { cellsOf, commonest, isValue, type RowShape } from '../text/split';

/** How the rows of a data section are laid out. The data decides; the header only settles a tie. */
export interface Layout extends RowShape {
  readonly decimalMark: string;
  readonly isWrapped: boolean;
  /** In wrapped rows: whether the index has a line to itself, as the standard asks. */
  readonly hasLoneIndex: boolean;
  /** Whether the rows have a value for each curve, and no more. */
  readonly fitsCurves: boolean;
}

export interface Declared {
  /** The count of curves, or 0 if there is no curve section. */
  readonly curves: number;
  readonly isWrapped: boolean;
  readonly delimiter: string;
}

const DELIMITERS: Record<string, string> = { COMMA: ',', TAB: '\t', SEMICOLON: ';' };

function chooseSeparator(sample: readonly string[], { curves, delimiter }: Declared): string {
  const declared = DELIMITERS[delimiter];
  const present = [declared, '\t', ';', ' ', ','].filter(
    (separator): separator is string => separator === ' ' || sample.some((line) => line.includes(separator ?? '\n')),
  );
  if (present.length === 1) return ' ';
  const score = (separator: string): number => {
    const rows = sample.map((line) => cellsOf(line, { separator, width: curves })[0]);
    // "1, 2, 3" splits into three words too, but they are not numbers.
    const values = rows.flat().filter((cell) => !/[,;]$/.test(cell) && isValue(cell)).length;
    const fitting = rows.filter((cells) => cells.length === curves).length;
    return fitting + values / (rows.flat().length + 1);
  };
  return present.map((separator) => ({ separator, score: score(separator) })).sort((a, b) => b.score - a.score)[0]!
    .separator;
}

/** Whether lines with these counts of values add up to whole rows, time after time. */
function addsUpToRows(counts: readonly number[], width: number): boolean {
  let filled = 0;
  let rows = 0;
  for (const count of counts) {
    // Where the index has a line to itself, no row starts otherwise.
    if (filled === 0 && counts[0] === 1 && count > 1) return false;
    filled += count;
    if (filled > width) return false;
    if (filled === width) [filled, rows] = [0, rows + 1];
  }
  return rows > 0;
}

export function chooseLayout(sample: readonly string[], declared: Declared): Layout {
  const { curves } = declared;
  const separator = chooseSeparator(sample, declared);
  const ends = separator === ' ' && curves > 0 ? alignedEnds(sample, curves) : undefined;
  const counts = sample.map((line) => cellsOf(line, { separator, width: curves, ends })[0].length);
  const usual = commonest(counts);
  const linesWith = (values: number): number => counts.filter((count) => count === values).length;
  const hasWholeRow = counts.includes(curves);
  // Lines all alike may as well be rows that lack some curves, so only the header can call them wrapped.
  const looksWrapped = new Set(counts).size > 1 && addsUpToRows(counts, curves);
  const isWrapped =
    curves > 0 &&
    counts.length > 0 &&
    counts[0] !== curves &&
    (declared.isWrapped ? counts[0] === 1 || !hasWholeRow : looksWrapped && !hasWholeRow);

  const mayHaveCommas = separator !== ',' && sample.some((line) => line.includes(','));
  const words = !mayHaveCommas ? [] : sample.flatMap((line) => splitWords(line.replaceAll(';', ' ')));
  const countWith = (mark: string): number => words.filter((word) => word.includes(mark)).length;
  return {
    separator,
    decimalMark: countWith(',') > countWith('.') ? ',' : '.',
    width: isWrapped || 2 * linesWith(curves) >= linesWith(usual) ? curves : usual,
    isWrapped,
    fitsCurves: isWrapped ? addsUpToRows(counts, curves) : usual === curves,
    hasLoneIndex: isWrapped && counts[0] === 1,
    ends: isWrapped ? undefined : ends,
  };
}
