import { meansNoValue } from '../text/cells';
import type { Cell } from '../text/columns';
import { parseMoment } from '../text/dates';
import { isNumberText } from './numbers';

export interface Row {
  readonly line: number;
  readonly cells: readonly Cell[];
  /** It started with #, so it is no data, though it may name the columns. */
  readonly isComment?: boolean;
}

export function isValueCell(cell: Cell): boolean {
  return (
    typeof cell !== 'string' || (/[\d０-９]/.test(cell) && (isNumberText(cell) || parseMoment(cell) !== undefined))
  );
}

export function hasValues({ cells, isComment }: Row): boolean {
  return !isComment && cells.filter(isValueCell).length > 1;
}

export function isWordCell(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && cell !== '' && !isValueCell(cell) && !meansNoValue(cell);
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? '' : String(cell ?? '');
}

export function filledCells({ cells }: Row): string[] {
  return cells.map(textOf).filter(Boolean);
}

/** Empty, or a rule drawn with dashes. */
export function isBlank({ cells }: Row): boolean {
  return cells.every((cell) => typeof cell === 'string' && /^([-=_+*:|\s]{3,})?$/.test(cell));
}

/** The -999 on a line of its own that closes a well path in reservoir software. */
export function isEndMark(row: Row): boolean {
  return filledCells(row).join() === '-999' && row.cells.every((cell) => typeof cell !== 'object');
}
