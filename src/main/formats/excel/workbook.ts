import { UserError } from '@core/errors';
import { LIMITS, pastLimit } from '../limits';
import type { Row } from '../table/row';
import type { Cell } from '../text/columns';
import { DAY_MS, momentAt } from '../text/dates';
import { EXCEL_EPOCH_DAYS } from '../text/stamps';

export type NumberFormat = 'plain' | 'percent' | 'date' | 'clock' | 'date-time';

export interface SheetRow extends Row {
  readonly cells: Cell[];
  /** The columns whose cell shows its number as a percentage. */
  readonly percents: number[];
}

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** Its rows, a piece of the sheet at a time, with the share that has been read. */
  readonly pieces: () => Iterable<{ rows: SheetRow[]; fraction: number }>;
}

/** A workbook of either format. */
export interface Workbook {
  readonly sheets: readonly Sheet[];
  /** The days from the workbook's day 0 to 1970. */
  readonly epochDays: number;
}

/** The last day that Excel shows as a date, in 9999. */
const LAST_DAY = 2_958_465;
const DAYS_FROM_1900_TO_1904 = 1462;

export function damaged(): UserError {
  return new UserError('It is a damaged or incomplete workbook. Open it in Excel and save it again.');
}

export function epochDaysOf(countsFrom1904: boolean): number {
  return EXCEL_EPOCH_DAYS - (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0);
}

export function formatOfCode(code: string): NumberFormat {
  const bare = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const [hasDate, hasClock] = [/[dy]/i.test(bare), /[hs]/i.test(bare)];
  if (hasDate) return hasClock ? 'date-time' : 'date';
  return hasClock ? 'clock' : bare.includes('%') ? 'percent' : 'plain';
}

function shownAs(value: number, format: NumberFormat, epochDays: number): Cell {
  if (format === 'plain' || format === 'percent' || value < 0 || value > LAST_DAY) return value;
  // Excel holds times to the millisecond, and a format may hide the date or the time that a cell has.
  const hasDate = format !== 'clock' || value > 1000;
  const time = Math.round((value - (hasDate ? epochDays : 0)) * DAY_MS);
  return momentAt(time, hasDate, format !== 'date' || value % 1 !== 0);
}

/** Puts a cell after those that a row has. */
export function addCell(
  { cells, percents }: SheetRow,
  column: number,
  { value, format }: { value: string | number; format: NumberFormat },
  epochDays: number,
): void {
  if (value === '') return;
  if (column < cells.length) throw damaged();
  if (column >= LIMITS.channels) throw pastLimit(LIMITS.channels, 'columns in one sheet');
  while (cells.length < column) cells.push('');
  cells.push(typeof value === 'string' ? value : shownAs(value, format, epochDays));
  if (typeof value === 'number' && format === 'percent') percents.push(column);
}
