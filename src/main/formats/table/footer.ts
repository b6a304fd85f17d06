import { quantityOfName } from '@core/recognise';
import { filledCells, isValueCell, isWordCell, type Row } from './row';
import { isUnitText, parseTitle } from './titles';

/** Whether a row reads like the names of a table's columns, rather than like a remark. */
export function isHeadLike(row: Row): boolean {
  const namesColumn = (cell: string): boolean => {
    const { mnemonic, unit } = parseTitle(cell, '');
    return isUnitText(unit) || /^(md|tvd|from|top)\b/i.test(mnemonic) || quantityOfName(mnemonic, []) !== undefined;
  };
  const words = row.cells.filter(isWordCell).length;
  return !row.isComment && words > 1 && !row.cells.some(isValueCell) && filledCells(row).some(namesColumn);
}

export function haveSameNames(a: Row, b: Row): boolean {
  const namesOf = (row: Row): string =>
    filledCells(row)
      .map((cell) => parseTitle(cell, '').mnemonic.toLowerCase())
      .join();
  return namesOf(a) === namesOf(b);
}

/** Whether a row has its values in most of the columns where the table has them, and no words there. */
export function fitsColumns({ cells }: Row, columns: readonly number[]): boolean {
  const count = (test: typeof isValueCell): number => columns.filter((column) => test(cells[column] ?? '')).length;
  return count(isWordCell) === 0 && count(isValueCell) >= columns.length * 0.6;
}
