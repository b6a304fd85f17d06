import { UserError } from '@core/errors';
import { checkpoint } from '@core/job';
import { countOf, formatCount, formatNumber } from '@core/numbers';
import { headingCell, orAbsent, requireFewCells, type Pasted } from './clipboard-text';
import { toShown, toStored, type CellRange, type ReadColumn, type Sheet, type SheetColumn } from './sheet';

const BLOCK_ROWS = 8192;
/** A spreadsheet keeps 15 digits, so a number that has been through one may differ by this share. */
const SPREADSHEET_ROUNDING = 1e-14;
/** It copies only the digits that it shows, which for a depth must still tell the rows apart. */
const SHARE_OF_STEP = 0.25;

export interface SampleEdit {
  readonly id: string;
  /** Typed, since a million plain numbers take half a second to send and check. */
  readonly rows: Float64Array;
  readonly values: Float64Array;
}

/** Where pasted cells go: one value fills the selection but for the index, and a block starts at its corner. */
function targetOf(sheet: Sheet, selected: CellRange, { columns }: Pasted): CellRange {
  const [width, height] = [columns.length, columns[0]!.length];
  if (width === 1 && height === 1) {
    if (selected.right === 0) throw indexIsFixed(sheet);
    return { ...selected, left: Math.max(selected.left, 1) };
  }
  const { top, left } = selected;
  const refuse = (count: number, room: number, what: string): UserError =>
    new UserError(
      `The clipboard has ${countOf(count, what)}, and there is room for ${formatCount(room)}. Paste fewer, or start earlier.`,
    );
  if (top + height > sheet.rows) throw refuse(height, sheet.rows - top, 'row');
  if (left + width > sheet.columns.length) throw refuse(width, sheet.columns.length - left, 'column');
  return { top, left, bottom: top + height - 1, right: left + width - 1 };
}

function indexIsFixed(sheet: Sheet): UserError {
  return new UserError(`${sheet.columns[0]!.heading} cannot be edited here. Use Edit > Depth shift or Resample.`);
}

/** Depths that come with the values prove that each lands on its own row. */
function checkIndex(column: SheetColumn, stored: Float64Array, pasted: Float64Array): void {
  const shown = (row: number): number => toShown(stored[row] ?? NaN, column);
  const wrong = pasted.findIndex((position, row) => {
    if (Object.is(position, shown(row))) return false;
    const step = Math.abs(shown(row === 0 ? 1 : row - 1) - shown(row)) || 0;
    return !(
      Math.abs(position - shown(row)) <= Math.max(SHARE_OF_STEP * step, 1e-6 * Math.abs(position) * Number(step === 0))
    );
  });
  if (wrong < 0) return;
  throw new UserError(
    `The clipboard has ${formatNumber(pasted[wrong]!, 10) || 'nothing'} where ${column.heading} is ` +
      `${formatNumber(shown(wrong), 10) || 'absent'}. Start on the matching row, or import the table instead. Nothing was changed.`,
  );
}

function checkHeadings(columns: readonly SheetColumn[], headings: readonly string[] = []): void {
  const plain = (heading: string): string => heading.trim().replace(/^'/, '');
  const wrong = headings.findIndex((heading, i) => plain(heading) !== plain(headingCell(columns[i]!.heading)));
  if (wrong < 0) return;
  throw new UserError(
    `The clipboard's column "${headings[wrong]!.slice(0, 40)}" would go to ${columns[wrong]!.heading}. ` +
      'Check the column and its unit, or paste without the headings. Nothing was changed.',
  );
}

/** The changes that a paste makes, in stored units. A sample that is pasted as it was copied is left bit for bit. */
export async function planPaste(
  sheet: Sheet,
  selected: CellRange,
  pasted: Pasted,
  read: ReadColumn,
): Promise<{ range: CellRange; edits: SampleEdit[] }> {
  const range = targetOf(sheet, selected, pasted);
  const columns = sheet.columns.slice(range.left, range.right + 1);
  requireFewCells(columns.length * (range.bottom - range.top + 1), 'Select fewer, or use Edit > Blank a depth range.');
  checkHeadings(columns, pasted.headings);

  const edits: SampleEdit[] = [];
  for (const [position, column] of columns.entries()) {
    const stored = await read(column.columnId, range.top, range.bottom + 1);
    const given = pasted.columns[position] ?? pasted.columns[0]!;
    if (column.channelId === undefined) {
      checkIndex(column, stored, given);
      continue;
    }
    const rows = new Float64Array(stored.length);
    const values = new Float64Array(stored.length);
    let count = 0;
    for (let row = 0; row < stored.length; row++) {
      if (row % BLOCK_ROWS === 0) await checkpoint({});
      const [old, value] = [toShown(stored[row]!, column), given[row] ?? given[0]!];
      if (Math.abs(value - old) <= SPREADSHEET_ROUNDING * Math.abs(old) || Object.is(orAbsent(value), old)) continue;
      rows[count] = range.top + row;
      values[count++] = toStored(orAbsent(value), column);
    }
    if (count > 0) edits.push({ id: column.channelId, rows: rows.slice(0, count), values: values.slice(0, count) });
  }
  return { range, edits };
}
