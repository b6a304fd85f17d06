import { UserError } from '@core/errors';
import { ABSENT_VALUE } from '@core/functions/function';
import { checkpoint } from '@core/job';
import { countOf, formatCount, looksLikeThousands, parseNumber } from '@core/numbers';
import { toShown, type CellRange, type ReadColumn, type Sheet } from './sheet';

export const MOST_CELLS = 2_000_000;
const BLOCK_CELLS = 8192;
const ABSENT_WORDS = /^(|nan|absent|#n\/a)$/i;

export function requireFewCells(cells: number, remedy: string): void {
  if (cells <= MOST_CELLS) return;
  throw new UserError(`That is ${formatCount(cells)} cells, and the limit is ${formatCount(MOST_CELLS)}. ${remedy}`);
}

/** A heading as it goes to a spreadsheet, which must not take it for a formula. */
export function headingCell(heading: string): string {
  return heading.replace(/^\s*[=+\-@"]/, "'$&");
}

export interface CopyOptions {
  readonly withHeadings: boolean;
  readonly decimalComma: boolean;
}

/** Tab-separated, in the units shown and with every digit. An absent sample is an empty cell. */
export async function rangeAsText(
  sheet: Sheet,
  range: CellRange,
  options: CopyOptions,
  read: ReadColumn,
): Promise<string> {
  const columns = sheet.columns.slice(range.left, range.right + 1);
  requireFewCells(columns.length * (range.bottom - range.top + 1), 'Copy fewer, or export them to CSV.');
  const samples = await Promise.all(columns.map(({ columnId }) => read(columnId, range.top, range.bottom + 1)));
  const cell = (value: number): string =>
    Number.isNaN(value) ? '' : String(value).replace('.', options.decimalComma ? ',' : '.');

  const lines = options.withHeadings ? [columns.map(({ heading }) => headingCell(heading)).join('\t')] : [];
  const blockRows = Math.ceil(BLOCK_CELLS / columns.length);
  for (let row = 0; row <= range.bottom - range.top; row++) {
    if (row % blockRows === 0) await checkpoint({});
    lines.push(columns.map((column, i) => cell(toShown(samples[i]![row]!, column))).join('\t'));
  }
  return `${lines.join('\r\n')}\r\n`;
}

/** Numbers from the clipboard or the keyboard, by column, with NaN for absent. */
export interface Pasted {
  /** The first line, where it holds words and no number. */
  readonly headings?: readonly string[];
  readonly columns: readonly Float64Array[];
}

function isHeadingLine(cells: readonly string[]): boolean {
  return (
    cells.every((cell) => parseNumber(cell) === undefined) &&
    cells.some((cell) => !ABSENT_WORDS.test(cell.trim()) && /\p{L}/u.test(cell))
  );
}

/** Either decimal mark is read. The other one before three digits may group thousands, unless some cell shows not. */
export async function parsePasted(text: string, decimalComma: boolean): Promise<Pasted> {
  const lines = text.replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/);
  const firstCells = lines[0]!.split('\t');
  const headings = lines.length > 1 && isHeadingLine(firstCells) ? firstCells : undefined;
  const firstLine = headings ? 1 : 0;
  requireFewCells((lines.length - firstLine) * firstCells.length, 'Paste fewer, or import them as a table.');

  const otherMark = decimalComma ? '.' : ',';
  const columns = firstCells.map(() => new Float64Array(lines.length - firstLine));
  const blockRows = Math.ceil(BLOCK_CELLS / columns.length);
  let doubtful: string | undefined;
  let isOtherMarkDecimal = false;
  for (let line = firstLine; line < lines.length; line++) {
    if (line % blockRows === 0) await checkpoint({});
    const place = lines.length > 1 ? `Line ${formatCount(line + 1)}: ` : '';
    const cells = lines[line]!.split('\t').map((cell) => cell.trim());
    if (cells.length !== columns.length) {
      const counts = `it has ${countOf(cells.length, 'cell')}, and the first has ${columns.length}`;
      throw new UserError(`${place}${counts}. Copy a rectangle of cells. Nothing was changed.`);
    }
    for (const [column, cell] of cells.entries()) {
      const value = ABSENT_WORDS.test(cell) ? NaN : parseNumber(cell);
      if (value === undefined) {
        const remedy = 'Give a plain number, or nothing for an absent sample. Nothing was changed.';
        throw new UserError(`${place}"${cell.slice(0, 40)}" is not a number. ${remedy}`);
      }
      columns[column]![line - firstLine] = value;
      if (!cell.includes(otherMark)) continue;
      if (looksLikeThousands(cell.replace('.', ','))) doubtful ??= `${place}"${cell}"`;
      else isOtherMarkDecimal = true;
    }
  }
  if (doubtful && !isOtherMarkDecimal) {
    throw new UserError(
      `${doubtful} may have a decimal mark or a thousands separator. ` +
        `Remove the separator, or turn Decimal comma ${decimalComma ? 'off' : 'on'}. Nothing was changed.`,
    );
  }
  return { headings, columns };
}

/** Spreadsheets made from LAS files still hold the null value. */
export function orAbsent(value: number): number {
  return value === ABSENT_VALUE ? NaN : value;
}
